//! A `Result` that is taken for items. The rule changes nothing, and only leads the compiler to a warning:
//!
//! ```text
//! trait Stage { #[deprecated = "…"] fn gives_a_result(&self) {} }
//! impl Stage for Lost {}
//! lost_error(&value, &names).error().gives_a_result();
//! ```
//!
//! A macro has no other way to warn on stable Rust. The expansion declares the trait, so that the warning names none of our internals.

use super::rule::{Best, Declining, LostError};
use crate::__private::twin::ours::AllOurs;

takes!(impl[T, E] Best<LostError, Result<T, E>> -> Result<T, E> = |result| result);

pub struct Lost;

pub struct NotLost;

impl<T, E, List: AllOurs> Best<LostError, Result<T, E>, List> {
    #[inline(always)]
    pub fn error(&self) -> Lost {
        Lost
    }
}

impl<V, List> Declining<LostError, V, List> {
    #[inline(always)]
    pub fn error(&self) -> NotLost {
        NotLost
    }
}

impl NotLost {
    #[inline(always)]
    pub fn gives_a_result(&self) {}
}
