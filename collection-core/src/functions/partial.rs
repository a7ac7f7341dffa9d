//! The traits that appear in the signature of a [`#[curry]`](macro@crate::curry) function.
//!
//! They are implemented for everything that qualifies. You meet them in documentation and error messages, and need
//! to write them only to name the type of a partial.

/// A function of one argument whose result has a name, `Next`.
///
/// Stable Rust rejects `impl Fn(A) -> impl Fn(B) -> R`. This says the same thing:
///
/// ```
/// # use collection_core::{partial::Step, prelude::*};
/// #[curry]
/// fn volume(width: u32, height: u32, depth: u32) -> u32 {
///     width * height * depth
/// }
///
/// fn two_wide() -> impl Step<u32, Next = impl Fn(u32) -> u32> {
///     volume(2)
/// }
///
/// assert_eq!(two_wide()(3)(4), 24);
/// ```
pub trait Step<A>: Fn(A) -> Self::Next {
    /// What the call returns.
    type Next;
}

impl<F: Fn(A) -> R, A, R> Step<A> for F {
    type Next = R;
}

/// [`Step`] for a function that can be called once, as `#[curry(once)]` makes.
pub trait StepOnce<A>: FnOnce(A) -> Self::Next {
    /// What the call returns.
    type Next;
}

impl<F: FnOnce(A) -> R, A, R> StepOnce<A> for F {
    type Next = R;
}

/// `Clone`, under a name that lets the compiler explain why a partial needs it.
#[diagnostic::on_unimplemented(
    message = "a reusable partial has to clone `{Self}`, which is not `Clone`",
    label = "held by the partial",
    note = "take it by reference, or write `#[curry(once)]`"
)]
pub trait Reusable: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> Reusable for T {}
