//! Stretches that start or end where a test says.

use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use core::iter::{Fuse, SkipWhile, TakeWhile};

/// Yields items as long as they pass `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3, 1] |> take_while(_ < 3) |> to_vec), [1, 2]);
/// ```
#[doc(alias("takeWhile", "retainWhile"))]
pub fn take_while<I, P>(test: P, items: I) -> TakeWhile<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    items.into_iter().take_while(test)
}

/// Yields the items from the first that fails `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3, 1] |> skip_while(_ < 3) |> to_vec), [3, 1]);
/// ```
#[doc(alias("dropWhile", "removeWhile"))]
pub fn skip_while<I, P>(test: P, items: I) -> SkipWhile<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    items.into_iter().skip_while(test)
}

/// Yields the items from the first that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3, 1] |> since(_ % 2 == 0) |> to_vec), [2, 3, 1]);
/// ```
pub fn since<I, P>(test: P, items: I) -> Since<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Since { items: items.into_iter().fuse(), test: Some(test) }
}

/// Yields items up to and including the first that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 3, 4, 5] |> until(_ % 2 == 0) |> to_vec), [1, 3, 4]);
/// ```
///
/// [`stop_when`] leaves that item out.
#[doc(alias = "take_while_inclusive")]
pub fn until<I, P>(test: P, items: I) -> Until<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Until { items: items.into_iter(), test, ended: false }
}

/// Yields the items before the first that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([10, 20, 50, 1] |> stop_when(_ > 30) |> to_vec), [10, 20]);
/// ```
///
/// [`until`] yields that item too.
#[doc(alias = "stopWhen")]
pub fn stop_when<I, P>(test: P, items: I) -> StopWhen<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    StopWhen { inner: until(test, items) }
}

adaptor! {
    /// The iterator that [`since`] returns.
    pub struct Since<I, P> {
        items: Fuse<I>,
        /// `None` once the search for the first item has begun.
        test: Option<P>,
    }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Since<I, P> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        match self.test.take() {
            Some(test) => self.items.find(test),
            None => self.items.next(),
        }
    }

    fn size_hint(&self) -> SizeHint {
        if self.test.is_some() { size_hint::or_fewer(self.items.size_hint()) } else { self.items.size_hint() }
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, start: A, mut f: F) -> A {
        let start = self.next().into_iter().fold(start, &mut f);
        self.items.fold(start, f)
    }
}

adaptor! {
    /// The iterator that [`until`] returns.
    pub struct Until<I, P> { items: I, test: P, ended: bool }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Until<I, P> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.ended {
            return None;
        }
        let item = self.items.next();
        self.ended = item.as_ref().is_none_or(&mut self.test);
        item
    }

    fn size_hint(&self) -> SizeHint {
        if self.ended { size_hint::ENDED } else { size_hint::one_or_more(self.items.size_hint()) }
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, start: A, mut f: F) -> A {
        if self.ended {
            return start;
        }
        let (Ok(folded) | Err(folded)) = self.items.try_fold(start, |folded, item| {
            let is_last = (self.test)(&item);
            let folded = f(folded, item);
            if is_last { Err(folded) } else { Ok(folded) }
        });
        folded
    }
}

adaptor! {
    /// The iterator that [`stop_when`] returns.
    pub struct StopWhen<I, P> { inner: Until<I, P> }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for StopWhen<I, P> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.inner.next().filter(|_| !self.inner.ended)
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::or_fewer(self.inner.size_hint())
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(self, start: A, f: F) -> A {
        let Until { items, mut test, ended } = self.inner;
        if ended { start } else { items.take_while(|item| !test(item)).fold(start, f) }
    }
}
