//! The first few in order, without holding the rest.

use crate::support::{
    adaptors::{adaptor, delegate},
    deferred::Deferred,
    ranking::{Ascending, Descending, Direction},
    size_hint,
};
use std::vec;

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
    Leading::new::<Ascending, K>(n, key, items.into_iter())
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
    Leading::new::<Descending, K>(n, key, items.into_iter())
}

adaptor! {
    /// The iterator that [`smallest_by`] and [`largest_by`] return.
    pub struct Leading<I, F> where [I: Iterator] { inner: Deferred<(usize, F, I), vec::IntoIter<I::Item>> }
}

delegate! {
    impl<I, F> DoubleEndedIterator for Leading<I, F> where [I: Iterator] { type Item = I::Item; }
}

impl<I: ExactSizeIterator, F> ExactSizeIterator for Leading<I, F> {}

impl<I: Iterator, F> Leading<I, F> {
    fn new<D: Direction, K: PartialOrd>(n: usize, key: F, items: I) -> Self
    where
        F: FnMut(&I::Item) -> K,
    {
        let predict = |(n, _, items): &(usize, F, I)| size_hint::at_most(items.size_hint(), *n);
        let start = |(n, mut key, items): (usize, F, I)| {
            let entries = items.map(|item| (key(&item), item));
            leading::<D, K, I::Item>(n, entries).into_iter()
        };
        Self { inner: Deferred::new((n, key, items), predict, start) }
    }
}

/// The first `n` entries in order. Those that beat the n-th best so far gather until there are `2 * n`, and are then
/// cut back to `n`, which takes linear time.
fn leading<D: Direction, K: PartialOrd, T>(n: usize, mut entries: impl Iterator<Item = (K, T)>) -> Vec<T> {
    let Some(last) = n.checked_sub(1) else { return Vec::new() };
    // The order of arrival breaks ties, since selection is not stable.
    let in_order = |(left_arrival, left): &(usize, (K, T)), (right_arrival, right): &(usize, (K, T))| {
        D::compare(&left.0, &right.0).then(left_arrival.cmp(right_arrival))
    };
    let mut held: Vec<(usize, (K, T))> = entries.by_ref().take(n).enumerate().collect();
    let mut arrivals = held.len()..;
    let mut has_more = held.len() == n;
    while has_more {
        held.select_nth_unstable_by(last, in_order);
        held.truncate(n);
        while has_more && held.len() - n < n {
            let (_, (bar, _)) = &held[last];
            let better = entries.find(|(key, _)| D::precedes(key, bar));
            has_more = better.is_some();
            held.extend(arrivals.next().zip(better));
        }
    }
    held.sort_unstable_by(in_order);
    held.into_iter().take(n).map(|(_, (_, item))| item).collect()
}
