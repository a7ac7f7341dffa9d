//! The operators as curried functions, left operand first.
//!
//! So `op::sub(10)` subtracts from ten, and `op::lt(3)` passes what three is less than. For the other way round,
//! write `_ - 10` and `_ < 3`, or use [`flip`](crate::combinators::flip).
//!
//! ```
//! # use collection_core::{op, prelude::*};
//! assert_eq!(pipe!(1..=4 |> map(op::mul(10)) |> fold(0, op::add)), 100);
//! ```

use core::cmp::Ordering;
use core::ops;

use collection_core_macros::curry;

macro_rules! binary {
    ($($name:ident $Trait:ident $sign:tt: $left:literal, $right:literal => $result:literal;)+) => {$(
        #[doc = concat!("`left ", stringify!($sign), " right`.\n\n```\n# use collection_core::op;")]
        #[doc = concat!("assert_eq!(op::", stringify!($name), "(", $left, ")(", $right, "), ", $result, ");\n```")]
        #[curry(crate = crate)]
        pub fn $name<L: ops::$Trait<R>, R>(left: L, right: R) -> L::Output {
            left $sign right
        }
    )+};
}

binary! {
    add Add +: 7, 2 => 9;
    sub Sub -: 7, 2 => 5;
    mul Mul *: 7, 2 => 14;
    div Div /: 7, 2 => 3;
    rem Rem %: 7, 2 => 1;
    bit_and BitAnd &: 6, 3 => 2;
    bit_or BitOr |: 6, 3 => 7;
    bit_xor BitXor ^: 6, 3 => 5;
    shl Shl <<: 1, 3 => 8;
    shr Shr >>: 8, 2 => 2;
}

macro_rules! comparisons {
    ($($name:ident $Trait:ident $sign:tt: $left:literal, $right:literal;)+) => {$(
        #[doc = concat!("`left ", stringify!($sign), " right`.\n\n```\n# use collection_core::op;")]
        #[doc = concat!("assert!(op::", stringify!($name), "(", $left, ")(", $right, "));\n```")]
        #[curry(crate = crate)]
        pub fn $name<T: $Trait>(left: T, right: T) -> bool {
            left $sign right
        }
    )+};
}

comparisons! {
    eq PartialEq ==: 2, 2;
    ne PartialEq !=: 1, 2;
    lt PartialOrd <: 1, 2;
    le PartialOrd <=: 2, 2;
    gt PartialOrd >: 2, 1;
    ge PartialOrd >=: 2, 2;
}

/// How `left` is ordered against `right`.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!([1, 3, 2] |> sort_with(flip(op::cmp)) |> to_vec), [3, 2, 1]);
/// ```
#[curry(crate = crate)]
pub fn cmp<T: Ord>(left: T, right: T) -> Ordering {
    Ord::cmp(&left, &right)
}

/// `left && right`, with both already evaluated.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!([true, false] |> reduce(op::and)), Some(false));
/// ```
#[curry(crate = crate)]
pub fn and(left: bool, right: bool) -> bool {
    left && right
}

/// `left || right`, with both already evaluated.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!([true, false] |> reduce(op::or)), Some(true));
/// ```
#[curry(crate = crate)]
pub fn or(left: bool, right: bool) -> bool {
    left || right
}

/// Whether just one of the two is true.
///
/// ```
/// # use collection_core::op;
/// assert!(op::xor(true)(false));
/// ```
#[curry(crate = crate)]
pub fn xor(left: bool, right: bool) -> bool {
    left != right
}

/// `-value`.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!([1, -2] |> map(op::neg) |> to_vec), [-1, 2]);
/// ```
#[inline]
pub fn neg<T: ops::Neg>(value: T) -> T::Output {
    -value
}

/// `!value`. The prelude's [`not`](crate::combinators::not) turns a test round instead.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!(pipe!([true, false] |> map(op::not) |> to_vec), [false, true]);
/// ```
#[inline]
pub fn not<T: ops::Not>(value: T) -> T::Output {
    !value
}
