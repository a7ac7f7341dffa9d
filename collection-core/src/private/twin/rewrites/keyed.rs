//! `group_by`, then `map_values` of a reducing stage: one state for each key, and no group.

use core::convert::identity;
use core::marker::PhantomData;

use super::reducing::{End, Group};
use crate::__private::twin::calls::{Asked, Rewritten};
use crate::__private::twin::keys::{Asking, Lookup, Numbered, Numbering, Shape};
use crate::__private::twin::names::sequential;
use crate::support::tables::{hash_key::HashKey, map::Map, states_by_key::StatesByKey};
use crate::support::typing::inference::Marker;

takes!(impl[V: IntoIterator] Best<Keyed, V> -> V = |items| items);

/// A `group_by` that waits for its reduction. The items are of type `T`, and the keys of type `K`.
pub struct Ungrouped<I, F, T, K>(I, F, Marker<(T, K)>);

pub trait Grouping<T, K> {
    fn states<E: End<T>>(self, end: E) -> Map<K, E::State>;
}

impl<I: Iterator<Item = T>, F: FnMut(&T) -> K, T, K: HashKey> Grouping<T, K> for Ungrouped<I, F, T, K> {
    #[inline]
    fn states<E: End<T>>(self, mut end: E) -> Map<K, E::State> {
        let (Self(items, mut key, _), mut states) = (self, StatesByKey::new());
        items.for_each(|item| states.update(key(&item), E::start, |state| end.add(state, item)));
        states.finish(identity)
    }
}

impl<I: Iterator<Item = T>, F, T, K: HashKey, S: Shape> Grouping<T, K> for Ungrouped<I, Asking<F>, T, K>
where
    F: FnMut(Lookup<'_, T, Numbering<K>>) -> Numbered<K, S>,
{
    #[inline]
    fn states<E: End<T>>(self, end: E) -> Map<K, E::State> {
        let Self(items, Asking(key), _) = self;
        Numbering::run::<F, S, E::State>(key, |asker| {
            Ungrouped(items, |item: &T| asker.key(item), PhantomData).states(end)
        })
    }
}

twins! { Rewritten:
    fn sequential::group_by[I, F, K](key: F, items: I) -> Ungrouped<I::IntoIter, F, I::Item, K>
    where [I: IntoIterator, F: FnMut(&I::Item) -> K, K: HashKey] {
        Ungrouped(items.into_iter(), key, PhantomData)
    }

    fn sequential::map_values[I, F, T, K, G, E, S, V](reduce: G, groups: Ungrouped<I, F, T, K>) -> Finished<K, S, V>
    where [Ungrouped<I, F, T, K>: Grouping<T, K>, G: FnOnce(Group<T>) -> E, E: End<T, State = S, Output = V>] {
        groups.states(reduce(Group::ANY)).into_iter().map(|(key, state)| (key, E::finish(state)))
    }
}

twins! { Rewritten<Asked>:
    fn sequential::group_by[I, F, K, S](key: F, items: I) -> Ungrouped<I::IntoIter, Asking<F>, I::Item, K>
    where [I: IntoIterator, F: FnMut(Lookup<'_, I::Item, Numbering<K>>) -> Numbered<K, S>, K: HashKey, S: Shape] {
        Ungrouped(items.into_iter(), Asking(key), PhantomData)
    }
}

/// A state is finished only when it is read, as the group would be reduced only then.
type Finished<K, S, V> = core::iter::Map<indexmap::map::IntoIter<K, S>, fn((K, S)) -> (K, V)>;
