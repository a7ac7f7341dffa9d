//! Operations that put clones of one value among the items.

use crate::support::arguments::require_positive;
use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use core::{
    iter::{self, Fuse},
    mem,
};

/// Yields the items with `separator` between each two.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> intersperse(0) |> to_vec), [1, 0, 2, 0, 3]);
/// ```
pub fn intersperse<I: IntoIterator<Item: Clone>>(separator: I::Item, items: I) -> Intersperse<I::IntoIter> {
    Intersperse { items: items.into_iter().fuse(), separator, started: false, waiting: None }
}

/// Yields the items with `separator` after every `n` of them, but never at the end.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("1234567" |> chars |> intersperse_every(3, ' ') |> join("")), "123 456 7");
/// ```
///
/// # Panics
///
/// If `n` is 0.
#[doc(alias = "intersperse")]
#[track_caller]
pub fn intersperse_every<I>(n: usize, separator: I::Item, items: I) -> IntersperseEvery<I::IntoIter>
where
    I: IntoIterator<Item: Clone>,
{
    require_positive("intersperse_every", "group size `n`", n);
    IntersperseEvery { items: items.into_iter().fuse(), separator, every: n, until_separator: n, waiting: None }
}

/// Yields the items, then `filler` until there have been `length`. A longer input is not shortened.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> pad(4, 0) |> to_vec), [1, 2, 0, 0]);
/// ```
#[doc(alias = "pad_using")]
pub fn pad<I: IntoIterator<Item: Clone>>(length: usize, filler: I::Item, items: I) -> Pad<I::IntoIter> {
    Pad { items: items.into_iter().fuse(), filler, owed: length }
}

adaptor! {
    /// The iterator that [`intersperse`] returns.
    pub struct Intersperse<I, T = <I as Iterator>::Item> {
        items: Fuse<I>,
        separator: T,
        started: bool,
        /// The item that follows the separator just yielded.
        waiting: Option<T>,
    }
}

impl<I: Iterator<Item: Clone>> Iterator for Intersperse<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.waiting.is_some() {
            return self.waiting.take();
        }
        if !mem::replace(&mut self.started, true) {
            return self.items.next();
        }
        self.waiting = Some(self.items.next()?);
        Some(self.separator.clone())
    }

    fn size_hint(&self) -> SizeHint {
        let with_separators = |length: usize| length.checked_add(length.saturating_sub(usize::from(!self.started)));
        size_hint::plus(size_hint::map(self.items.size_hint(), with_separators), usize::from(self.waiting.is_some()))
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, start: A, mut f: F) -> A {
        let first = if self.started { self.waiting } else { self.items.next() };
        let start = first.into_iter().fold(start, &mut f);
        self.items.fold(start, |folded, item| {
            let folded = f(folded, self.separator.clone());
            f(folded, item)
        })
    }
}

adaptor! {
    /// The iterator that [`intersperse_every`] returns.
    pub struct IntersperseEvery<I, T = <I as Iterator>::Item> {
        items: Fuse<I>,
        separator: T,
        every: usize,
        /// How many more items are to be pulled before the one that a separator precedes.
        until_separator: usize,
        /// The item whose existence called for the separator just yielded.
        waiting: Option<T>,
    }
}

impl<I: Iterator<Item: Clone>> Iterator for IntersperseEvery<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.waiting.is_some() {
            return self.waiting.take();
        }
        let item = self.items.next()?;
        if self.until_separator > 0 {
            self.until_separator -= 1;
            return Some(item);
        }
        (self.waiting, self.until_separator) = (Some(item), self.every - 1);
        Some(self.separator.clone())
    }

    fn size_hint(&self) -> SizeHint {
        let with_separators =
            |length: usize| length.checked_add(length.saturating_sub(self.until_separator).div_ceil(self.every));
        size_hint::plus(size_hint::map(self.items.size_hint(), with_separators), usize::from(self.waiting.is_some()))
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, start: A, mut f: F) -> A {
        let start = self.waiting.into_iter().fold(start, &mut f);
        self.items.fold(start, |mut folded, item| {
            if self.until_separator == 0 {
                self.until_separator = self.every;
                folded = f(folded, self.separator.clone());
            }
            self.until_separator -= 1;
            f(folded, item)
        })
    }
}

adaptor! {
    /// The iterator that [`pad`] returns.
    pub struct Pad<I, T = <I as Iterator>::Item> {
        items: Fuse<I>,
        filler: T,
        /// The least number of items still to be yielded.
        owed: usize,
    }
}

impl<I: Iterator<Item: Clone>> Iterator for Pad<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        let item = self.items.next().or_else(|| (self.owed > 0).then(|| self.filler.clone()));
        self.owed = self.owed.saturating_sub(1);
        item
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::map(self.items.size_hint(), |length| Some(length.max(self.owed)))
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(self, start: A, mut f: F) -> A {
        let step = |(folded, yielded): (A, usize), item: I::Item| (f(folded, item), yielded + 1);
        let (folded, yielded) = self.items.fold((start, 0), step);
        iter::repeat_n(self.filler, self.owed.saturating_sub(yielded)).fold(folded, f)
    }
}

impl<I: DoubleEndedIterator<Item: Clone> + ExactSizeIterator> DoubleEndedIterator for Pad<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let is_filler = self.owed > self.items.len();
        self.owed = self.owed.saturating_sub(1);
        if is_filler { Some(self.filler.clone()) } else { self.items.next_back() }
    }
}

impl<I: ExactSizeIterator<Item: Clone>> ExactSizeIterator for Pad<I> {}
