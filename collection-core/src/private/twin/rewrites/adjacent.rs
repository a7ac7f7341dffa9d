//! `chunk`, `window`, `runs` or their kin, then `map` or `filter_map` of a reducing stage: no `Vec` for a group.

use core::iter::{Copied, Flatten, Fuse};
use core::ops::{Range, RangeInclusive};
use core::slice;

use super::reducing::{End, Group};
use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
use crate::operations::group::Window;
use crate::support::gathering::Groups;
use crate::support::size_hint::{self, SizeHint};

takes!(impl[I: Replayable<Item: Clone>] Best<Adjacent, Window<I>> -> Grouped<Replayed<I>> = |window| {
    let (size, items) = window.into_parts();
    Grouped(Replayed { items, size })
});
takes!(impl[G: Groups] Usual<Adjacent, G> -> Grouped<G> = |groups| Grouped(groups));

pub struct Grouped<G>(G);

twins! { Rewritten:
    fn sequential::map[G, F, E](reduce: F, groups: Grouped<G>) -> Reduced<G, E>
    where [G: Groups, F: FnOnce(Group<G::Member>) -> E, E: End<G::Member>] {
        Reduced { groups: groups.0, end: reduce(Group::ANY) }
    }

    fn sequential::filter_map[G, F, E, V](reduce: F, groups: Grouped<G>) -> Flatten<Reduced<G, E>>
    where [G: Groups, F: FnOnce(Group<G::Member>) -> E, E: End<G::Member, Output = Option<V>>] {
        Reduced { groups: groups.0, end: reduce(Group::ANY) }.flatten()
    }
}

pub struct Reduced<G, E> {
    groups: G,
    end: E,
}

impl<G: Groups, E: End<G::Member>> Iterator for Reduced<G, E> {
    type Item = E::Output;

    #[inline(always)]
    fn next(&mut self) -> Option<E::Output> {
        let mut state = E::start();
        self.groups.next_into(|member| self.end.add(&mut state, member))?;
        Some(E::finish(state))
    }

    fn size_hint(&self) -> SizeHint {
        self.groups.size_hint()
    }
}

/// An iterator that costs nothing to copy and to read again, and whose size hint is exact.
pub trait Replayable: Iterator + Clone {}

impl<T> Replayable for slice::Iter<'_, T> {}
impl<'a, I: Replayable<Item = &'a T>, T: Copy + 'a> Replayable for Copied<I> {}
impl<T: Clone> Replayable for Range<T> where Self: Iterator {}
impl<T: Clone> Replayable for RangeInclusive<T> where Self: Iterator {}

/// Windows that are read again from the source, and not from a buffer.
pub struct Replayed<I> {
    items: Fuse<I>,
    size: usize,
}

impl<I: Replayable> Groups for Replayed<I> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
        if self.items.size_hint().0 < self.size {
            return None;
        }
        self.items.clone().take(self.size).for_each(add);
        self.items.next().map(drop)
    }
}

impl<I: Replayable> Iterator for Replayed<I> {
    type Item = Vec<I::Item>;

    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.next_group()
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::minus(self.items.size_hint(), self.size - 1)
    }
}
