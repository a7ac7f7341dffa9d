//! Joins tests of a reference, as `Vec::retain` and `Iterator::filter` take them.
//!
//! The prelude's [`not`](crate::combinators::not) and its kin pass on a value of one type, so one lifetime. A test that is
//! made here takes a borrow of any length. So it can be kept in a variable, and passed to std.
//!
//! ```
//! use collection_core::{predicate, prelude::*};
//!
//! let keep = predicate::not(predicate::either(String::is_empty)(|name| name.starts_with('#')));
//! let names = ["Ada", "", "#Bo"].map(String::from);
//! assert_eq!(pipe!(names |> filter(keep) |> to_vec), ["Ada"]);
//! ```

use collection_core_macros::curry;

/// Passes what `test` fails.
///
/// ```
/// # use collection_core::predicate;
/// let mut names = vec!["Ada".to_owned(), String::new()];
/// names.retain(predicate::not(String::is_empty));
/// assert_eq!(names, ["Ada"]);
/// ```
#[curry(crate = crate)]
pub fn not<T: ?Sized>(test: impl Fn(&T) -> bool, value: &T) -> bool {
    !test(value)
}

/// Passes what both tests pass. The second is not asked if the first fails.
///
/// ```
/// # use collection_core::predicate;
/// let mut numbers = vec![2, 6, 7, 8];
/// numbers.retain(predicate::both(|n: &i32| n % 2 == 0)(|n| *n > 5));
/// assert_eq!(numbers, [6, 8]);
/// ```
#[curry(crate = crate)]
pub fn both<T: ?Sized>(first: impl Fn(&T) -> bool, second: impl Fn(&T) -> bool, value: &T) -> bool {
    first(value) && second(value)
}

/// Passes what either test passes. The second is not asked if the first passes.
///
/// ```
/// # use collection_core::predicate;
/// let mut numbers = vec![1, 5, 8];
/// numbers.retain(predicate::either(|n: &i32| *n < 2)(|n| *n > 7));
/// assert_eq!(numbers, [1, 8]);
/// ```
#[curry(crate = crate)]
pub fn either<T: ?Sized>(first: impl Fn(&T) -> bool, second: impl Fn(&T) -> bool, value: &T) -> bool {
    first(value) || second(value)
}
