//! Merging two sorted inputs. They are ranked as the sorts rank them, with NaN last.

use crate::support::{
    adaptors::adaptor,
    ranking::{Ascending, Direction},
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
    Merge { sides: Sides::new(items.into_iter(), others.into_iter()) }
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
    MergeBy { sides: Sides::new(items.into_iter(), others.into_iter()), key }
}

/// An input and its next item, which is pulled only when a comparison needs it.
#[derive(Clone)]
struct Side<I, K, T> {
    head: Option<(K, T)>,
    rest: Fuse<I>,
}

impl<I: Iterator<Item = T>, K, T> Side<I, K, T> {
    #[inline]
    fn peek(&mut self, key: impl FnOnce(&T) -> K) -> Option<&(K, T)> {
        if self.head.is_none() {
            self.head = self.rest.next().map(|item| (key(&item), item));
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

#[derive(Clone)]
struct Sides<I, J, K, T> {
    items: Side<I, K, T>,
    others: Side<J, K, T>,
}

impl<I: Iterator<Item = T>, J: Iterator<Item = T>, K, T> Sides<I, J, K, T> {
    fn new(items: I, others: J) -> Self {
        Self { items: Side { head: None, rest: items.fuse() }, others: Side { head: None, rest: others.fuse() } }
    }

    /// The next in order, or `None` once either side has ended. The other's next item is then its head.
    #[inline]
    fn contest(&mut self, mut key: impl FnMut(&T) -> K, precedes: impl Fn(&(K, T), &(K, T)) -> bool) -> Option<T> {
        let (item, other) = (self.items.peek(&mut key), self.others.peek(&mut key));
        let winner = if precedes(other?, item?) { self.others.head.take() } else { self.items.head.take() };
        winner.map(|(_, item)| item)
    }

    #[inline]
    fn next(&mut self, key: impl FnMut(&T) -> K, precedes: impl Fn(&(K, T), &(K, T)) -> bool) -> Option<T> {
        self.contest(key, precedes)
            .or_else(|| self.items.head.take().or_else(|| self.others.head.take()).map(|(_, item)| item))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::combine(self.items.size_hint(), self.others.size_hint(), usize::checked_add)
    }

    #[inline]
    fn fold<A>(
        mut self,
        mut key: impl FnMut(&T) -> K,
        precedes: impl Fn(&(K, T), &(K, T)) -> bool,
        mut folded: A,
        mut f: impl FnMut(A, T) -> A,
    ) -> A {
        while let Some(item) = self.contest(&mut key, &precedes) {
            folded = f(folded, item);
        }
        self.items.into_items().chain(self.others.into_items()).fold(folded, f)
    }
}

#[inline]
fn by_item<T: PartialOrd>(left: &((), T), right: &((), T)) -> bool {
    Ascending::precedes(&left.1, &right.1)
}

#[inline]
fn by_key<K: PartialOrd, T>(left: &(K, T), right: &(K, T)) -> bool {
    Ascending::precedes(&left.0, &right.0)
}

adaptor! {
    /// The iterator that [`merge`] returns.
    pub struct Merge<I, J> where [I: Iterator] { sides: Sides<I, J, (), I::Item> }
}

impl<I: Iterator<Item: PartialOrd>, J: Iterator<Item = I::Item>> Iterator for Merge<I, J> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.sides.next(|_| (), by_item)
    }

    fn size_hint(&self) -> SizeHint {
        self.sides.size_hint()
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(self, start: A, f: F) -> A {
        self.sides.fold(|_| (), by_item, start, f)
    }
}

adaptor! {
    /// The iterator that [`merge_by`] returns.
    pub struct MergeBy<I, J, K, F> where [I: Iterator] { sides: Sides<I, J, K, I::Item>, key: F }
}

impl<I, J, K, F> Iterator for MergeBy<I, J, K, F>
where
    I: Iterator,
    J: Iterator<Item = I::Item>,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.sides.next(&mut self.key, by_key)
    }

    fn size_hint(&self) -> SizeHint {
        self.sides.size_hint()
    }

    #[inline]
    fn fold<A, G: FnMut(A, I::Item) -> A>(self, start: A, f: G) -> A {
        self.sides.fold(self.key, by_key, start, f)
    }
}
