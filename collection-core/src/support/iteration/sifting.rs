//! `filter_map` for a step as large as the search of a table.
//!
//! std lends the step as `&mut F` in `FilterMap::next`, and wherever a source folds in several loops, as `Chain`, `FlatMap`
//! and `VecDeque` do. A large step is then called for each item, and reloads its table each time. Here each method has one
//! loop over the source's `next`, into which the step is inlined.

use super::size_hint::{self, SizeHint};

pub(crate) struct Sifting<I, F> {
    items: I,
    step: F,
}

#[inline]
pub(crate) fn sift<I: Iterator, U, F: FnMut(I::Item) -> Option<U>>(items: I, step: F) -> Sifting<I, F> {
    Sifting { items, step }
}

impl<I: Iterator, U, F: FnMut(I::Item) -> Option<U>> Iterator for Sifting<I, F> {
    type Item = U;

    #[inline]
    fn next(&mut self) -> Option<U> {
        loop {
            if let Some(kept) = (self.step)(self.items.next()?) {
                return Some(kept);
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::or_fewer(self.items.size_hint())
    }
}

impl<I: DoubleEndedIterator, U, F: FnMut(I::Item) -> Option<U>> DoubleEndedIterator for Sifting<I, F> {
    #[inline]
    fn next_back(&mut self) -> Option<U> {
        loop {
            if let Some(kept) = (self.step)(self.items.next_back()?) {
                return Some(kept);
            }
        }
    }
}
