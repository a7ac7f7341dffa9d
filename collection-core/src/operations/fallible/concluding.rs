//! From many results to one.

use super::outcome::Outcome;
use crate::support::iteration::size_hint::{self, SizeHint};
use core::{
    fmt::{self, Debug, Formatter},
    iter::{Fuse, FusedIterator},
};

/// Returns all the values, or the first error, past which it does not read.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["1", "2"] |> map(str::parse::<i32>) |> try_to_vec), Ok(vec![1, 2]));
/// ```
#[doc(alias = "try_collect")]
#[cfg(feature = "std")]
pub fn try_to_vec<I: IntoIterator<Item: Outcome<Value = T, Error = E>>, T, E>(items: I) -> Result<Vec<T>, E> {
    items.into_iter().map(Outcome::into_result).collect()
}

/// Returns all the values and all the errors.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([Ok(1), Err('e'), Ok(2)] |> partition_results), (vec![1, 2], vec!['e']));
/// ```
#[doc(alias = "partition_result")]
#[cfg(feature = "std")]
pub fn partition_results<I: IntoIterator<Item: Outcome<Value = T, Error = E>>, T, E>(items: I) -> (Vec<T>, Vec<E>) {
    itertools::Itertools::partition_result(items.into_iter().map(Outcome::into_result))
}

/// Streams the values through `f`, and returns its result, or the first error if `f` read that far.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([Ok::<i32, char>(1), Ok(2)] |> try_through(pipe!(_ |> map(_ * 10) |> sum))), Ok(30));
/// assert_eq!(pipe!([Ok(1), Err('e'), Ok(2)] |> try_through(pipe!(_ |> count))), Err('e'));
/// ```
///
/// To `f`, an error looks like the end of the input. It has to consume the values, as it cannot return their iterator.
#[doc(alias = "process_results")]
pub fn try_through<I, E, R, F>(f: F, items: I) -> Result<R, E>
where
    I: IntoIterator<Item: Outcome<Error = E>>,
    F: FnOnce(OkValues<'_, I::IntoIter, E>) -> R,
{
    let mut error = None;
    let result = f(OkValues { items: items.into_iter().fuse(), error: &mut error });
    error.map_or(Ok(result), Err)
}

/// The values before the first error, as [`try_through`] hands them to its function.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OkValues<'a, I, E> {
    items: Fuse<I>,
    error: &'a mut Option<E>,
}

impl<I, E> Debug for OkValues<'_, I, E> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("OkValues").finish_non_exhaustive()
    }
}

impl<I: Iterator<Item: Outcome<Value = T, Error = E>>, T, E> Iterator for OkValues<'_, I, E> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        if self.error.is_some() {
            return None;
        }
        self.items.next()?.into_result().map_err(|error| *self.error = Some(error)).ok()
    }

    fn size_hint(&self) -> SizeHint {
        if self.error.is_some() { size_hint::ENDED } else { size_hint::or_fewer(self.items.size_hint()) }
    }

    #[inline]
    fn fold<A, F: FnMut(A, T) -> A>(mut self, start: A, mut f: F) -> A {
        if self.error.is_some() {
            return start;
        }
        let step = |folded: A, item: I::Item| match item.into_result() {
            Ok(value) => Ok(f(folded, value)),
            Err(error) => Err((folded, error)),
        };
        self.items.try_fold(start, step).unwrap_or_else(|(folded, error)| {
            *self.error = Some(error);
            folded
        })
    }
}

impl<I, E> FusedIterator for OkValues<'_, I, E> where Self: Iterator {}
