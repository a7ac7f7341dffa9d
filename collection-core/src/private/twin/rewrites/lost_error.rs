//! A `Result` that is taken for items: the rule changes nothing, and leaves a value unused so that the compiler warns.

use super::rule::{Best, Declining, LostError};
use crate::__private::twin::ours::AllOurs;

takes!(impl[T, E] Best<LostError, Result<T, E>> -> Result<T, E> = |result| result);

#[must_use = "this stage gives a `Result`, which the next one takes for its items, so an error would be lost; \
              write `?` after this stage, or `|> .into_iter()` if that is meant"]
pub struct ErrorOfStage;

impl<T, E, List: AllOurs> Best<LostError, Result<T, E>, List> {
    #[inline(always)]
    pub fn warn(&self) -> ErrorOfStage {
        ErrorOfStage
    }
}

impl<V, List> Declining<LostError, V, List> {
    #[inline(always)]
    pub fn warn(&self) {}
}
