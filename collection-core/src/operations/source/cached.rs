//! Reading one source many times.

use crate::support::iteration::size_hint::{self, SizeHint};
use core::{
    cell::RefCell,
    fmt::{self, Debug, Formatter},
    iter::{Chain, Fuse, FusedIterator},
};

/// Remembers items as they are pulled, so that a reference to the result can be iterated any number of times.
///
/// ```
/// # use collection_core::prelude::*;
/// let squares = pipe!(1.. |> map(_ * _) |> cache);
/// assert_eq!(pipe!(&squares |> take(2) |> to_vec), [1, 4]);
/// assert_eq!(pipe!(&squares |> take(3) |> to_vec), [1, 4, 9]);
/// ```
///
/// The source is pulled once per item, on demand. Readers get clones, and may be interleaved.
#[doc(alias("buffered", "squash", "compile"))]
pub fn cache<I: IntoIterator>(items: I) -> Cache<I::IntoIter> {
    Cache { seen: RefCell::new(Vec::new()), unseen: RefCell::new(items.into_iter().fuse()) }
}

/// A source and the items pulled from it so far, as [`cache`] returns them.
#[derive(Clone)]
#[must_use = "a cache pulls nothing until it is iterated"]
pub struct Cache<I, T = <I as Iterator>::Item> {
    seen: RefCell<Vec<T>>,
    unseen: RefCell<Fuse<I>>,
}

impl<I: Iterator<Item: Clone>> Cache<I> {
    /// Yields clones of the items, from the first.
    pub fn iter(&self) -> CacheIter<'_, I> {
        CacheIter { cache: self, position: 0 }
    }
}

impl<I: Iterator<Item: Debug>> Debug for Cache<I> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Cache").field("seen", &self.seen.borrow()).finish_non_exhaustive()
    }
}

impl<I: Iterator> IntoIterator for Cache<I> {
    type Item = I::Item;
    type IntoIter = Chain<std::vec::IntoIter<I::Item>, Fuse<I>>;

    fn into_iter(self) -> Self::IntoIter {
        self.seen.into_inner().into_iter().chain(self.unseen.into_inner())
    }
}

impl<'a, I: Iterator<Item: Clone>> IntoIterator for &'a Cache<I> {
    type Item = I::Item;
    type IntoIter = CacheIter<'a, I>;

    fn into_iter(self) -> CacheIter<'a, I> {
        self.iter()
    }
}

/// One reading of a [`Cache`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CacheIter<'a, I: Iterator> {
    cache: &'a Cache<I>,
    position: usize,
}

impl<I: Iterator> Clone for CacheIter<'_, I> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<I: Iterator> Debug for CacheIter<'_, I> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("CacheIter").field("position", &self.position).finish_non_exhaustive()
    }
}

impl<I: Iterator<Item: Clone>> Iterator for CacheIter<'_, I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let mut seen = self.cache.seen.borrow_mut();
        if self.position == seen.len() {
            seen.push(self.cache.unseen.borrow_mut().next()?);
        }
        self.position += 1;
        Some(seen[self.position - 1].clone())
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::plus(self.cache.unseen.borrow().size_hint(), self.cache.seen.borrow().len() - self.position)
    }
}

impl<I: ExactSizeIterator<Item: Clone>> ExactSizeIterator for CacheIter<'_, I> {}

impl<I: Iterator<Item: Clone>> FusedIterator for CacheIter<'_, I> {}
