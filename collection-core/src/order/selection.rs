//! The first few in order, without holding the rest.

use crate::{
    keyed::values,
    support::{
        adaptors::{adaptor, delegate},
        deferred::Deferred,
        ranking::{Ascending, Descending, Direction},
        size_hint,
    },
};
use std::{hint::cold_path, vec};

/// Yields what `sort_by(key)` and then `take(n)` would, holding O(n) items. Each key is computed once.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["wasp", "bee", "hornet", "ant"] |> smallest_by(2, str::len) |> to_vec), ["bee", "ant"]);
/// ```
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
            let entries = items.map(|item: I::Item| (key(&item), item));
            values(leading::<D, K, I::Item>(n, entries)).collect::<Vec<I::Item>>().into_iter()
        };
        Self { inner: Deferred::new((n, key, items), predict, start) }
    }
}

/// Admits an entry only if it beats the `n`th best at the last cut, and cuts back to `n` whenever it holds twice that.
fn leading<D: Direction, K: PartialOrd, T>(n: usize, mut entries: impl Iterator<Item = (K, T)>) -> Vec<(K, T)> {
    let cut = |held: &mut Vec<(K, T)>| {
        held.sort_by(|(left, _): &(K, T), (right, _): &(K, T)| D::compare(left, right));
        held.truncate(n);
    };
    let mut held: Vec<(K, T)> = entries.by_ref().take(n).collect();
    cut(&mut held);
    if held.len() == n
        && let Some(bar) = held.pop()
    {
        // The entry to beat is kept out of `held` so that its key can stay in a register.
        let bar: (K, T) = entries.fold(bar, |bar: (K, T), entry: (K, T)| {
            if !D::precedes(&entry.0, &bar.0) {
                return bar;
            }
            cold_path();
            held.push(entry);
            if held.len() < 2 * n - 1 {
                return bar;
            }
            cut(&mut held);
            held.pop().unwrap_or(bar)
        });
        held.push(bar);
        cut(&mut held);
    }
    held
}
