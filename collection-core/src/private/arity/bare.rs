//! Words the error for an operation that is used as a stage without its arguments.
//!
//! The name may as well be a closure of the user's, which only a direct call can borrow or move as it needs. So the
//! function is checked first and called afterwards:
//!
//! ```text
//! pipe!(v |> map)    match check(marker(&map), v) { (v, result) => result.is(map(v)) }
//! ```

use core::marker::PhantomData;

use crate::__private::item::Fits;
use crate::functions::apply::Whole;
use crate::support::typing::inference::Marker;

/// A function of one argument.
#[diagnostic::on_unimplemented(
    message = "too few arguments for `{Self}`",
    label = "needs more than the piped value",
    note = "write the other arguments in parentheses, as in `take(3)` or `map(_ + 1)`"
)]
pub trait Unary<V, Checked, Shape> {
    fn check(value: V) -> Checked;
}

#[diagnostic::do_not_recommend]
impl<F: FnOnce(V) -> R, V, R> Unary<V, (V, Returned<R>), Whole> for F {
    #[inline(always)]
    fn check(value: V) -> (V, Returned<R>) {
        (value, Returned(PhantomData))
    }
}

// This never holds. With one impl alone, the compiler would word the error from that impl's bound.
#[diagnostic::do_not_recommend]
impl<F: Fits<V>, V> Unary<V, V, ()> for F {
    fn check(value: V) -> V {
        value
    }
}

#[inline(always)]
pub fn marker<F>(_function: &F) -> Marker<F> {
    PhantomData
}

/// If this fails, the value's type is unknown, which spares the errors about it that the direct call would add.
#[inline(always)]
pub fn check<F: Unary<V, Checked, S>, S, V, Checked>(_function: Marker<F>, value: V) -> Checked {
    F::check(value)
}

/// Ties the function that was checked to the one that is called. If it is generic, they are two instances.
pub struct Returned<R>(Marker<R>);

impl<R> Returned<R> {
    #[inline(always)]
    pub fn is(self, result: R) -> R {
        result
    }
}
