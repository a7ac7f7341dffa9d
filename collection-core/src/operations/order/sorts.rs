//! The sorts.

use super::{
    criteria::{ByBorrowedKey, ByComparator, ByValue},
    keyed_sort::KeyedSort,
    lazy_sort::{Bounded, LazySort},
};
use crate::support::comparing::{
    compared_key::Rank,
    ranking::{Ascending, Descending},
};
use crate::support::iteration::adaptors::{adaptor, delegate};
use std::{cmp::Ordering, marker::PhantomData};

/// Yields the items from least to greatest, with NaN last. Equal items keep their order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([2.5, 7.0, -1.0] |> sort |> to_vec), [-1.0, 2.5, 7.0]);
/// ```
///
/// Like every sort here it is lazy: asking for the first item reads and holds the whole input, and reading k of n items
/// takes O(n + k log k) expected time. As with [`slice::sort_by`], an order that is not total (NaN aside) gives an
/// unspecified order or a panic.
#[doc(alias = "sorted")]
pub fn sort<I: IntoIterator<Item: PartialOrd>>(items: I) -> Sort<I::IntoIter> {
    Sort { inner: LazySort::new(ByValue(PhantomData), items) }
}

/// Yields the items from greatest to least, with NaN last. Equal items keep their order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 2] |> sort_desc |> to_vec), [3, 2, 1]);
/// ```
#[doc(alias("sortedDescending", "sortDescending"))]
pub fn sort_desc<I: IntoIterator<Item: PartialOrd>>(items: I) -> SortDesc<I::IntoIter> {
    SortDesc { inner: LazySort::new(ByValue(PhantomData), items) }
}

/// Yields the items from the least key to the greatest, with NaN last. Items with equal keys keep their order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["wasp", "bee", "ant"] |> sort_by(str::len) |> to_vec), ["bee", "ant", "wasp"]);
/// ```
///
/// A key that owns memory, such as a `String`, is computed once per item. Any other is computed for each comparison,
/// which is faster for a field; pair the items with a costly one first, and sort by that part.
#[doc(alias("sortBy", "sortedBy", "sorted_by_key"))]
pub fn sort_by<I, K, F>(key: F, items: I) -> SortBy<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    SortBy::new(key, items.into_iter())
}

/// Like [`sort_by`], from the greatest key to the least. NaN is still last, and equal keys still keep their order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["bee", "wasp", "ant"] |> sort_by_desc(str::len) |> to_vec), ["wasp", "bee", "ant"]);
/// ```
#[doc(alias("sortBy", "sortedByDescending", "sortByDescending"))]
pub fn sort_by_desc<I, K, F>(key: F, items: I) -> SortByDesc<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    SortByDesc::new(key, items.into_iter())
}

/// Like [`sort_by`], for a key that is borrowed from an owned item.
///
/// ```
/// # use collection_core::prelude::*;
/// let stock = [(String::from("pear"), 1), (String::from("fig"), 2)];
/// assert_eq!(pipe!(stock |> sort_by_ref(&_.0) |> values |> to_vec), [2, 1]);
/// ```
pub fn sort_by_ref<I, K, F>(key: F, items: I) -> SortByRef<I::IntoIter, F>
where
    I: IntoIterator,
    K: PartialOrd + ?Sized,
    F: for<'a> FnMut(&'a I::Item) -> &'a K,
{
    SortByRef { inner: LazySort::new(ByBorrowedKey(key, PhantomData), items) }
}

/// Yields the items in the order that `compare` gives. Equal items keep their order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["bb", "a", "cc"] |> sort_with(|a, b| b.len().cmp(&a.len())) |> to_vec), ["bb", "cc", "a"]);
/// ```
///
/// This is also the way to sort with a locale's collator.
#[doc(alias("sortedWith", "sortWith", "sorted_by"))]
pub fn sort_with<I, F>(compare: F, items: I) -> SortWith<I::IntoIter, F>
where
    I: IntoIterator,
    F: FnMut(&I::Item, &I::Item) -> Ordering,
{
    SortWith { inner: LazySort::new(ByComparator(compare), items) }
}

impl<I: Iterator, K, F: Rank<I::Item, Key = K>> SortBy<I, K, F> {
    pub(crate) fn new(key: F, items: I) -> Self {
        Self { inner: KeyedSort::new(key, items) }
    }
}

impl<I: Iterator, K, F: Rank<I::Item, Key = K>> SortByDesc<I, K, F> {
    pub(crate) fn new(key: F, items: I) -> Self {
        Self { inner: KeyedSort::new(key, items) }
    }
}

macro_rules! sorted_iterator {
    ($(#[$doc:meta])* $name:ident<$($param:ident),+>($inner:ty) where $($bounds:tt)*) => {
        adaptor! {
            $(#[$doc])*
            pub struct $name<$($param,)+ T = <I as Iterator>::Item> { inner: $inner }
        }

        delegate! {
            impl<$($param),+> DoubleEndedIterator for $name<$($param),+> where [I: Iterator, $($bounds)*] {
                type Item = I::Item;
            }
        }

        impl<$($param),+> ExactSizeIterator for $name<$($param),+> where I: ExactSizeIterator, Self: Iterator {}

        impl<$($param),+> Bounded for $name<$($param),+> where I: Iterator, $($bounds)* {
            fn bound(&mut self, most: usize) {
                self.inner.bound(most);
            }
        }
    };
}

sorted_iterator! {
    /// The iterator that [`sort`] returns.
    Sort<I>(LazySort<I, T, ByValue<Ascending>>) where I::Item: PartialOrd
}

sorted_iterator! {
    /// The iterator that [`sort_desc`] returns.
    SortDesc<I>(LazySort<I, T, ByValue<Descending>>) where I::Item: PartialOrd
}

sorted_iterator! {
    /// The iterator that [`sort_by`] returns.
    SortBy<I, K, F>(KeyedSort<I, T, K, F, Ascending>) where F: Rank<I::Item, Key = K>
}

sorted_iterator! {
    /// The iterator that [`sort_by_desc`] returns.
    SortByDesc<I, K, F>(KeyedSort<I, T, K, F, Descending>) where F: Rank<I::Item, Key = K>
}

sorted_iterator! {
    /// The iterator that [`sort_with`] returns.
    SortWith<I, F>(LazySort<I, T, ByComparator<F>>) where F: FnMut(&I::Item, &I::Item) -> Ordering
}

adaptor! {
    /// The iterator that [`sort_by_ref`] returns.
    pub struct SortByRef<I, F, T = <I as Iterator>::Item> { inner: LazySort<I, T, ByBorrowedKey<F, Ascending>> }
}

delegate! {
    impl<I, K, F> DoubleEndedIterator for SortByRef<I, F>
    where [I: Iterator, K: PartialOrd + ?Sized, F: FnMut(&I::Item) -> &K] { type Item = I::Item; }
}

impl<I: ExactSizeIterator, F> ExactSizeIterator for SortByRef<I, F> where Self: Iterator {}

impl<I: Iterator, K: PartialOrd + ?Sized, F: FnMut(&I::Item) -> &K> Bounded for SortByRef<I, F> {
    fn bound(&mut self, most: usize) {
        self.inner.bound(most);
    }
}
