//! A `Fuse` that can give its iterator back.

use super::size_hint::{self, SizeHint};

#[derive(Clone)]
pub(crate) struct Fused<I> {
    items: I,
    has_ended: bool,
}

impl<I> Fused<I> {
    #[inline]
    pub(crate) fn new(items: I) -> Self {
        Self { items, has_ended: false }
    }

    #[inline]
    pub(crate) fn into_inner(self) -> I {
        self.items
    }
}

impl<I: Iterator> Iterator for Fused<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.has_ended {
            return None;
        }
        let item = self.items.next();
        self.has_ended = item.is_none();
        item
    }

    fn size_hint(&self) -> SizeHint {
        if self.has_ended { size_hint::ENDED } else { self.items.size_hint() }
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(self, start: A, f: F) -> A {
        if self.has_ended { start } else { self.items.fold(start, f) }
    }
}
