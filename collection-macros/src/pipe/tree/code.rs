//! The user's expressions, and what stands for `_` in them.

use proc_macro2::TokenStream;
use syn::{BinOp, Expr, Ident};

use super::{Argument, Callee, Field, Pipeline, Use};
use crate::syntax::placeholder::Place;

/// The user's tokens, in which each named hole stands for a node.
pub struct Code {
    pub tokens: TokenStream,
    pub holes: Vec<(Ident, Hole)>,
}

pub enum Hole {
    /// The value that is piped into the stage.
    Piped,
    /// The item. An operator must borrow a repeated one, or its first use would take it from the others.
    Item {
        place: Place,
        is_repeated: bool,
    },
    /// One side of a comparison, without its references.
    Comparand(Code),
    /// A comparison whose sides are read as `str` if they are text that cannot be compared as it is.
    TextComparison {
        operator: BinOp,
        sides: [Code; 2],
        are_shed: [bool; 2],
    },
    Record(Vec<(Ident, Code)>),
    /// A call of a plain or curried function, with the item among its arguments.
    Call(Expr, Vec<Code>),
    Callee(Box<Callee>),
    Field(Field),
    /// The lent item, as a key or a part of one.
    Itself(Use),
    /// A part of a hashed key that is not a field.
    Computed(Code),
    Pipeline(Pipeline),
    Argument(Argument),
    /// A function that an aggregate lends the items to.
    OfItem(Argument),
    /// A call with a function of the item, and aggregates whose items are what that finds.
    OfFound {
        callee: Expr,
        finder: Box<Argument>,
        aggregates: Code,
    },
}
