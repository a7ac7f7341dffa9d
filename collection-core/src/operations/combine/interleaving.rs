//! Taking from two inputs in turn.

use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use core::iter::Fuse;

/// Yields an item and one of `others` in turn, and then the rest of whichever is longer.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 5] |> interleave([2]) |> to_vec), [1, 2, 3, 5]);
/// ```
#[doc(alias("alternate", "round_robin"))]
pub fn interleave<I, J>(others: J, items: I) -> Interleave<I::IntoIter, J::IntoIter>
where
    I: IntoIterator,
    J: IntoIterator<Item = I::Item>,
{
    Interleave { items: items.into_iter().fuse(), others: others.into_iter().fuse(), is_others_turn: false }
}

adaptor! {
    /// The iterator that [`interleave`] returns.
    pub struct Interleave<I, J> { items: Fuse<I>, others: Fuse<J>, is_others_turn: bool }
}

impl<I: Iterator, J: Iterator<Item = I::Item>> Iterator for Interleave<I, J> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        let is_others_turn = self.is_others_turn;
        self.is_others_turn = !is_others_turn;
        if is_others_turn {
            self.others.next().or_else(|| self.items.next())
        } else {
            self.items.next().or_else(|| self.others.next())
        }
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::combine(self.items.size_hint(), self.others.size_hint(), usize::checked_add)
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, mut start: A, mut f: F) -> A {
        if self.is_others_turn
            && let Some(other) = self.others.next()
        {
            start = f(start, other);
        }
        let folded = self.items.fold(start, |folded, item| {
            let folded = f(folded, item);
            match self.others.next() {
                Some(other) => f(folded, other),
                None => folded,
            }
        });
        self.others.fold(folded, f)
    }
}
