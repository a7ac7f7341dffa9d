//! Groups whose end shows only in the item that opens the next.

use crate::support::comparing::compared_key::{Equal, Rank};
use crate::support::iteration::{
    gathering::Groups,
    size_hint::{self, SizeHint},
};
use std::{cmp::Ordering, iter::Fuse, mem};

/// A group goes on for as long as `rank` relates each item to the one before it.
#[derive(Clone)]
pub(super) struct Opening<I, K, T, R> {
    items: Fuse<I>,
    opener: Option<(K, T)>,
    rank: R,
}

impl<I: Iterator<Item = T>, K, T, R> Opening<I, K, T, R> {
    pub(super) fn new(rank: R, items: I) -> Self {
        Self { items: items.fuse(), opener: None, rank }
    }
}

impl<I: Iterator<Item = T>, K, T, R: Rank<T, Equal, Key = K>> Groups for Opening<I, K, T, R> {
    type Member = T;

    #[inline(always)]
    fn next_into(&mut self, mut add: impl FnMut(T)) -> Option<()> {
        let mut last = self.opener.take().or_else(|| self.items.next().map(|first| self.rank.keyed(first)))?;
        self.opener = self.items.find_map(|item| {
            let next = self.rank.keyed(item);
            if self.rank.relate_keyed(&last, &next).is_none() {
                return Some(next);
            }
            add(mem::replace(&mut last, next).1);
            None
        });
        add(last.1);
        Some(())
    }
}

impl<I: Iterator<Item = T>, K, T, R: Rank<T, Equal, Key = K>> Iterator for Opening<I, K, T, R> {
    type Item = Vec<T>;

    #[inline]
    fn next(&mut self) -> Option<Vec<T>> {
        self.next_group()
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::one_or_more(size_hint::plus(self.items.size_hint(), usize::from(self.opener.is_some())))
    }
}

/// Sets an item that passes the test apart from the one before it.
#[derive(Clone)]
pub(super) struct Tested<P>(pub(super) P);

impl<T, P: FnMut(&T) -> bool> Rank<T, Equal> for Tested<P> {
    type Key = bool;

    #[inline(always)]
    fn key(&mut self, item: &T) -> bool {
        self.0(item)
    }

    #[inline(always)]
    fn relate(&mut self, _earlier: (&bool, &T), (opens, _): (&bool, &T)) -> Option<Ordering> {
        (!opens).then_some(Ordering::Equal)
    }
}

/// Keeps an item with the one before it if the two pass the test.
#[derive(Clone)]
pub(super) struct Joined<P>(pub(super) P);

impl<T, P: FnMut(&T, &T) -> bool> Rank<T, Equal> for Joined<P> {
    type Key = ();

    #[inline(always)]
    fn key(&mut self, _item: &T) {}

    #[inline(always)]
    fn relate(&mut self, ((), earlier): (&(), &T), ((), later): (&(), &T)) -> Option<Ordering> {
        self.0(earlier, later).then_some(Ordering::Equal)
    }
}
