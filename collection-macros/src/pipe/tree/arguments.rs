//! The arguments of a stage, and the closures that are made of them.

use proc_macro2::Span;
use syn::{Expr, Ident};

use super::{Code, Operation, Pipeline, Use};

pub enum Argument {
    Plain(Code),
    /// A value that the enclosing function holds, passed again for each item.
    Held(Ident, Reuse),
    Function(Function),
    /// A pipeline whose head is a parameter.
    Pipeline(Pipeline),
    /// Something that is evaluated once. If it proves to be a function that needs fitting, [`Function`] calls it.
    Routed(Source, Function),
    Holding(Holding, Function),
    /// Aggregates, whose functions are [`Hole::OfItem`].
    Aggregates(Holding, Code, Span),
}

/// The values that are evaluated once, before an argument is made.
#[derive(Default)]
pub struct Holding {
    pub values: Vec<(Ident, Given)>,
    /// They stay temporaries of the statement, so that the function need not `move`.
    pub are_borrowed: bool,
}

#[derive(Clone, Copy)]
pub enum Reuse {
    /// It is passed only once.
    Moved,
    Borrowed,
    Cloned,
    /// The function is borrowed, and the arguments that it was given are cloned.
    Lent,
}

pub enum Source {
    /// It is evaluated in place.
    Here(Given),
    /// It is evaluated in place, and fitted even if it could be passed as it is.
    Fitted(Given),
    /// A plain name that stands as a test. If it is a generic function, it is instantiated again for each item.
    Test(Ident),
    Held(Ident, Reuse),
}

pub enum Given {
    Value(Code),
    /// What may be a function.
    Whole(Code, Span),
    /// A call that is complete and gives the function, or that the items complete.
    Call(Expr, Vec<Code>, Span),
}

/// A closure that the macro writes.
pub struct Function {
    pub body: Body,
    pub capture: Capture,
    /// It is a key, in the form that can borrow from a lent item.
    pub asked: Option<Asked>,
    pub span: Span,
}

pub enum Body {
    /// An expression with `_` in it.
    Expression { code: Code, effect: Effect },
    /// A closure of the user's, whose body is a pipeline.
    Written(Code),
    /// A call with this many items, each converted to the type of its parameter.
    Fitted { target: Target, items: usize, fit: Fit, outcome: Outcome },
}

/// What an expression may do besides giving its value, leaving aside operators of the user's own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    None,
    /// It has arithmetic or an index.
    Panic,
    Any,
}

pub enum Target {
    /// A path, which is instantiated again for each item so that a generic function can take a short borrow.
    Path(Expr),
    /// The routed function.
    Whole,
    /// The routed call.
    Partial,
    Operation(Box<Operation>),
}

/// What becomes of the result of a fitted call.
#[derive(Clone, Copy)]
pub enum Outcome {
    Returned,
    /// It must have the items' type.
    NextItem,
    /// It is a hashed key, which is made for each item.
    Computed,
    /// It is the lent item, which serves as its own key.
    Itself(Use),
}

/// Where the runtime's ladder of conversions starts.
#[derive(Clone, Copy)]
pub enum Fit {
    Given,
    Shed,
}

#[derive(Clone, Copy)]
pub enum Asked {
    Hashed,
    Compared { has_field: bool, is_computed: bool },
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Taking {
    #[default]
    Inferred,
    /// It moves, once the variables in the lists of its [`Capture`] have been prepared.
    Prepared,
    Moved,
}

/// How a closure takes the user's variables.
#[derive(Default)]
pub struct Capture {
    pub taking: Taking,
    /// It borrows some variable, unless it is made to move.
    pub borrows: bool,
    /// Copied if they are `Copy`, and otherwise borrowed.
    pub read: Vec<Ident>,
    /// Reborrowed if they are `&mut`, and otherwise moved.
    pub passed: Vec<Ident>,
    /// Values of the macro's own that an outer closure holds.
    pub cloned: Vec<Ident>,
}
