//! Working on the values while the errors pass through.

use super::outcome::Outcome;
use crate::support::iteration::adaptors::{adaptor, one_for_one, one_or_none};
use core::iter::Fuse;

/// Yields `Ok(f(value))` for each value, and each error unchanged.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([Ok(1), Err('e')] |> map_ok(_ + 1) |> to_vec), [Ok(2), Err('e')]);
/// ```
pub fn map_ok<I, T, U, F>(f: F, items: I) -> MapOk<I::IntoIter, F>
where
    I: IntoIterator<Item: Outcome<Value = T>>,
    F: FnMut(T) -> U,
{
    MapOk { items: items.into_iter().fuse(), f }
}

/// Yields the values that pass `test`, and every error.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([Ok(1), Err('e'), Ok(2)] |> filter_ok(_ % 2 == 0) |> to_vec), [Err('e'), Ok(2)]);
/// ```
pub fn filter_ok<I, T, P>(test: P, items: I) -> FilterOk<I::IntoIter, P>
where
    I: IntoIterator<Item: Outcome<Value = T>>,
    P: FnMut(&T) -> bool,
{
    FilterOk { items: items.into_iter().fuse(), test }
}

/// Yields `f(value)`, which may itself fail, for each value, and each error unchanged.
///
/// ```
/// # use collection_core::prelude::*;
/// let halve = |n: i32| if n % 2 == 0 { Ok(n / 2) } else { Err("odd") };
/// assert_eq!(pipe!([Ok(4), Ok(3), Err("lost")] |> and_then(halve) |> to_vec), [Ok(2), Err("odd"), Err("lost")]);
/// ```
pub fn and_then<I, T, U, E, F>(f: F, items: I) -> AndThen<I::IntoIter, F>
where
    I: IntoIterator<Item: Outcome<Value = T, Error = E>>,
    F: FnMut(T) -> Result<U, E>,
{
    AndThen { items: items.into_iter().fuse(), f }
}

adaptor! {
    /// The iterator that [`map_ok`] returns.
    pub struct MapOk<I, F> { items: Fuse<I>, f: F }
}

one_for_one! {
    impl<I, T, U, E, F> DoubleEndedIterator for MapOk<I, F>
    where [I: Iterator<Item: Outcome<Value = T, Error = E>>, F: FnMut(T) -> U] {
        fn step(item in I, f) -> Result<U, E> { item.into_result().map(&mut *f) }
    }
}

adaptor! {
    /// The iterator that [`filter_ok`] returns.
    pub struct FilterOk<I, P> { items: Fuse<I>, test: P }
}

one_or_none! {
    impl<I, T, E, P> DoubleEndedIterator for FilterOk<I, P>
    where [I: Iterator<Item: Outcome<Value = T, Error = E>>, P: FnMut(&T) -> bool] {
        fn step(item in I, test) -> Option<Result<T, E>> {
            match item.into_result() {
                Ok(value) if !test(&value) => None,
                kept => Some(kept),
            }
        }
    }
}

adaptor! {
    /// The iterator that [`and_then`] returns.
    pub struct AndThen<I, F> { items: Fuse<I>, f: F }
}

one_for_one! {
    impl<I, T, U, E, F> DoubleEndedIterator for AndThen<I, F>
    where [I: Iterator<Item: Outcome<Value = T, Error = E>>, F: FnMut(T) -> Result<U, E>] {
        fn step(item in I, f) -> Result<U, E> { item.into_result().and_then(&mut *f) }
    }
}
