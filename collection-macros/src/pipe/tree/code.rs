//! The user's expressions, and what stands for `_` in them.

use proc_macro2::{Span, TokenStream};
use syn::{BinOp, Expr, Ident, Member, Token};

use super::{Argument, Callee, Pipeline};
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

/// Steps from `_` or from a call, to a place that is copied, borrowed, moved or cloned as its types allow.
pub struct Field {
    pub root: Root,
    pub steps: Vec<Step>,
    pub purpose: Purpose,
    pub used: Use,
}

impl Field {
    pub fn has_index(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Index(..)))
    }

    /// Another field of the item may have been moved, so this one is moved too, to be lent from there.
    pub fn may_be_slotted(&self) -> bool {
        matches!(
            (&self.root, self.purpose, &self.steps[..]),
            (Root::Item(Access::Read | Access::Mixed), Purpose::Argument { can_move: true }, [Step::Member(..)])
        )
    }
}

pub enum Root {
    Item(Access),
    Call(Code),
}

/// How the function has its item.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Lent,
    /// It is given, and used once, in a result of one part.
    Alone,
    /// It is given, and only its fields are used, by operators or as results.
    Read,
    /// It is given, and used in any other ways.
    Mixed,
}

/// Where a field stands. It can move unless another part of the function needs it.
#[derive(Clone, Copy)]
pub enum Purpose {
    Result { can_move: bool },
    Head { can_move: bool },
    Argument { can_move: bool },
}

pub enum Step {
    Member(Token![.], Member),
    Index(Span, Code),
}

/// What is done with a field that can be neither copied nor moved, nor borrowed for longer than the call.
#[derive(Clone, Copy)]
pub enum Use {
    Cloned,
    Borrowed,
    /// Cloned too. But a field that can be borrowed is an `Option`, and is given as an `Option` of a reference.
    Tried,
    /// Whatever the asker of the key wants.
    Asked,
}
