//! Putting pairs into maps.

use crate::support::tables::grouping;
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::map::{self, Map};
use crate::support::typing::pair::Pair;
use indexmap::IndexMap;
use std::{
    collections::{BTreeMap, HashMap},
    hash::BuildHasher,
};

/// Returns a map from each key to all its values. Keys and values are in first-seen order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2), ('a', 3)] |> group_pairs |> to_vec), [('a', vec![1, 3]), ('b', vec![2])]);
/// ```
#[doc(alias("groupBy", "into_group_map"))]
pub fn group_pairs<I, K, V>(items: I) -> Map<K, Vec<V>>
where
    I: IntoIterator<Item: Pair<Key = K, Value = V>>,
    K: HashKey,
{
    grouping::all_values(items.into_iter().map(Pair::into_pair))
}

/// Returns a map of the pairs. A repeated key keeps its first place and takes its last value.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2), ('a', 3)] |> to_map |> to_vec), [('a', 3), ('b', 2)]);
/// ```
#[doc(alias("toArray", "all", "countKeys"))]
pub fn to_map<I, K, V>(items: I) -> Map<K, V>
where
    I: IntoIterator<Item: Pair<Key = K, Value = V>>,
    K: HashKey,
{
    map::last_values(items.into_iter().map(Pair::into_pair))
}

/// Adds to `target` each pair whose key it lacks. Keys that it has keep their values.
///
/// ```
/// # use collection_core::prelude::*;
/// let mut settings = std::collections::BTreeMap::from([("width", 100)]);
/// pipe!([("width", 80), ("tabs", 4)] |> insert_missing(&mut settings));
/// assert_eq!(pipe!(settings |> to_vec), [("tabs", 4), ("width", 100)]);
/// ```
///
/// A borrowed pair is cloned if it is added to a map that owns its entries. Each pair costs one lookup.
#[doc(alias("associateTo", "associateByTo", "groupByTo"))]
pub fn insert_missing<I, K, V, M>(target: &mut M, items: I)
where
    I: IntoIterator<Item: Pair<Key = K, Value = V>>,
    M: InsertIfAbsent<K, V>,
{
    items.into_iter().map(Pair::into_pair).for_each(|(key, value)| target.insert_if_absent(key, value));
}

/// A map that [`insert_missing`] can fill. Implement it to fill a map of your own.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a map that takes `({K}, {V})` pairs",
    note = "`HashMap`, `BTreeMap` and `Map` take pairs of their own key and value types"
)]
pub trait InsertIfAbsent<K, V> {
    /// Puts `value` under `key`, unless the map has that key.
    fn insert_if_absent(&mut self, key: K, value: V);
}

macro_rules! insert_if_absent {
    ($([$($generics:tt)*] $map:ty;)*) => {$(
        impl<$($generics)*, V> InsertIfAbsent<K, V> for $map {
            fn insert_if_absent(&mut self, key: K, value: V) {
                self.entry(key).or_insert(value);
            }
        }

        impl<$($generics)*, V> InsertIfAbsent<&K, &V> for $map where K: Clone, V: Clone {
            fn insert_if_absent(&mut self, key: &K, value: &V) {
                if !self.contains_key(key) {
                    self.insert(key.clone(), value.clone());
                }
            }
        }
    )*};
}

insert_if_absent! {
    [K: Ord] BTreeMap<K, V>;
    [K: HashKey, S: BuildHasher] HashMap<K, V, S>;
    [K: HashKey, S: BuildHasher] IndexMap<K, V, S>;
}
