//! Merging two sorted inputs. They are ranked as the sorts rank them, with NaN last.

use crate::support::comparing::{
    compared_key::{ByItem, Rank},
    ranking::{Ascending, Direction},
};
use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    size_hint::{self, SizeHint},
};
use core::iter::Fuse;

/// Yields the items and `others` in ascending order, given that each is in that order. Among equals, items come first.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 4] |> merge([2, 3, 9]) |> to_vec), [1, 2, 3, 4, 9]);
/// ```
#[doc(alias = "merge_sorted")]
pub fn merge<I, J>(others: J, items: I) -> Merge<I::IntoIter, J::IntoIter>
where
    I: IntoIterator<Item: PartialOrd>,
    J: IntoIterator<Item = I::Item>,
{
    Merge { inner: Sides::new(others.into_iter(), ByItem, items.into_iter()) }
}

/// Like [`merge`], for inputs that are in the order of `key`, which is called at most once for each item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a", "ccc"] |> merge_by(["b", "dd"], _.len()) |> to_vec), ["a", "b", "dd", "ccc"]);
/// ```
#[doc(alias = "merge_by_key")]
pub fn merge_by<I, J, K, F>(others: J, key: F, items: I) -> MergeBy<I::IntoIter, J::IntoIter, K, F>
where
    I: IntoIterator,
    J: IntoIterator<Item = I::Item>,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    MergeBy::new(others.into_iter(), key, items.into_iter())
}

/// An input and its next item, which is pulled only when a comparison needs it.
#[derive(Clone)]
struct Side<I, K, T> {
    head: Option<(K, T)>,
    rest: Fuse<I>,
}

impl<I: Iterator<Item = T>, K, T> Side<I, K, T> {
    #[inline]
    fn peek(&mut self, rank: &mut impl Rank<T, Key = K>) -> Option<&(K, T)> {
        if self.head.is_none() {
            self.head = self.rest.next().map(|item| rank.keyed(item));
        }
        self.head.as_ref()
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::plus(self.rest.size_hint(), usize::from(self.head.is_some()))
    }

    fn into_items(self) -> impl Iterator<Item = T> {
        self.head.map(|(_, item)| item).into_iter().chain(self.rest)
    }
}

adaptor! {
    /// The iterator that [`merge`] returns.
    pub struct Merge<I, J, T = <I as Iterator>::Item> { inner: Sides<I, J, (), T, ByItem> }
}

delegate! {
    impl<I, J> Iterator for Merge<I, J> where [I: Iterator<Item: PartialOrd>, J: Iterator<Item = I::Item>] {
        type Item = I::Item;
    }
}

adaptor! {
    /// The iterator that [`merge_by`] returns.
    pub struct MergeBy<I, J, K, F, T = <I as Iterator>::Item> { inner: Sides<I, J, K, T, F> }
}

impl<I: Iterator, J: Iterator, K, F> MergeBy<I, J, K, F> {
    pub(crate) fn new(others: J, key: F, items: I) -> Self {
        Self { inner: Sides::new(others, key, items) }
    }
}

delegate! {
    impl<I, J, K, F> Iterator for MergeBy<I, J, K, F>
    where [I: Iterator, J: Iterator<Item = I::Item>, F: Rank<I::Item, Key = K>] { type Item = I::Item; }
}

#[derive(Clone)]
struct Sides<I, J, K, T, R> {
    items: Side<I, K, T>,
    others: Side<J, K, T>,
    rank: R,
}

impl<I: Iterator, J: Iterator, K, T, R> Sides<I, J, K, T, R> {
    fn new(others: J, rank: R, items: I) -> Self {
        Self { items: Side { head: None, rest: items.fuse() }, others: Side { head: None, rest: others.fuse() }, rank }
    }
}

impl<I: Iterator<Item = T>, J: Iterator<Item = T>, K, T, R: Rank<T, Key = K>> Sides<I, J, K, T, R> {
    /// The next in order, or `None` once either side has ended. The other's next item is then its head.
    #[inline]
    fn contest(&mut self) -> Option<T> {
        let (item, other) = (self.items.peek(&mut self.rank), self.others.peek(&mut self.rank));
        let other_is_first = Ascending::precedes_by(|left, right| self.rank.relate_keyed(left, right), other?, item?);
        let winner = if other_is_first { self.others.head.take() } else { self.items.head.take() };
        winner.map(|(_, item)| item)
    }
}

impl<I: Iterator<Item = T>, J: Iterator<Item = T>, K, T, R: Rank<T, Key = K>> Iterator for Sides<I, J, K, T, R> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.contest().or_else(|| self.items.head.take().or_else(|| self.others.head.take()).map(|(_, item)| item))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::combine(self.items.size_hint(), self.others.size_hint(), usize::checked_add)
    }

    #[inline]
    fn fold<A, F: FnMut(A, T) -> A>(mut self, mut folded: A, mut f: F) -> A {
        while let Some(item) = self.contest() {
            folded = f(folded, item);
        }
        self.items.into_items().chain(self.others.into_items()).fold(folded, f)
    }
}
