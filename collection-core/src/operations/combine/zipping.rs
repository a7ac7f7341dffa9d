//! Two inputs side by side.

use crate::support::iteration::{
    adaptors::{adaptor, delegate, one_for_one},
    size_hint::{self, SizeHint},
};
use core::iter::{Fuse, Zip};
use itertools::{EitherOrBoth, Itertools};

/// Yields `(item, other)` until either input runs out.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> zip(['a', 'b']) |> to_vec), [(1, 'a'), (2, 'b')]);
/// ```
pub fn zip<I: IntoIterator, J: IntoIterator>(others: J, items: I) -> Zip<I::IntoIter, J::IntoIter> {
    items.into_iter().zip(others)
}

/// Yields `f(item, other)` until either input runs out.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([5, 7] |> zip_with([3, 4], |a, b| a - b) |> to_vec), [2, 3]);
/// ```
#[doc(alias = "zipWith")]
pub fn zip_with<I, J, U, F>(others: J, f: F, items: I) -> ZipWith<I::IntoIter, J::IntoIter, F>
where
    I: IntoIterator,
    J: IntoIterator,
    F: FnMut(I::Item, J::Item) -> U,
{
    ZipWith { items: items.into_iter().fuse().zip(others.into_iter().fuse()), f }
}

/// Yields `(item, other)` until both inputs run out, with `None` for the one that has.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=2 |> zip_longest(['a']) |> to_vec), [(Some(1), Some('a')), (Some(2), None)]);
/// ```
#[doc(alias = "zip")]
pub fn zip_longest<I: IntoIterator, J: IntoIterator>(others: J, items: I) -> ZipLongest<I::IntoIter, J::IntoIter> {
    ZipLongest { inner: AsOptions { items: items.into_iter().zip_longest(others) } }
}

/// Yields every `(item, other)`, with `others` changing fastest.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> cartesian(['a', 'b']) |> to_vec), [(1, 'a'), (1, 'b'), (2, 'a'), (2, 'b')]);
/// ```
///
/// The iterator of `others` is cloned for each item, so a borrowed collection is cheaper than an owned one.
#[doc(alias("product", "cartesian_product"))]
pub fn cartesian<I, J>(others: J, items: I) -> Cartesian<I::IntoIter, J::IntoIter>
where
    I: IntoIterator<Item: Clone>,
    J: IntoIterator<IntoIter: Clone>,
{
    Cartesian { items: items.into_iter().fuse(), others: Some(others.into_iter()), row: None }
}

adaptor! {
    /// The iterator that [`zip_with`] returns.
    pub struct ZipWith<I, J, F> { items: Zip<Fuse<I>, Fuse<J>>, f: F }
}

one_for_one! {
    impl<I, J, U, F> Iterator for ZipWith<I, J, F>
    where [I: Iterator, J: Iterator, F: FnMut(I::Item, J::Item) -> U] {
        fn step(pair in Zip<Fuse<I>, Fuse<J>>, f) -> U { f(pair.0, pair.1) }
    }
}

impl<I, J, U, F> DoubleEndedIterator for ZipWith<I, J, F>
where
    I: DoubleEndedIterator + ExactSizeIterator,
    J: DoubleEndedIterator + ExactSizeIterator,
    F: FnMut(I::Item, J::Item) -> U,
{
    fn next_back(&mut self) -> Option<U> {
        self.items.next_back().map(|(item, other)| (self.f)(item, other))
    }
}

adaptor! {
    /// The iterator that [`zip_longest`] returns.
    pub struct ZipLongest<I, J> { inner: AsOptions<itertools::ZipLongest<I, J>> }
}

delegate! {
    impl<I, J> Iterator for ZipLongest<I, J> where [I: Iterator, J: Iterator] {
        type Item = (Option<I::Item>, Option<J::Item>);
    }
}

impl<I, J> DoubleEndedIterator for ZipLongest<I, J>
where
    I: DoubleEndedIterator + ExactSizeIterator,
    J: DoubleEndedIterator + ExactSizeIterator,
{
    fn next_back(&mut self) -> Option<Self::Item> {
        self.inner.next_back()
    }
}

impl<I: ExactSizeIterator, J: ExactSizeIterator> ExactSizeIterator for ZipLongest<I, J> {}

#[derive(Clone)]
struct AsOptions<I> {
    items: I,
}

one_for_one! {
    impl<I, T, U> DoubleEndedIterator for AsOptions<I> where [I: Iterator<Item = EitherOrBoth<T, U>>] {
        fn step(sides in I) -> (Option<T>, Option<U>) { sides.left_and_right() }
    }
}

adaptor! {
    /// The iterator that [`cartesian`] returns.
    pub struct Cartesian<I, J, T = <I as Iterator>::Item> {
        items: Fuse<I>,
        /// `None` once they have proved empty, which ends the product even of endless items.
        others: Option<J>,
        /// The current item, and the others that it has still to meet.
        row: Option<(T, J)>,
    }
}

impl<I: Iterator<Item: Clone>, J: Iterator + Clone> Iterator for Cartesian<I, J> {
    type Item = (I::Item, J::Item);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some((item, unmet)) = &mut self.row
            && let Some(other) = unmet.next()
        {
            return Some((item.clone(), other));
        }
        self.row = None;
        let mut unmet = self.others.clone()?;
        let item = self.items.next()?;
        let Some(other) = unmet.next() else {
            self.others = None;
            return None;
        };
        self.row = Some((item.clone(), unmet));
        Some((item, other))
    }

    fn size_hint(&self) -> SizeHint {
        let others = self.others.as_ref().map_or(size_hint::ENDED, J::size_hint);
        let this_row = self.row.as_ref().map_or(size_hint::ENDED, |(_, unmet)| unmet.size_hint());
        size_hint::combine(
            this_row,
            size_hint::combine(self.items.size_hint(), others, usize::checked_mul),
            usize::checked_add,
        )
    }

    #[inline]
    fn fold<A, F: FnMut(A, Self::Item) -> A>(self, mut folded: A, mut f: F) -> A {
        if let Some((item, unmet)) = self.row {
            folded = unmet.fold(folded, |folded, other| f(folded, (item.clone(), other)));
        }
        let Some(others) = self.others else { return folded };
        // Each row is folded whole, so that the compiler sees the same loop every time.
        for item in self.items {
            let mut is_empty = true;
            folded = others.clone().fold(folded, |folded, other| {
                is_empty = false;
                f(folded, (item.clone(), other))
            });
            if is_empty {
                break;
            }
        }
        folded
    }
}
