//! Changing or dropping one part of each pair.

use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::typing::pair::Pair;
use core::iter::Fuse;

/// Yields the key of each pair.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2)] |> keys |> to_vec), ['a', 'b']);
/// ```
pub fn keys<I: IntoIterator<Item: Pair>>(items: I) -> Keys<I::IntoIter> {
    Keys { items: items.into_iter().fuse() }
}

/// Yields the value of each pair.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2)] |> values |> sum), 3);
/// ```
#[doc(alias = "normalize")]
pub fn values<I: IntoIterator<Item: Pair>>(items: I) -> Values<I::IntoIter> {
    Values { items: items.into_iter().fuse() }
}

/// Yields `(f(key), value)` for each pair.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([(1, 'a')] |> map_keys(_ * 2) |> to_vec), [(2, 'a')]);
/// ```
#[doc(alias = "associate")]
pub fn map_keys<I, K, U, F>(f: F, items: I) -> MapKeys<I::IntoIter, F>
where
    I: IntoIterator<Item: Pair<Key = K>>,
    F: FnMut(K) -> U,
{
    MapKeys { items: items.into_iter().fuse(), f }
}

/// Yields `(key, f(value))` for each pair.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> group_by(_ % 2) |> map_values(sum) |> to_vec), [(1, 9), (0, 6)]);
/// ```
#[doc(alias("associate", "map"))]
pub fn map_values<I, V, U, F>(f: F, items: I) -> MapValues<I::IntoIter, F>
where
    I: IntoIterator<Item: Pair<Value = V>>,
    F: FnMut(V) -> U,
{
    MapValues { items: items.into_iter().fuse(), f }
}

/// Yields `(value, key)` for each pair.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1)] |> flip_pairs |> to_vec), [(1, 'a')]);
/// ```
#[doc(alias = "flip")]
pub fn flip_pairs<I: IntoIterator<Item: Pair>>(items: I) -> FlipPairs<I::IntoIter> {
    FlipPairs { items: items.into_iter().fuse() }
}

adaptor! {
    /// The iterator that [`keys`] returns.
    pub struct Keys<I> { items: Fuse<I> }
}

one_for_one! {
    impl<I, K> DoubleEndedIterator for Keys<I> where [I: Iterator<Item: Pair<Key = K>>] {
        fn step(pair in I) -> K { pair.into_pair().0 }
    }
}

adaptor! {
    /// The iterator that [`values`] returns.
    pub struct Values<I> { items: Fuse<I> }
}

one_for_one! {
    impl<I, V> DoubleEndedIterator for Values<I> where [I: Iterator<Item: Pair<Value = V>>] {
        fn step(pair in I) -> V { pair.into_pair().1 }
    }
}

adaptor! {
    /// The iterator that [`map_keys`] returns.
    pub struct MapKeys<I, F> { items: Fuse<I>, f: F }
}

one_for_one! {
    impl<I, K, V, U, F> DoubleEndedIterator for MapKeys<I, F>
    where [I: Iterator<Item: Pair<Key = K, Value = V>>, F: FnMut(K) -> U] {
        fn step(pair in I, f) -> (U, V) {
            let (key, value) = pair.into_pair();
            (f(key), value)
        }
    }
}

adaptor! {
    /// The iterator that [`map_values`] returns.
    pub struct MapValues<I, F> { items: Fuse<I>, f: F }
}

one_for_one! {
    impl<I, K, V, U, F> DoubleEndedIterator for MapValues<I, F>
    where [I: Iterator<Item: Pair<Key = K, Value = V>>, F: FnMut(V) -> U] {
        fn step(pair in I, f) -> (K, U) {
            let (key, value) = pair.into_pair();
            (key, f(value))
        }
    }
}

adaptor! {
    /// The iterator that [`flip_pairs`] returns.
    pub struct FlipPairs<I> { items: Fuse<I> }
}

one_for_one! {
    impl<I, K, V> DoubleEndedIterator for FlipPairs<I> where [I: Iterator<Item: Pair<Key = K, Value = V>>] {
        fn step(pair in I) -> (V, K) {
            let (key, value) = pair.into_pair();
            (value, key)
        }
    }
}
