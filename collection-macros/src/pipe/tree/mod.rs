//! A pipeline with every decision made that can be made without types.

mod arguments;
mod code;
mod fields;

use proc_macro2::{Span, TokenStream};
use syn::{Error, Expr, Ident, Token, Type};

pub use self::{arguments::*, code::*, fields::*};

pub struct Pipeline {
    pub head: Head,
    pub stages: Vec<Stage>,
}

pub enum Head {
    Value(Code),
    /// The pipeline is a closure. Without a type, its parameter may be fitted to the first stage.
    Parameter {
        span: Span,
        annotation: Option<Box<Type>>,
        fit: Option<Fit>,
        capture: Capture,
    },
    Faulty(Error),
}

pub struct Stage {
    pub form: Form,
    /// Each `?` and `.await` that follows the stage, in order.
    pub suffixes: TokenStream,
    pub span: Span,
}

pub enum Form {
    /// A function that is called with the value alone.
    Function(Callee, Manner),
    /// A call of which some arguments are the value.
    Call(Call),
    /// A call of something in the table that takes functions. The value is its last argument.
    Operation(Operation, Borrow),
    /// A closure, and the type that it gives its parameter.
    Closure(Code, Option<Box<Type>>),
    /// A method chain or an expression with `_`. Unless the value is bound first, it goes into [`Hole::Piped`].
    Expression {
        code: Code,
        binds: bool,
    },
    Rewritten(Run),
    Faulty(Error),
}

/// How a function gets the value.
#[derive(Clone, Copy, PartialEq)]
pub enum Manner {
    Direct,
    /// It has the name of an operation that needs more arguments, so a misfit gets an error that says so.
    Checked,
    /// It reads text, and is lent a `String` that stays in its variable.
    LentVariable,
    /// It reads text, and is lent a `String` that lives as long as a temporary does.
    LentTemporary,
    /// It may be a closure whose parameter has no type.
    Passed,
    /// It ends a reducing stage of a [`Run`], and its twin may do better once the type of the items is known.
    Reducer,
    /// It is a place, which must not be borrowed until the value is there.
    AfterValue,
    Computed,
}

pub struct Callee {
    pub code: Code,
    /// The path, where the callee is nothing more.
    pub path: Option<Expr>,
    /// The verdicts of the runs that it is part of, outermost first.
    pub verdicts: Vec<Verdict>,
    /// Its key is in the form that only its twin makes use of.
    pub has_asked_key: bool,
    /// Its iterator holds that key and may leave the pipeline, so the key is made an ordinary function if it can be.
    pub shows_key: bool,
    pub slip: Option<Slip>,
}

/// The words of an error that a call gets unless the name is the user's.
pub struct Slip {
    pub message: String,
    pub label: &'static str,
    pub note: String,
}

impl Callee {
    pub fn new(code: Code, path: Option<Expr>) -> Self {
        Self { code, path, verdicts: Vec::new(), has_asked_key: false, shows_key: false, slip: None }
    }
}

pub struct Call {
    pub callee: Callee,
    pub span: Span,
    /// How the value is passed where it first stands, and at which position.
    pub piped: (Borrow, usize),
    pub others: Vec<Operand>,
    /// The value, the callee and the arguments are evaluated before the call.
    pub binds: bool,
    /// The call is made at the user's own line, for the sake of a panic.
    pub is_located: bool,
}

/// Nothing for `_`, and otherwise the tokens before it in `&_` or `&mut _`.
pub type Borrow = Option<(Span, Option<Token![mut]>)>;

#[allow(clippy::large_enum_variant, reason = "a pipeline has few nodes, and boxes would get in the way of patterns")]
pub enum Operand {
    Piped(Borrow),
    /// It needs the call around it to have its types inferred, or has no effect to order.
    InPlace(Argument),
    Evaluated(Code, Span),
}

pub struct Operation {
    pub callee: Callee,
    pub span: Span,
    pub arguments: Vec<Argument>,
    pub is_located: bool,
    /// Its routes can be told whether the callee is ours.
    pub routes_by_owner: bool,
}

/// Stages whose callees are swapped for twins, provided that all the names are ours and the rule takes the value.
pub struct Run {
    pub rule: &'static str,
    /// The runtime's module in which the names are looked up, unless their paths say which.
    pub family: Option<&'static str>,
    /// The rule changes nothing, and only gives these words as a warning if it takes the value.
    pub warning: Option<&'static str>,
    pub names: Vec<(Ident, Expr)>,
    pub stages: Vec<Stage>,
}

/// A callee's part in a [`Run`].
pub struct Verdict {
    /// The variable that says whether the run applies.
    pub variable: Ident,
    /// Otherwise the callee only has to be ours.
    pub is_swapped: bool,
    /// The callee may be a closure that is used again.
    pub is_borrowed: bool,
}
