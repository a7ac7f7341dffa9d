//! `chunk`, `window`, `runs` or their kin, then `map` or `filter_map` of a reducing stage: no `Vec` for a group.

use super::reducing::{End, Group};
use super::replaying::Replay;
use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
use crate::support::iteration::gathering::Groups;
use crate::support::iteration::size_hint::{self, SizeHint};

takes!(impl[G: Replay] Best<Adjacent, G> -> Grouped<G::Replayed> = |groups| Grouped(groups.replay()));
takes!(impl[G: Groups] Usual<Adjacent, G> -> Grouped<G> = |groups| Grouped(groups));

pub struct Grouped<G>(G);

twins! { Rewritten:
    fn sequential::map[G, F, E](reduce: F, groups: Grouped<G>) -> Reduced<G, E>
    where [G: Groups, F: FnOnce(Group<G::Member>) -> E, E: End<G::Member>] {
        Reduced { groups: groups.0, end: reduce(Group::ANY) }
    }

    fn sequential::filter_map[G, F, E, V](reduce: F, groups: Grouped<G>) -> Found<G, E>
    where [G: Groups, F: FnOnce(Group<G::Member>) -> E, E: End<G::Member, Output = Option<V>>] {
        Found(Reduced { groups: groups.0, end: reduce(Group::ANY) })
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
        self.groups.next_reduced(&mut self.end)
    }

    fn size_hint(&self) -> SizeHint {
        self.groups.size_hint()
    }

    #[inline(always)]
    fn fold<A, F: FnMut(A, E::Output) -> A>(self, start: A, f: F) -> A {
        self.groups.fold_reduced(self.end, start, f)
    }
}

/// The results that are `Some`. std's `Flatten` would keep a task that holds it from being `Send`.
pub struct Found<G, E>(Reduced<G, E>);

impl<G: Groups, E: End<G::Member, Output = Option<V>>, V> Iterator for Found<G, E> {
    type Item = V;

    #[inline(always)]
    fn next(&mut self) -> Option<V> {
        self.0.find_map(|result| result)
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::or_fewer(self.0.size_hint())
    }

    #[inline(always)]
    fn fold<A, F: FnMut(A, V) -> A>(self, start: A, f: F) -> A {
        self.0.flatten().fold(start, f)
    }
}
