//! Streaming the values of results through parallel stages.
//!
//! rayon cuts the input into pieces. Each stops at its own first error, and the leftmost of those is the input's first.
//! To tell left from right without their items' indexes, the pieces share out a range of numbers, as rayon's
//! `find_first` does.

use std::cell::Cell;
use std::fmt::{self, Debug, Formatter};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rayon::iter::plumbing::{Consumer, Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::Stage;
use crate::operations::fallible::Outcome;

/// Streams the values through the parallel stages `f`, and returns their result, or the input's first error.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["1", "2"] |> par::map(str::parse::<u32>) |> par::try_through(par::sum)), Ok(3));
/// assert_eq!(pipe!([Ok(1), Err('a'), Err('b')] |> par::try_through(par::map(_ * 2) |> par::count)), Err('a'));
/// ```
///
/// It holds no items. `f` may see values from after the error, and the input is read to its first error even if `f`
/// stops early.
pub fn try_through<I, E, R, F>(f: F, items: I) -> Result<R, E>
where
    I: IntoParallelIterator<Item: Outcome<Value: Send, Error = E>>,
    E: Send,
    F: FnOnce(Stage<OkValues<'_, I::Iter, E>>) -> R,
{
    let mut error = None;
    let result = f(Stage(OkValues { items: items.into_par_iter(), error: &mut error }));
    error.map_or(Ok(result), Err)
}

/// The values that [`try_through`] hands to its function.
#[must_use = "parallel stages are lazy and do nothing unless consumed"]
pub struct OkValues<'a, P, E> {
    items: P,
    error: &'a mut Option<E>,
}

impl<P, E> Debug for OkValues<'_, P, E> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("OkValues").finish_non_exhaustive()
    }
}

impl<P: ParallelIterator<Item: Outcome<Value = T, Error = E>>, T: Send, E: Send> ParallelIterator
    for OkValues<'_, P, E>
{
    type Item = T;

    fn drive_unindexed<C: UnindexedConsumer<T>>(self, next: C) -> C::Result {
        let whole = Piece { next, first: Cell::new(0), last: usize::MAX, failed: &AtomicUsize::new(usize::MAX) };
        let (result, error) = self.items.drive_unindexed(whole);
        *self.error = error;
        result
    }
}

struct Piece<'a, C> {
    next: C,
    /// Its share of the numbers. Pieces that have run out of them share one, and then do not stop each other.
    first: Cell<usize>,
    last: usize,
    /// The least number of a piece that has met an error.
    failed: &'a AtomicUsize,
}

impl<'a, O: Outcome<Error: Send>, C: UnindexedConsumer<O::Value>> Consumer<O> for Piece<'a, C> {
    type Folder = Unwrapping<'a, C::Folder, O::Error>;
    type Reducer = Leftmost<C::Reducer>;
    type Result = (C::Result, Option<O::Error>);

    fn split_at(self, _: usize) -> (Self, Self, Self::Reducer) {
        let (left, reducer) = (UnindexedConsumer::<O>::split_off_left(&self), Leftmost(self.next.to_reducer()));
        (left, self, reducer)
    }

    fn into_folder(self) -> Self::Folder {
        Unwrapping { next: self.next.into_folder(), error: None, number: self.first.get(), failed: self.failed }
    }

    fn full(&self) -> bool {
        self.failed.load(Relaxed) < self.first.get()
    }
}

impl<O: Outcome<Error: Send>, C: UnindexedConsumer<O::Value>> UnindexedConsumer<O> for Piece<'_, C> {
    fn split_off_left(&self) -> Self {
        let middle = self.first.get().midpoint(self.last);
        let first = Cell::new(self.first.replace(middle));
        Self { next: self.next.split_off_left(), first, last: middle, failed: self.failed }
    }

    fn to_reducer(&self) -> Self::Reducer {
        Leftmost(self.next.to_reducer())
    }
}

struct Leftmost<R>(R);

impl<T, E, R: Reducer<T>> Reducer<(T, Option<E>)> for Leftmost<R> {
    fn reduce(self, left: (T, Option<E>), right: (T, Option<E>)) -> (T, Option<E>) {
        (self.0.reduce(left.0, right.0), left.1.or(right.1))
    }
}

struct Unwrapping<'a, F, E> {
    next: F,
    error: Option<E>,
    number: usize,
    failed: &'a AtomicUsize,
}

impl<O: Outcome, F: Folder<O::Value>> Folder<O> for Unwrapping<'_, F, O::Error> {
    type Result = (F::Result, Option<O::Error>);

    #[inline]
    fn consume(self, item: O) -> Self {
        self.consume_iter([item])
    }

    #[inline]
    fn consume_iter<I: IntoIterator<Item = O>>(self, items: I) -> Self {
        let (Self { mut next, mut error, number, failed }, mut items) = (self, items.into_iter().fuse());
        let mut values = std::iter::from_fn(|| {
            if error.is_some() || failed.load(Relaxed) < number {
                return None;
            }
            items.next()?.into_result().map_err(|first| error = Some(first)).ok()
        });
        if !next.full() {
            next = next.consume_iter(&mut values);
        }
        // Otherwise whether an error is reported would depend on which thread found its answer first.
        values.for_each(drop);
        if error.is_some() {
            failed.fetch_min(number, Relaxed);
        }
        Self { next, error, number, failed }
    }

    fn complete(self) -> Self::Result {
        (self.next.complete(), self.error)
    }

    #[inline]
    fn full(&self) -> bool {
        self.error.is_some() || self.failed.load(Relaxed) < self.number
    }
}
