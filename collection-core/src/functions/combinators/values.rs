//! Combinators that pass on, or stand in for, a whole value.

use either::Either;

use collection_core_macros::curry;

/// Gives its argument back.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([Some(1), None] |> filter_map(id) |> to_vec), [1]);
/// ```
#[doc(alias = "identity")]
#[inline]
pub const fn id<T>(value: T) -> T {
    value
}

/// A function that ignores its argument and gives a clone of `value`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> map(constant('*')) |> to_vec), ['*', '*', '*']);
/// ```
#[doc(alias = "k")]
#[curry(crate = crate)]
pub fn constant<T, Ignored>(value: T, _: Ignored) -> T {
    value
}

/// A function of no arguments that gives a clone of `value`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(None.unwrap_or_else(thunk("default")), "default");
/// ```
#[inline]
pub fn thunk<T: Clone>(value: T) -> impl Fn() -> T + Clone {
    move || value.clone()
}

/// Shows the whole value to `look`, and passes it on. [`inspect`](crate::transform::inspect) shows each item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(vec![1, 2] |> tap(|all| assert_eq!(all.len(), 2)) |> sum), 3);
/// ```
#[inline]
pub fn tap<T>(look: impl FnOnce(&T), value: T) -> T {
    look(&value);
    value
}

/// The items of `stage(items)` if `condition` holds, and otherwise the items as they are.
///
/// ```
/// # use collection_core::prelude::*;
/// let only_even = true;
/// assert_eq!(pipe!(1..=4 |> when(only_even, filter(_ % 2 == 0)) |> to_vec), [2, 4]);
/// ```
///
/// For a value that is not a collection, there is [`if_else`](super::if_else).
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[inline]
pub fn when<I, J>(condition: bool, stage: impl FnOnce(I) -> J, items: I) -> Either<J::IntoIter, I::IntoIter>
where
    I: IntoIterator,
    J: IntoIterator<Item = I::Item>,
{
    if condition { Either::Left(stage(items).into_iter()) } else { Either::Right(items.into_iter()) }
}
