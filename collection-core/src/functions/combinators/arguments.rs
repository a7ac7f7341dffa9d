//! Combinators that decide which arguments reach a function.

use super::Callable;
use collection_core_macros::curry;

/// `outer(inner(value))`. [`compose!`](crate::compose!) joins more than two.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(compose(op::mul(2))(op::add(1))(4), 10);
/// ```
#[curry(crate = crate)]
pub fn compose<A, B, C>(outer: impl Fn(B) -> C, inner: impl Fn(A) -> B, value: A) -> C {
    outer(inner(value))
}

/// Calls a plain or curried function with its first two arguments swapped.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!([10, 20] |> map(flip(op::sub)(1)) |> to_vec), [9, 19]);
/// ```
#[curry(crate = crate)]
pub fn flip<F: Callable<(A, B), Shape, R>, A, B, Shape, R>(f: F, second: B, first: A) -> R {
    f.call_with((first, second))
}

/// `combine(key(left), key(right))`.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!(["ccc", "a", "bb"] |> sort_with(on(op::cmp, str::len)) |> to_vec), ["a", "bb", "ccc"]);
/// ```
#[curry(crate = crate)]
pub fn on<F: Callable<(K, K), Shape, R>, T, K, Shape, R>(combine: F, key: impl Fn(T) -> K, left: T, right: T) -> R {
    combine.call_with((key(left), key(right)))
}

/// `combine(left(value), right(value))`. The value is cloned for `left`.
///
/// ```
/// # use collection_core::prelude::*;
/// let average = converge(|total: usize, n: usize| total / n)(sum)(count);
/// assert_eq!(average(&[2usize, 4, 9]), 5);
/// ```
#[curry(crate = crate)]
pub fn converge<F: Callable<(A, B), Shape, R>, T: Clone, A, B, Shape, R>(
    combine: F,
    left: impl Fn(T) -> A,
    right: impl Fn(T) -> B,
    value: T,
) -> R {
    combine.call_with((left(value.clone()), right(value)))
}

/// Calls a plain or curried function with the elements of a tuple as its arguments.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([(2, 3), (10, 2)] |> map(spread(i32::pow)) |> to_vec), [8, 100]);
/// ```
#[curry(crate = crate)]
pub fn spread<F: Callable<Args, Shape, R>, Args, Shape, R>(f: F, args: Args) -> R {
    f.call_with(args)
}
