//! Selection by whether an item repeats the one before it.

use crate::support::iteration::adaptors::{adaptor, one_or_none};
use crate::support::tables::viewed_key::Keying;
use core::iter::Fuse;

/// Yields the first of each run of equal items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 1, 2, 1] |> dedup |> to_vec), [1, 2, 1]);
/// ```
///
/// It keeps a clone of the item that it last yielded, so that it need not read ahead.
#[doc(alias("distinctUntilChanged", "uniq"))]
pub fn dedup<I: IntoIterator<Item: PartialEq + Clone>>(items: I) -> Dedup<I::IntoIter> {
    Dedup { items: items.into_iter().fuse(), last: None }
}

/// Yields the first of each run of items with equal keys.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "bee", "wasp", "fly"] |> dedup_by(_.len()) |> to_vec), ["ant", "wasp", "fly"]);
/// ```
#[doc(alias("dedup_by_key", "distinctUntilChangedBy"))]
pub fn dedup_by<I, K, F>(key: F, items: I) -> DedupBy<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: PartialEq,
    F: FnMut(&I::Item) -> K,
{
    DedupBy::new(key, items.into_iter())
}

/// Yields the items, less each one for which `repeats(before, item)` holds of it and the one before it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3, 7, 8] |> dedup_with(|before, n| n - before <= 1) |> to_vec), [1, 7]);
/// ```
///
/// `before` is the item's neighbour in the input, whether or not that was yielded, so these are the first of each of
/// the runs of `runs_with`. An item that is yielded is cloned, so that there is no need to read ahead.
pub fn dedup_with<I, P>(repeats: P, items: I) -> DedupWith<I::IntoIter, P>
where
    I: IntoIterator<Item: Clone>,
    P: FnMut(&I::Item, &I::Item) -> bool,
{
    DedupWith { items: items.into_iter().fuse(), before: None, repeats }
}

adaptor! {
    /// The iterator that [`dedup`] returns.
    pub struct Dedup<I, T = <I as Iterator>::Item> { items: Fuse<I>, last: Option<T> }
}

one_or_none! {
    impl<I> Iterator for Dedup<I> where [I: Iterator<Item: PartialEq + Clone>] {
        fn step(item in I, last) -> Option<I::Item> {
            (last.as_ref() != Some(&item)).then(|| {
                *last = Some(item.clone());
                item
            })
        }
    }
}

adaptor! {
    /// The iterator that [`dedup_by`] returns.
    pub struct DedupBy<I, K, F> { items: Fuse<I>, last: Option<K>, key: F }
}

impl<I: Iterator, K, F> DedupBy<I, K, F> {
    pub(crate) fn new(key: F, items: I) -> Self {
        Self { items: items.fuse(), last: None, key }
    }
}

one_or_none! {
    impl<I, K, F> Iterator for DedupBy<I, K, F> where [I: Iterator, F: Keying<I::Item, Option<K>, Answer = bool>] {
        fn step(item in I, last, key) -> Option<I::Item> { key.look_up(&item, last).then_some(item) }
    }
}

adaptor! {
    /// The iterator that [`dedup_with`] returns.
    pub struct DedupWith<I, P, T = <I as Iterator>::Item> { items: Fuse<I>, before: Option<T>, repeats: P }
}

one_or_none! {
    impl<I, P> Iterator for DedupWith<I, P> where [I: Iterator<Item: Clone>, P: FnMut(&I::Item, &I::Item) -> bool] {
        fn step(item in I, before, repeats) -> Option<I::Item> {
            let is_new = before.as_ref().is_none_or(|before| !repeats(before, &item));
            let item = before.insert(item);
            is_new.then(|| item.clone())
        }
    }
}
