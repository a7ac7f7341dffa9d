//! Selecting pairs by one of their parts.

use crate::support::comparing::alike::Alike;
use crate::support::iteration::adaptors::{adaptor, one_or_none};
use crate::support::typing::pair::Pair;
use core::iter::Fuse;

/// Yields the pairs whose key passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2)] |> filter_keys(_ != 'a') |> to_vec), [('b', 2)]);
/// ```
pub fn filter_keys<I, K, P>(test: P, items: I) -> FilterKeys<I::IntoIter, P>
where
    I: IntoIterator<Item: Pair<Key = K>>,
    P: FnMut(&K) -> bool,
{
    FilterKeys { items: items.into_iter().fuse(), test }
}

/// Yields the pairs whose value passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(5..=8 |> enumerate |> filter_values(_ % 2 == 0) |> to_vec), [(1, 6), (3, 8)]);
/// ```
#[doc(alias = "filter")]
pub fn filter_values<I, V, P>(test: P, items: I) -> FilterValues<I::IntoIter, P>
where
    I: IntoIterator<Item: Pair<Value = V>>,
    P: FnMut(&V) -> bool,
{
    FilterValues { items: items.into_iter().fuse(), test }
}

/// Returns the first value under `key`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2), ('a', 3)] |> get('a')), Some(1));
/// ```
///
/// It reads the pairs in order, even those of a map, whose own `.get(&key)` is faster. Either key may be owned or
/// borrowed: see [`Alike`].
#[doc(alias = "containsKey")]
pub fn get<I, K, V, Q, How>(key: Q, items: I) -> Option<V>
where
    I: IntoIterator<Item: Pair<Key = K, Value = V>>,
    K: Alike<Q, How, Common: PartialEq>,
{
    let value_if_wanted = |(found, value): (K, V)| (found.as_common() == K::other_as_common(&key)).then_some(value);
    items.into_iter().map(Pair::into_pair).find_map(value_if_wanted)
}

adaptor! {
    /// The iterator that [`filter_keys`] returns.
    pub struct FilterKeys<I, P> { items: Fuse<I>, test: P }
}

one_or_none! {
    impl<I, K, V, P> DoubleEndedIterator for FilterKeys<I, P>
    where [I: Iterator<Item: Pair<Key = K, Value = V>>, P: FnMut(&K) -> bool] {
        fn step(pair in I, test) -> Option<(K, V)> { Some(pair.into_pair()).filter(|(key, _)| test(key)) }
    }
}

adaptor! {
    /// The iterator that [`filter_values`] returns.
    pub struct FilterValues<I, P> { items: Fuse<I>, test: P }
}

one_or_none! {
    impl<I, K, V, P> DoubleEndedIterator for FilterValues<I, P>
    where [I: Iterator<Item: Pair<Key = K, Value = V>>, P: FnMut(&V) -> bool] {
        fn step(pair in I, test) -> Option<(K, V)> { Some(pair.into_pair()).filter(|(_, value)| test(value)) }
    }
}
