//! Selection by whether an item has been seen before.

use crate::support::iteration::{
    adaptors::{adaptor, one_or_none},
    sifting::sift,
};
use crate::support::tables::{
    hash_key::HashKey,
    numbering::{Numbering, itself},
    viewed_key::Keying,
};
use core::iter::{Chain, Fuse};

/// Yields the first occurrence of each item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 1, 3] |> distinct |> to_vec), [1, 2, 3]);
/// ```
///
/// It keeps one clone of each item that it yields. Floats are not `Hash`: use `distinct_by(float_key)`.
#[doc(alias = "unique")]
pub fn distinct<I: IntoIterator<Item: HashKey + Clone>>(items: I) -> Distinct<I::IntoIter> {
    Distinct { items: items.into_iter().fuse(), seen: Numbering::default() }
}

/// Yields the first item with each key.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "bee", "asp"] |> distinct_by(_.chars().next()) |> to_vec), ["ant", "bee"]);
/// ```
///
/// It holds each distinct key.
#[doc(alias("distinctBy", "unique_by"))]
pub fn distinct_by<I, K, F>(key: F, items: I) -> DistinctBy<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    DistinctBy::new(key, items.into_iter())
}

/// Yields every occurrence of an item after its first: exactly what [`distinct`] drops.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("abcaca" |> chars |> duplicates |> to_vec), ['a', 'c', 'a']);
/// ```
///
/// It holds each distinct item.
#[doc(alias = "duplicate")]
pub fn duplicates<I: IntoIterator<Item: HashKey>>(items: I) -> Duplicates<I::IntoIter> {
    Duplicates { items: items.into_iter().fuse(), seen: Numbering::default() }
}

/// Yields the items and then `others`, each value once.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 1] |> union([2, 3]) |> to_vec), [1, 2, 3]);
/// ```
///
/// It holds each distinct value.
pub fn union<I, J>(others: J, items: I) -> Distinct<Chain<I::IntoIter, J::IntoIter>>
where
    I: IntoIterator<Item: HashKey + Clone>,
    J: IntoIterator<Item = I::Item>,
{
    distinct(items.into_iter().chain(others))
}

adaptor! {
    /// The iterator that [`distinct`] and [`union`] return.
    pub struct Distinct<I, T = <I as Iterator>::Item> { items: Fuse<I>, seen: Numbering<T> }
}

one_or_none! {
    by sift;
    impl<I> Iterator for Distinct<I> where [I: Iterator<Item: HashKey + Clone>] {
        fn step(item in I, seen) -> Option<I::Item> {
            let address = seen.search_by(&item, itself).err()?;
            seen.insert(address, item.clone(), itself);
            Some(item)
        }
    }
}

adaptor! {
    /// The iterator that [`distinct_by`] returns.
    pub struct DistinctBy<I, K, F> { items: Fuse<I>, seen: Numbering<K>, key: F }
}

impl<I: Iterator, K, F> DistinctBy<I, K, F> {
    pub(crate) fn new(key: F, items: I) -> Self {
        Self { items: items.fuse(), seen: Numbering::default(), key }
    }
}

one_or_none! {
    by sift;
    impl<I, K, F> Iterator for DistinctBy<I, K, F> where [I: Iterator, F: Keying<I::Item, Numbering<K>, Answer = bool>] {
        fn step(item in I, seen, key) -> Option<I::Item> { key.look_up(&item, seen).then_some(item) }
    }
}

adaptor! {
    /// The iterator that [`duplicates`] returns.
    pub struct Duplicates<I, T = <I as Iterator>::Item> { items: Fuse<I>, seen: Numbering<T> }
}

one_or_none! {
    by sift;
    impl<I> Iterator for Duplicates<I> where [I: Iterator<Item: HashKey>] {
        fn step(item in I, seen) -> Option<I::Item> { seen.add(item, itself).err().map(|(_, repeat)| repeat) }
    }
}
