//! A source for those adaptors of itertools' whose fields are typed `I::Item`.

use super::size_hint::SizeHint;

/// Reads `I` through function pointers, so that its items are known to be `T` without asking `I`.
///
/// That keeps the rule of [`adaptors`](super::adaptors) for the adaptor around it. It suits one that makes a `Vec` for
/// each item it yields, beside which a call is little.
#[derive(Clone)]
pub(crate) struct Indirect<I, T> {
    items: I,
    next: fn(&mut I) -> Option<T>,
    size_hint: fn(&I) -> SizeHint,
    count: fn(I) -> usize,
}

impl<I: Iterator<Item = T>, T> Indirect<I, T> {
    pub(crate) fn new(items: I) -> Self {
        Self { items, next: I::next, size_hint: I::size_hint, count: I::count }
    }
}

impl<I, T> Iterator for Indirect<I, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        (self.next)(&mut self.items)
    }

    fn size_hint(&self) -> SizeHint {
        (self.size_hint)(&self.items)
    }

    fn count(self) -> usize {
        (self.count)(self.items)
    }
}
