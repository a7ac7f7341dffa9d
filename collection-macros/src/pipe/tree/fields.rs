//! A field that is a result, a head or an argument.

use proc_macro2::Span;
use syn::{Member, Token};

use super::Code;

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

    pub fn loan(&self) -> Loan {
        let has_index = self.has_index();
        match (self.purpose, &self.root, self.steps.len()) {
            (Purpose::Argument { .. }, Root::Item(Access::Read | Access::Mixed), 2..) => Loan::OfLastBase,
            (Purpose::Argument { .. }, Root::Item(Access::Alone), _) => Loan::OfLentRootOrMutable,
            (Purpose::Argument { .. }, ..) => Loan::OfLentRoot,
            (Purpose::Result { .. }, Root::Item(Access::Lent | Access::Alone), _) if !has_index => Loan::OfTakenRoot,
            (Purpose::Result { can_move: true }, Root::Item(Access::Read), 1) if !has_index => Loan::OfSharedItem,
            (Purpose::Result { can_move } | Purpose::Head { can_move }, ..) => {
                Loan::InPlace { can_move: can_move && !has_index }
            }
        }
    }

    /// Another field of the item may have been moved, so this one is moved too, to be lent from there.
    pub fn may_be_slotted(&self) -> bool {
        matches!(
            (&self.root, self.purpose, &self.steps[..]),
            (Root::Item(Access::Read | Access::Mixed), Purpose::Argument { can_move: true }, [Step::Member(..)])
        )
    }
}

/// How a field of the item is borrowed, if its way is to borrow. All but the last go through something that a mock can stand for.
pub enum Loan {
    /// Nothing else needs the root, and taking it keeps the whole lifetime of a `&mut`.
    OfTakenRoot,
    OfLentRoot,
    OfLentRootOrMutable,
    /// The same as a lent root, once a `&mut` item has become a `&`.
    OfSharedItem,
    /// Other fields of the item may have been moved, so only what this one is part of is lent.
    OfLastBase,
    InPlace {
        can_move: bool,
    },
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
    /// It is given, and only its fields are used: just one, or by nothing but operators.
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
    /// Borrowed if that fits, and otherwise cloned.
    Owned,
    /// Cloned too. But a field that can be borrowed is an `Option`, and is given as an `Option` of a reference.
    Tried,
    /// Whatever the asker of the key wants.
    Asked,
}
