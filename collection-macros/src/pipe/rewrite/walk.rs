//! Visits a pipeline, and then each pipeline inside it.

use crate::pipe::tree::{
    Argument, Body, Code, Form, Function, Given, Head, Hole, Operand, Pipeline, Source, Stage, Target,
};

pub fn pipelines(pipeline: &mut Pipeline, visit: &mut impl FnMut(&mut Pipeline)) {
    Walk(visit).pipeline(pipeline);
}

struct Walk<F>(F);

impl<F: FnMut(&mut Pipeline)> Walk<F> {
    fn pipeline(&mut self, pipeline: &mut Pipeline) {
        if let Head::Value(code) = &mut pipeline.head {
            self.code(code);
        }
        self.0(pipeline);
        self.stages(&mut pipeline.stages);
    }

    fn stages(&mut self, stages: &mut [Stage]) {
        for stage in stages {
            match &mut stage.form {
                Form::Call(call) => call.others.iter_mut().for_each(|operand| match operand {
                    Operand::InPlace(argument) => self.argument(argument),
                    Operand::Evaluated(code, _) => self.code(code),
                    Operand::Piped(_) => {}
                }),
                Form::Operation(operation, _) => self.arguments(&mut operation.arguments),
                Form::Closure(code, _) | Form::Expression { code, .. } => self.code(code),
                Form::Rewritten(run) => self.stages(&mut run.stages),
                Form::Function(..) | Form::Faulty(_) => {}
            }
        }
    }

    fn arguments(&mut self, arguments: &mut [Argument]) {
        arguments.iter_mut().for_each(|argument| self.argument(argument));
    }

    fn argument(&mut self, argument: &mut Argument) {
        match argument {
            Argument::Plain(code) | Argument::Aggregates(_, code, _) => self.code(code),
            Argument::Function(function) | Argument::Holding(_, function) => self.function(function),
            Argument::Pipeline(pipeline) => self.pipeline(pipeline),
            Argument::Routed(Source::Here(Given::Call(_, codes, _)), _) => self.codes(codes),
            Argument::Routed(..) | Argument::Held(..) => {}
        }
    }

    fn function(&mut self, function: &mut Function) {
        match &mut function.body {
            Body::Expression { code, .. } | Body::Written(code) => self.code(code),
            Body::Fitted { target: Target::Operation(operation), .. } => self.arguments(&mut operation.arguments),
            Body::Fitted { .. } => {}
        }
    }

    fn codes(&mut self, codes: &mut [Code]) {
        codes.iter_mut().for_each(|code| self.code(code));
    }

    fn code(&mut self, code: &mut Code) {
        for (_, hole) in &mut code.holes {
            match hole {
                Hole::Pipeline(pipeline) => self.pipeline(pipeline),
                Hole::Argument(argument) | Hole::OfItem(argument) => self.argument(argument),
                Hole::OfFound { finder, aggregates, .. } => {
                    self.argument(finder);
                    self.code(aggregates);
                }
                Hole::Comparand(code) | Hole::Computed(code) => self.code(code),
                Hole::Call(_, codes) => self.codes(codes),
                Hole::TextComparison { sides, .. } => self.codes(sides),
                Hole::Record(fields) => fields.iter_mut().for_each(|(_, value)| self.code(value)),
                Hole::Piped | Hole::Callee(_) | Hole::Item { .. } | Hole::Field(_) | Hole::Itself(_) => {}
            }
        }
    }
}
