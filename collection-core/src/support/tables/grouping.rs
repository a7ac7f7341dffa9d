//! The operations that return a map by key, for keys that are given and for keys that are lent.

use super::{
    groups::{Grouping, Groups, push_member},
    hash_key::HashKey,
    map::Map,
};
use std::{convert::identity, mem};

#[inline]
pub(crate) fn members<T, K: HashKey>(key: impl Grouping<T, K>, items: impl Iterator<Item = T>) -> Map<K, Vec<T>> {
    Groups::of(key, Vec::new, push_member, items).into_map(identity)
}

#[inline]
pub(crate) fn last_members<T, K: HashKey>(mut key: impl Grouping<T, K>, items: impl Iterator<Item = T>) -> Map<K, T> {
    let mut groups = Groups::default();
    items.for_each(|item| groups.replace(item, &mut key));
    groups.into_map(identity)
}

#[inline]
pub(crate) fn counts<T, K: HashKey>(key: impl Grouping<T, K>, items: impl Iterator<Item = T>) -> Map<K, usize> {
    Groups::of(key, || 0, |count, _| *count += 1, items).into_map(identity)
}

#[inline]
pub(crate) fn folds<T, K: HashKey, A: Clone>(
    mut key: impl Grouping<T, K>,
    start: A,
    mut f: impl FnMut(A, T) -> A,
    items: impl Iterator<Item = T>,
) -> Map<K, A> {
    let mut groups = Groups::default();
    // `f` takes an accumulator by value, so a spare one stands in its slot meanwhile.
    items.fold(start.clone(), |spare, item| {
        let (slot, _) = groups.state_of(&item, &mut key, || start.clone());
        let folded = f(mem::replace(slot, spare), item);
        mem::replace(slot, folded)
    });
    groups.into_map(identity)
}
