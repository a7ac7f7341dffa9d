//! The function-like macros.
//!
//! All but [`curry!`] are also at the crate's root and in the prelude. Those places have the attribute
//! [`#[curry]`](macro@crate::curry), and one module cannot export an attribute and a macro under one name. This
//! gives both:
//!
//! ```
//! use collection_core::{macros, prelude::*};
//!
//! #[curry]
//! fn add(a: i32, b: i32) -> i32 { a + b }
//!
//! assert_eq!(macros::curry!(add(1, 2)), 3);
//! ```
//!
//! From Rust 1.94, so does `use collection_core::{macros::curry, prelude::*};`. On older compilers that import hides
//! the attribute, which is then written `#[collection_core::curry]`.

// Each wrapper exists to pass `$crate`, which a procedural macro has no way to write.

#[doc(inline)]
pub use crate::__curry as curry;
#[doc(no_inline)]
pub use crate::{compose, curry_right, pipe, uncurry};

/// Sends a value through stages, from left to right.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=10 |> filter(_ % 2 == 0) |> map(_ * _) |> sum), 220);
/// ```
///
/// Commas can stand for `|>`, and then rustfmt formats the pipeline. A head of `_` or `_: Type` makes it a closure.
///
/// | Stage | With the value `v` |
/// | --- | --- |
/// | `f`, `f()` | `f(v)` |
/// | `f(a, b)`, `f(a)(b)` | `v` is the last argument, whether `f` is plain or curried |
/// | `f(a, _, b)`, also `&_` and `&mut _` | `v` goes there |
/// | `.method(a)`, `.field`, chains of them | `v.method(a)` |
/// | a closure | called with `v`; its parameter needs no type |
/// | any other expression with `_` in it | evaluated with `_` standing for `v` |
/// | any other expression | a function, called with `v` |
/// | any of these, then `?` or `.await` | applied to the stage's result |
///
/// Inside an argument, `_` is the item. Where an operation takes a function, a named function or a partial
/// application is fitted to the items: copied, borrowed or dereferenced, and never cloned.
///
/// `{ name: _.name, twice: _.n * 2 }` is a record: a value with named fields and no declared type.
///
/// ```
/// # use collection_core::prelude::*;
/// fn starts_with(prefix: &str, text: &str) -> bool { text.starts_with(prefix) }
///
/// let names = vec![" Ada".to_owned(), "Alan ".to_owned(), "Grace".to_owned()];
/// assert_eq!(pipe!(&names |> map(str::trim) |> filter(starts_with("A")) |> map(_.len()) |> max), Some(4));
/// ```
#[macro_export]
macro_rules! pipe {
    ($($pipeline:tt)*) => { $crate::__private::pipe! { $crate $($pipeline)* } };
}

/// Calls any function with its arguments in any grouping, or curries it.
///
/// | Form | Meaning |
/// | --- | --- |
/// | `curry!(f(a, b)(c))` | The call, whether `f` is plain or curried. Too few arguments give a reusable partial. |
/// | `curry!(f)` | The curried form of a function of 1 to 12 parameters. |
/// | `curry!(f(_, b, _))` | Leaves the marked arguments open, in order. |
/// | `curry! { fn … fn … }` | [`#[curry]`](macro@crate::curry) on each. |
///
/// ```
/// use collection_core::macros::curry;
///
/// assert_eq!(curry!(i32::clamp)(15)(0)(10), 10);
/// assert_eq!([2, 3].map(curry!(i32::pow(10))), [100, 1000]);
/// assert_eq!([-5, 50].map(curry!(i32::clamp(_, 0, 10))), [0, 10]);
/// ```
#[doc(hidden)]
#[doc(alias = "curryLeft", alias = "partialLeft", alias = "partial")]
#[macro_export]
macro_rules! __curry {
    ($($call:tt)*) => { $crate::__private::curry_call! { $crate $($call)* } };
}

/// The curried form of a function of 1 to 12 parameters, which takes the last one first.
///
/// ```
/// # use collection_core::prelude::*;
/// let squared = curry_right!(i32::pow)(2);
/// assert_eq!([3, 4].map(squared), [9, 16]);
/// ```
#[doc(alias = "curryRight", alias = "partialRight")]
#[macro_export]
macro_rules! curry_right {
    ($($function:tt)*) => { $crate::__private::curry_right! { $crate $($function)* } };
}

/// A closure that takes the given number of a curried function's arguments at once.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// assert_eq!([10, 3, 2].into_iter().reduce(uncurry!(op::sub, 2)), Some(5));
/// ```
#[macro_export]
macro_rules! uncurry {
    ($($function_and_count:tt)*) => { $crate::__private::uncurry! { $crate $($function_and_count)* } };
}

/// Joins any number of functions from right to left. The rightmost keeps its arity.
///
/// ```
/// # use collection_core::{op, prelude::*};
/// let twice_the_distance = compose!(op::mul(2), i32::abs_diff);
/// assert_eq!(twice_the_distance(3, 10), 14u32);
/// ```
#[macro_export]
macro_rules! compose {
    ($($functions:tt)*) => { $crate::__private::compose! { $crate $($functions)* } };
}
