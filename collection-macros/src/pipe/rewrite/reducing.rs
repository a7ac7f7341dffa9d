//! Recognises a function that reduces a group to one value, and that nothing can tell from a loop over its items.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Expr;

use super::is_one_of;
use super::rules::{REDUCERS, STEPS, TOTALS};
use crate::pipe::tree::{
    Argument, Body, Callee, Capture, Code, Effect, Fit, Form, Function, Given, Head, Manner, Pipeline, Source, Stage,
    Taking, Target,
};

pub fn is_reducing(function: &Argument) -> bool {
    let has_form = match function {
        Argument::Pipeline(Pipeline { head: Head::Parameter { annotation: None, capture, .. }, stages }) => {
            // The steps outlive the call of their function, so they cannot borrow from what that has taken.
            let lends_to_steps = capture.taking == Taking::Moved && stages.iter().any(borrows_variable);
            !lends_to_steps
                && stages.iter().all(|stage| stage.suffixes.is_empty() && !matches!(stage.form, Form::Call(_)))
                && stages.split_last().is_some_and(|(last, steps)| {
                    last.is_one_of(REDUCERS) && steps.iter().all(|step| step.is_one_of(STEPS))
                })
        }
        Argument::Function(Function { body: Body::Fitted { target: Target::Operation(operation), .. }, .. }) => {
            operation.callee.path.as_ref().is_some_and(|path| is_one_of(path, REDUCERS))
        }
        other => name_of(other).is_some_and(|name| is_one_of(&name, REDUCERS)),
    };
    has_form && effect_of(function) != Some(Effect::Any)
}

pub fn gives_total(function: &Argument) -> bool {
    match function {
        Argument::Pipeline(pipeline) => pipeline.stages.last().is_some_and(|last| last.is_one_of(TOTALS)),
        other => name_of(other).is_some_and(|name| is_one_of(&name, TOTALS)),
    }
}

/// Makes a function that [`is_reducing`] into a pipeline, and gives its stages.
pub fn into_reducing(function: &mut Argument) -> &mut [Stage] {
    let written = std::mem::replace(function, Argument::Plain(Code { tokens: TokenStream::new(), holes: Vec::new() }));
    *function = as_pipeline(written);
    let Argument::Pipeline(Pipeline { stages, .. }) = function else { return &mut [] };
    if let Some(Stage { form: Form::Function(_, manner), .. }) = stages.last_mut() {
        *manner = Manner::Reducer;
    }
    stages
}

fn as_pipeline(function: Argument) -> Argument {
    let (form, capture, span) = match (name_of(&function), function) {
        (Some(path), Argument::Routed(_, Function { span, .. }) | Argument::Function(Function { span, .. })) => {
            let code = Code { tokens: path.to_token_stream(), holes: Vec::new() };
            (Form::Function(Callee::new(code, Some(path)), Manner::Direct), Capture::default(), span)
        }
        (
            _,
            Argument::Function(Function {
                body: Body::Fitted { target: Target::Operation(call), .. },
                capture,
                span,
                ..
            }),
        ) => (Form::Operation(*call, None), capture, span),
        (_, pipeline) => return pipeline,
    };
    let head = Head::Parameter { span, annotation: None, fit: Some(Fit::Given), capture };
    Argument::Pipeline(Pipeline { head, stages: vec![Stage { form, suffixes: TokenStream::new(), span }] })
}

fn name_of(function: &Argument) -> Option<Expr> {
    match function {
        Argument::Routed(Source::Here(Given::Whole(code, _)), _) => syn::parse2(code.tokens.clone()).ok(),
        Argument::Function(Function { body: Body::Fitted { target: Target::Path(path), .. }, .. }) => {
            Some(path.clone())
        }
        _ => None,
    }
}

fn borrows_variable(stage: &Stage) -> bool {
    matches!(stage.function(), Some(Argument::Function(function)) if function.capture.borrows)
}

/// That of the functions in a reducing stage and its steps, if they have any.
pub fn effect_of(function: &Argument) -> Option<Effect> {
    let functions = match function {
        Argument::Pipeline(pipeline) => Vec::from_iter(pipeline.stages.iter().filter_map(Stage::function)),
        Argument::Function(Function { body: Body::Fitted { target: Target::Operation(call), .. }, .. }) => {
            Vec::from_iter(&call.arguments)
        }
        _ => Vec::new(),
    };
    let effects = functions.into_iter().map(|function| match function {
        Argument::Function(Function { body: Body::Expression { effect, .. }, .. }) => *effect,
        _ => Effect::Any,
    });
    effects.max()
}
