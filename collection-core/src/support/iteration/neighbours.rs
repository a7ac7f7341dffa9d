//! Iteration over each two adjacent items.

use super::size_hint::{self, SizeHint};
use core::{iter::Fuse, marker::PhantomData};

/// What [`Neighbours`] yields for two adjacent items. The later one is only lent, as the next pair needs it.
pub(crate) trait View<T> {
    type Output;

    fn of(earlier: T, later: &T) -> Self::Output;
}

#[derive(Clone)]
pub(crate) enum Earlier {}

impl<T> View<T> for Earlier {
    type Output = T;

    #[inline]
    fn of(earlier: T, _: &T) -> T {
        earlier
    }
}

#[derive(Clone)]
pub(crate) enum Both {}

impl<T: Clone> View<T> for Both {
    type Output = (T, T);

    #[inline]
    fn of(earlier: T, later: &T) -> (T, T) {
        (earlier, later.clone())
    }
}

#[derive(Clone)]
pub(crate) struct Neighbours<I, T, V> {
    items: Fuse<I>,
    held: Option<T>,
    view: PhantomData<V>,
}

impl<I: Iterator<Item = T>, T, V> Neighbours<I, T, V> {
    pub(crate) fn new(items: I) -> Self {
        Self { items: items.fuse(), held: None, view: PhantomData }
    }

    #[inline]
    fn take_earlier(&mut self) -> Option<T> {
        self.held.take().or_else(|| self.items.next())
    }
}

impl<I: Iterator<Item = T>, T, V: View<T>> Iterator for Neighbours<I, T, V> {
    type Item = V::Output;

    #[inline]
    fn next(&mut self) -> Option<V::Output> {
        let earlier = self.take_earlier()?;
        Some(V::of(earlier, self.held.insert(self.items.next()?)))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::minus(self.items.size_hint(), usize::from(self.held.is_none()))
    }

    #[inline]
    fn fold<A, F: FnMut(A, V::Output) -> A>(mut self, start: A, mut f: F) -> A {
        let Some(first) = self.take_earlier() else { return start };
        let step = |(folded, earlier): (A, T), later: T| (f(folded, V::of(earlier, &later)), later);
        self.items.fold((start, first), step).0
    }
}
