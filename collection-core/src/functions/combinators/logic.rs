//! Combinators that join tests, or choose by one.
//!
//! Where two functions need the value, the first gets a clone. In `filter` and the like, that value is `Copy` or a
//! reference.

use collection_core_macros::curry;

/// Passes what `test` fails.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a", "", "b"] |> filter(not(str::is_empty)) |> to_vec), ["a", "b"]);
/// ```
#[curry(crate = crate)]
pub fn not<T>(test: impl Fn(T) -> bool, value: T) -> bool {
    !test(value)
}

/// Passes what both tests pass. The second is not asked if the first fails.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=9 |> filter(both(_ % 2 == 0, _ > 5)) |> to_vec), [6, 8]);
/// ```
#[curry(crate = crate)]
pub fn both<T: Clone>(first: impl Fn(T) -> bool, second: impl Fn(T) -> bool, value: T) -> bool {
    first(value.clone()) && second(value)
}

/// Passes what either test passes. The second is not asked if the first passes.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=9 |> filter(either(_ < 2, _ > 7)) |> to_vec), [1, 8, 9]);
/// ```
#[curry(crate = crate)]
pub fn either<T: Clone>(first: impl Fn(T) -> bool, second: impl Fn(T) -> bool, value: T) -> bool {
    first(value.clone()) || second(value)
}

/// `then(value)` if the value passes `test`, and `otherwise(value)` if not. The value is cloned for `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([5, 16] |> map(if_else(_ % 2 == 0, _ / 2, 3 * _ + 1)) |> to_vec), [16, 8]);
/// ```
#[doc(alias = "ifElse")]
#[curry(crate = crate)]
pub fn if_else<T: Clone, R>(
    test: impl Fn(T) -> bool,
    then: impl Fn(T) -> R,
    otherwise: impl Fn(T) -> R,
    value: T,
) -> R {
    if test(value.clone()) { then(value) } else { otherwise(value) }
}
