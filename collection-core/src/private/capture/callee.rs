//! Borrows a variable that is called, as a direct call would.
//!
//! ```text
//! map(look(10, _))    |item| Of2::at0(look.__callee(), 10, item)
//! ```
//!
//! Method resolution tries `&` before `&mut`, so only a function that is not `Fn` is borrowed mutably. The traits are
//! imported into the user's closure, hence the odd name.

use crate::__private::partial::Repeatable;

pub trait Shared<Args> {
    #[inline(always)]
    fn __callee(&self) -> &Self {
        self
    }
}

impl<F: Repeatable<Args>, Args> Shared<Args> for F {}

pub trait Exclusive {
    #[inline(always)]
    fn __callee(&mut self) -> &mut Self {
        self
    }
}

impl<F> Exclusive for F {}
