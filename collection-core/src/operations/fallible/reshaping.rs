//! Turning each value into none or many, while the errors pass through.

use super::outcome::Outcome;
use crate::support::iteration::{
    adaptors::{adaptor, one_or_none},
    size_hint::{self, SizeHint},
};
use core::iter::Fuse;

/// Yields `Ok` of each `Some` that `f` gives for a value, and each error unchanged.
///
/// ```
/// # use collection_core::prelude::*;
/// let numbers = pipe!([Ok("1"), Ok("x"), Err('e')] |> filter_map_ok(_.parse::<u8>().ok()) |> to_vec);
/// assert_eq!(numbers, [Ok(1), Err('e')]);
/// ```
#[doc(alias = "try_filter_map")]
pub fn filter_map_ok<I, T, U, F>(f: F, items: I) -> FilterMapOk<I::IntoIter, F>
where
    I: IntoIterator<Item: Outcome<Value = T>>,
    F: FnMut(T) -> Option<U>,
{
    FilterMapOk { items: items.into_iter().fuse(), f }
}

/// Yields `Ok` of each item of each value, and each error unchanged.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([Ok(vec![1, 2]), Err('e')] |> flatten_ok |> to_vec), [Ok(1), Ok(2), Err('e')]);
/// ```
#[doc(alias = "try_flatten")]
pub fn flatten_ok<I, R>(items: I) -> FlattenOk<I::IntoIter, R>
where
    I: IntoIterator<Item: Outcome<Value: IntoIterator<IntoIter = R>>>,
{
    FlattenOk { items: items.into_iter().fuse(), front: None, back: None }
}

adaptor! {
    /// The iterator that [`filter_map_ok`] returns.
    pub struct FilterMapOk<I, F> { items: Fuse<I>, f: F }
}

one_or_none! {
    impl<I, T, U, E, F> DoubleEndedIterator for FilterMapOk<I, F>
    where [I: Iterator<Item: Outcome<Value = T, Error = E>>, F: FnMut(T) -> Option<U>] {
        fn step(item in I, f) -> Option<Result<U, E>> { item.into_result().map(&mut *f).transpose() }
    }
}

adaptor! {
    /// The iterator that [`flatten_ok`] returns.
    pub struct FlattenOk<I, R> { items: Fuse<I>, front: Option<R>, back: Option<R> }
}

/// Pulls from a row, and drops it once it has ended.
#[inline]
fn pull<R, T>(row: &mut Option<R>, next: impl FnOnce(&mut R) -> Option<T>) -> Option<T> {
    let item = next(row.as_mut()?);
    if item.is_none() {
        *row = None;
    }
    item
}

impl<I, R, E> Iterator for FlattenOk<I, R>
where
    I: Iterator<Item: Outcome<Value: IntoIterator<IntoIter = R>, Error = E>>,
    R: Iterator,
{
    type Item = Result<R::Item, E>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(item) = pull(&mut self.front, R::next) {
                return Some(Ok(item));
            }
            match self.items.next().map(Outcome::into_result) {
                Some(Ok(row)) => self.front = Some(row.into_iter()),
                Some(Err(error)) => return Some(Err(error)),
                None => return pull(&mut self.back, R::next).map(Ok),
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        let hint = |row: &Option<R>| row.as_ref().map_or(size_hint::ENDED, R::size_hint);
        let (lower, upper) = size_hint::combine(hint(&self.front), hint(&self.back), usize::checked_add);
        (lower, upper.filter(|_| self.items.size_hint().1 == Some(0)))
    }

    #[inline]
    fn fold<A, F: FnMut(A, Self::Item) -> A>(self, start: A, mut f: F) -> A {
        let rows = self.items.map(|item| item.into_result().map(IntoIterator::into_iter));
        self.front.map(Ok).into_iter().chain(rows).chain(self.back.map(Ok)).fold(start, |folded, row| match row {
            Ok(row) => row.map(Ok).fold(folded, &mut f),
            Err(error) => f(folded, Err(error)),
        })
    }
}

impl<I, R, E> DoubleEndedIterator for FlattenOk<I, R>
where
    I: DoubleEndedIterator<Item: Outcome<Value: IntoIterator<IntoIter = R>, Error = E>>,
    R: DoubleEndedIterator,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(item) = pull(&mut self.back, R::next_back) {
                return Some(Ok(item));
            }
            match self.items.next_back().map(Outcome::into_result) {
                Some(Ok(row)) => self.back = Some(row.into_iter()),
                Some(Err(error)) => return Some(Err(error)),
                None => return pull(&mut self.front, R::next_back).map(Ok),
            }
        }
    }
}
