//! The bound for a function that may be plain or curried.

use crate::functions::apply::Apply;

/// A reusable function that takes the tuple `Args`, all at once or curried, and returns `R`.
///
/// `Shape` says how it groups them. The compiler infers it, so leave it as a type parameter:
///
/// ```
/// # use collection_core::{combinators::Callable, op};
/// fn with_itself<Shape>(f: impl Callable<(i32, i32), Shape, i32>, n: i32) -> i32 {
///     f.call_with((n, n))
/// }
///
/// assert_eq!([with_itself(op::mul, 3), with_itself(|a, b| a + b, 3)], [9, 6]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be called with `{Args}`",
    label = "expected a plain or curried function of these arguments",
    note = "a plain function with more parameters fits once it is curried: write `curry!(name)`"
)]
pub trait Callable<Args, Shape, R> {
    /// Calls the function.
    fn call_with(&self, args: Args) -> R;
}

#[diagnostic::do_not_recommend]
impl<F, Args, Shape, R> Callable<Args, Shape, R> for F
where
    for<'f> &'f F: Apply<Args, Shape, R>,
{
    #[inline]
    fn call_with(&self, args: Args) -> R {
        self.apply(args)
    }
}
