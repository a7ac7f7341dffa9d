//! Rewrites a signature, pass by pass, into the parts that the curried function is written from.

use quote::quote;
use syn::{Lifetime, ReturnType, Type, parse_quote};

use super::options::Options;
use super::parameter::Parameter;
use super::parse::Function;
use super::{bounds, impl_trait, lifetimes, types};
use crate::runtime::Runtime;
use crate::syntax::expression::start_of;

pub struct Plan {
    /// Its generics are those of the curried function.
    pub function: Function,
    /// All but the last, in the order in which they are given. A receiver comes first.
    pub held: Vec<Parameter>,
    pub last: Parameter,
    /// How many parameters stay on the function.
    pub on_function: usize,
    pub output: Type,
    /// The lifetimes that each call of the last closure chooses anew.
    pub higher_ranked: Vec<Lifetime>,
    /// Whether the result has a type that `Fn(…) -> …` cannot name.
    pub is_opaque: bool,
    pub once: bool,
}

impl Plan {
    /// There is none for a function that has too few parameters to change.
    pub fn new(options: &Options, mut function: Function) -> Option<Self> {
        if function.steps() < 2 {
            return None;
        }
        let body = function.body_tokens();
        let signature = &mut function.signature;
        let receivers = usize::from(signature.receiver().is_some());
        let mut order: Vec<usize> = (0..signature.inputs.len()).collect();
        if options.right {
            order[receivers..].reverse();
        }
        lifetimes::name_elided(signature);
        impl_trait::lift(signature, order[receivers]);

        let mut held: Vec<Parameter> =
            order.into_iter().map(|position| Parameter::new(position, &signature.inputs[position], &body)).collect();
        let last = held.pop()?;
        let output = output(&options.runtime, &signature.output);
        let is_opaque = signature.asyncness.is_some() || impl_trait::inferred(output.clone()).1;
        let held_types = held.iter().map(|parameter| &parameter.ty);
        let higher_ranked = if is_opaque {
            Vec::new()
        } else {
            lifetimes::take_higher_ranked(&mut signature.generics, &last.ty, &quote!(#(#held_types)* #body))
        };
        let once = options.once || held.iter().any(|parameter| types::holds_mutable_reference(&parameter.ty));

        let mut plan =
            Self { function, held, last, on_function: receivers + 1, output, higher_ranked, is_opaque, once };
        plan.add_bounds(&options.runtime);
        Some(plan)
    }

    fn add_bounds(&mut self, runtime: &Runtime) {
        let generics = &mut self.function.signature.generics;
        for parameter in &mut self.held {
            parameter.is_copy = types::is_copy(&parameter.ty, generics);
            if !self.once && !parameter.is_copy {
                bounds::require_clone(runtime, &mut parameter.ty, generics);
            }
        }
        for parameter in self.held[self.on_function..].iter().chain([&self.last]) {
            bounds::restate_outlives(&parameter.ty, &self.higher_ranked, generics);
        }
        // A needless bound would stop a free function from being higher-ranked in its first parameter.
        if self.on_function > 1 || types::is_generic(&self.output, generics) {
            bounds::restate_outlives(&self.output, &self.higher_ranked, generics);
        }
    }

    /// The parameter that the partial holding `step` others takes.
    pub fn taken_at(&self, step: usize) -> &Parameter {
        self.held.get(step).unwrap_or(&self.last)
    }

    pub fn is_copy_at(&self, step: usize) -> bool {
        self.held[..step].iter().all(|held| held.is_copy)
    }

    pub fn is_async(&self) -> bool {
        self.function.signature.asyncness.is_some()
    }

    pub fn may_borrow_from_last(&self) -> bool {
        let mut is_elided = false;
        lifetimes::each_lifetime(&mut self.output.clone(), |each| is_elided |= lifetimes::is_elided(each));
        is_elided || !self.higher_ranked.is_empty()
    }
}

fn output(runtime: &Runtime, declared: &ReturnType) -> Type {
    match declared {
        ReturnType::Default => parse_quote!(()),
        ReturnType::Type(_, never) if matches!(**never, Type::Never(_)) => {
            let private = runtime.private(start_of(never));
            parse_quote!(#private::Never)
        }
        ReturnType::Type(_, output) => (**output).clone(),
    }
}
