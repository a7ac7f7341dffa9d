//! The twins that return a map. They run the operation on a number for each lent key, and put the keys back afterwards.

use core::hash::{BuildHasher, Hash};

use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};

use super::looking_up::Lookup;
use super::views::{Lends, Parts, Whole};
use crate::__private::twin::calls::Asked;
use crate::__private::twin::names::sequential;
use crate::agg::Aggregate;
use crate::operations::{aggregation, group};
use crate::support::tables::viewed_key::{Memory, View};
use crate::support::tables::{hash_key::HashKey, map::Map};

/// Each distinct key, with the number of those that were seen before it.
pub struct Numbering<K> {
    numbers: HashTable<(K, usize)>,
    hasher: RandomState,
}

/// What stands for a key while the operation runs.
pub struct Numbered<K: HashKey, S: Shape>(S::Key<K>);

impl<K: HashKey, V: Parts<Kept = K, Lending = S> + Hash, S: Shape> Memory<V> for Numbering<K> {
    type Answer = Numbered<K, S>;

    #[inline(always)]
    fn look_up(&mut self, view: V) -> Numbered<K, S> {
        Numbered(S::key(view, self))
    }
}

impl<K: HashKey> Numbering<K> {
    /// Calls `operation` with an ordinary key that stands for the asked one.
    #[inline(always)]
    pub(crate) fn run<F, S: Shape, V>(
        key: F,
        operation: impl FnOnce(&mut Asker<F, K>) -> Map<S::Key<K>, V>,
    ) -> Map<K, V> {
        let mut asker = Asker { key, known: Self { numbers: HashTable::new(), hasher: RandomState::default() } };
        let results = operation(&mut asker);
        S::restore(asker.known, results)
    }
}

pub(crate) struct Asker<F, K> {
    key: F,
    known: Numbering<K>,
}

impl<F, K: HashKey> Asker<F, K> {
    #[inline(always)]
    pub(crate) fn key<T, S: Shape>(&mut self, item: &T) -> S::Key<K>
    where
        F: FnMut(Lookup<'_, T, Numbering<K>>) -> Numbered<K, S>,
    {
        (self.key)(Lookup { item, known: &mut self.known }).0
    }
}

/// A key that is whole needs no number.
pub trait Shape {
    type Key<K: HashKey>: HashKey;

    fn key<K: HashKey>(view: impl View<Kept = K> + Hash, known: &mut Numbering<K>) -> Self::Key<K>;

    fn restore<K: HashKey, V>(known: Numbering<K>, results: Map<Self::Key<K>, V>) -> Map<K, V>;
}

impl Shape for Whole {
    type Key<K: HashKey> = K;

    #[inline(always)]
    fn key<K: HashKey>(view: impl View<Kept = K> + Hash, _known: &mut Numbering<K>) -> K {
        view.keep()
    }

    #[inline(always)]
    fn restore<K: HashKey, V>(_known: Numbering<K>, results: Map<K, V>) -> Map<K, V> {
        results
    }
}

impl Shape for Lends {
    type Key<K: HashKey> = usize;

    #[inline]
    fn key<K: HashKey>(view: impl View<Kept = K> + Hash, Numbering { numbers, hasher }: &mut Numbering<K>) -> usize {
        let next = numbers.len();
        match numbers.entry(hasher.hash_one(&view), |(kept, _)| view.matches(kept), |(kept, _)| hasher.hash_one(kept)) {
            Entry::Occupied(known) => known.get().1,
            Entry::Vacant(slot) => slot.insert((view.keep(), next)).get().1,
        }
    }

    /// The results are in first-seen order, as the numbers are.
    fn restore<K: HashKey, V>(known: Numbering<K>, results: Map<usize, V>) -> Map<K, V> {
        let mut keys = Vec::from_iter(known.numbers);
        keys.sort_unstable_by_key(|(_, number)| *number);
        keys.into_iter().map(|(key, _)| key).zip(results.into_values()).collect()
    }
}

/// Each row: an operation, its arguments between the key and the items, the values of its map, and its other bounds.
macro_rules! numbered {
    ($($family:ident::$name:ident[$($T:ident),*]($($argument:ident: $Argument:ty),*) -> $V:ty where [$($bounds:tt)*];)+) => {
        twins! { Asked: $(
            fn sequential::$name[I, F, K, S, $($T),*](key: F, $($argument: $Argument,)* items: I) -> Map<K, $V>
            where [
                I: IntoIterator, F: FnMut(Lookup<'_, I::Item, Numbering<K>>) -> Numbered<K, S>, K: HashKey, S: Shape,
                $($bounds)*
            ] {
                Numbering::run::<F, S, $V>(key, |asker| $family::$name(|item| asker.key(item), $($argument,)* items))
            }
        )+}
    };
}

numbered! {
    group::count_by[]() -> usize where [];
    group::group_by[]() -> Vec<I::Item> where [];
    group::index_by[]() -> I::Item where [];
    group::fold_by[A, G](start: A, f: G) -> A where [A: Clone, G: FnMut(A, I::Item) -> A];
    aggregation::aggregate_by[A, V](aggregate: A) -> V where [A: Aggregate<I::Item, Output = V>];
}
