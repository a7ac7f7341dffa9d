//! The first few in order, without holding the rest.

use super::{
    criteria::{ByStoredKey, Criterion},
    leading::leading,
};
use crate::support::comparing::{
    compared_key::Rank,
    ranking::{Ascending, Descending, Direction},
};
use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::Deferred,
    size_hint,
};
use std::{marker::PhantomData, vec};

/// Yields what `sort_by(key)` and then `take(n)` would, holding O(n) items. Each key is computed once.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["wasp", "bee", "hornet", "ant"] |> smallest_by(2, str::len) |> to_vec), ["bee", "ant"]);
/// ```
///
/// Asking for the first reads the whole input, at O(log `n`) an item.
#[doc(alias = "k_smallest_by_key")]
pub fn smallest_by<I, K, F>(n: usize, key: F, items: I) -> Leading<I::IntoIter, F>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    Leading::new(Ascending, n, key, items.into_iter())
}

/// Yields what `sort_by_desc(key)` and then `take(n)` would, holding O(n) items. Each key is computed once.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["wasp", "bee", "hornet", "ant"] |> largest_by(2, str::len) |> to_vec), ["hornet", "wasp"]);
/// ```
///
/// It costs what [`smallest_by`] does.
#[doc(alias = "k_largest_by_key")]
pub fn largest_by<I, K, F>(n: usize, key: F, items: I) -> Leading<I::IntoIter, F>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    Leading::new(Descending, n, key, items.into_iter())
}

adaptor! {
    /// The iterator that [`smallest_by`] and [`largest_by`] return.
    pub struct Leading<I, F, T = <I as Iterator>::Item> { inner: Deferred<(usize, F, I), vec::IntoIter<T>> }
}

delegate! {
    impl<I, F, T> DoubleEndedIterator for Leading<I, F, T> where [] { type Item = T; }
}

impl<I: ExactSizeIterator, F> ExactSizeIterator for Leading<I, F> {}

impl<I: Iterator, F: Rank<I::Item>> Leading<I, F> {
    pub(crate) fn new<D: Direction>(_: D, n: usize, key: F, items: I) -> Self {
        let predict = |(n, _, items): &(usize, F, I)| size_hint::at_most(items.size_hint(), *n);
        let start = |(n, key, items): (usize, F, I)| {
            let entries = leading(n, &mut ByStoredKey::<F, D>(key, PhantomData), items);
            Vec::from_iter(entries.into_iter().map(ByStoredKey::<F, D>::to_item)).into_iter()
        };
        Self { inner: Deferred::new((n, key, items), predict, start) }
    }
}
