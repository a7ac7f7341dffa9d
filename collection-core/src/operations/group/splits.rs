//! Groups of adjacent items whose boundaries depend on the items.

use crate::support::{
    adaptors::adaptor,
    gathering::gather_until,
    size_hint::{self, SizeHint},
};
use std::iter::Fuse;

/// Yields each run of equal neighbours as a `Vec`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 1, 2, 1] |> runs |> to_vec), [vec![1, 1], vec![2], vec![1]]);
/// ```
#[doc(alias = "group")]
pub fn runs<I: IntoIterator<Item: PartialEq>>(items: I) -> Runs<I::IntoIter> {
    Runs { groups: Opening::new(items) }
}

/// Yields each run of neighbours with equal keys as a `Vec`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 2, 5] |> runs_by(_ % 2) |> to_vec), [vec![1, 3], vec![2], vec![5]]);
/// ```
///
/// [`group_by`](super::group_by) also brings together items that are apart.
#[doc(alias = "chunk_by")]
pub fn runs_by<I, K, F>(key: F, items: I) -> RunsBy<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: PartialEq,
    F: FnMut(&I::Item) -> K,
{
    RunsBy { groups: Opening::new(items), latest: None, key }
}

/// Yields `Vec`s of the items, starting a new one at each item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// let result = pipe!("oneTwo" |> chars |> split_before(char::is_uppercase) |> map(join("")) |> to_vec);
/// assert_eq!(result, ["one", "Two"]);
/// ```
#[doc(alias = "split")]
pub fn split_before<I, P>(test: P, items: I) -> SplitBefore<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    SplitBefore { groups: Opening::new(items), test }
}

/// Yields `Vec`s of the items, ending one at each item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 0, 2, 3, 0] |> split_after(_ == 0) |> to_vec), [vec![1, 0], vec![2, 3, 0]]);
/// ```
#[doc(alias = "split")]
pub fn split_after<I, P>(test: P, items: I) -> Split<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Split { items: items.into_iter().fuse(), test, keeps_separator: true }
}

/// Yields `Vec`s of the items between those that pass `test`, which are dropped.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 0, 0, 2, 0] |> split_on(_ == 0) |> to_vec), [vec![1], vec![], vec![2]]);
/// ```
///
/// As with [`str::split_terminator`], a separator at the very end adds no empty group.
#[doc(alias("split", "explode"))]
pub fn split_on<I, P>(test: P, items: I) -> Split<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Split { items: items.into_iter().fuse(), test, keeps_separator: false }
}

/// Groups whose end shows only in the item that opens the next.
#[derive(Clone)]
struct Opening<I, T> {
    items: Fuse<I>,
    opener: Option<T>,
}

impl<I: Iterator<Item = T>, T> Opening<I, T> {
    fn new(items: impl IntoIterator<IntoIter = I>) -> Self {
        Self { items: items.into_iter().fuse(), opener: None }
    }

    /// `opens` sees every item once, the very first included, beside the group so far.
    #[inline]
    fn next_group(&mut self, mut opens: impl FnMut(&[T], &T) -> bool) -> Option<Vec<T>> {
        let mut group = Vec::new();
        if let Some(opener) = self.opener.take() {
            group.push(opener);
        }
        self.opener = gather_until(&mut group, &mut self.items, |group, item| opens(group, item) && !group.is_empty());
        (!group.is_empty()).then_some(group)
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::one_or_more(size_hint::plus(self.items.size_hint(), usize::from(self.opener.is_some())))
    }
}

adaptor! {
    /// The iterator that [`runs`] returns.
    pub struct Runs<I> where [I: Iterator] { groups: Opening<I, I::Item> }
}

impl<I: Iterator<Item: PartialEq>> Iterator for Runs<I> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.groups.next_group(|run, item| run.last() != Some(item))
    }

    fn size_hint(&self) -> SizeHint {
        self.groups.size_hint()
    }
}

adaptor! {
    /// The iterator that [`runs_by`] returns.
    pub struct RunsBy<I, K, F> where [I: Iterator] { groups: Opening<I, I::Item>, latest: Option<K>, key: F }
}

impl<I: Iterator, K: PartialEq, F: FnMut(&I::Item) -> K> Iterator for RunsBy<I, K, F> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.groups.next_group(|_, item| self.latest.replace((self.key)(item)) != self.latest)
    }

    fn size_hint(&self) -> SizeHint {
        self.groups.size_hint()
    }
}

adaptor! {
    /// The iterator that [`split_before`] returns.
    pub struct SplitBefore<I, P> where [I: Iterator] { groups: Opening<I, I::Item>, test: P }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SplitBefore<I, P> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.groups.next_group(|_, item| (self.test)(item))
    }

    fn size_hint(&self) -> SizeHint {
        self.groups.size_hint()
    }
}

adaptor! {
    /// The iterator that [`split_after`] and [`split_on`] return.
    pub struct Split<I, P> { items: Fuse<I>, test: P, keeps_separator: bool }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Split<I, P> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        let mut group = Vec::new();
        match gather_until(&mut group, &mut self.items, |_, item| (self.test)(item)) {
            Some(separator) if self.keeps_separator => group.push(separator),
            None if group.is_empty() => return None,
            _ => {}
        }
        Some(group)
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::one_or_more(self.items.size_hint())
    }
}
