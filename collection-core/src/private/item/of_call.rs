//! Moves or borrows a field of what a call gave, and keeps the rest to the end of the statement, as Rust does.
//!
//! ```text
//! work(_.lease().job)
//!
//! work(of_call(
//!     { wanted = wanted(); wanted },
//!     (call = &mut evaluated(item.lease(), Mock { job: () }), way = …),
//!     way.join(way.moving.start(call).job, &way.keeping.start(call).job),
//! ))
//! ```
//!
//! A branch or an arm would end its temporaries. So there is none: the variables are declared at the top of the closure,
//! and both sides are evaluated. The way gives the call's result to one of them, and a mock to the other.

use super::passing::Wanted;
use super::uses::{UseByValue, UseInPlace};
use super::way::{Keeping, Keeps, Moves, Moving, Skipped};

/// The first argument learns the type that is expected of the result, before the second chooses a way by it.
#[inline(always)]
pub fn of_call<P, Assignments>(_wanted: Wanted<P>, _assignments: Assignments, field: P) -> P {
    field
}

/// The result of the call or of an index, and its mock, until each is taken by its side.
pub struct Evaluated<T, Mock>(Option<T>, Option<Mock>);

#[inline(always)]
pub fn evaluated<T, Mock>(value: T, mock: Mock) -> Evaluated<T, Mock> {
    Evaluated(Some(value), Some(mock))
}

impl<T, Mock> Evaluated<T, Mock> {
    /// For the probe.
    pub fn get(&self) -> &T {
        never_runs!()
    }
}

impl Skipped {
    #[inline(always)]
    pub fn start<T, Mock>(&self, evaluated: &mut Evaluated<T, Mock>) -> Mock {
        evaluated.1.take().expect("one side takes it")
    }
}

impl<U, F> Moving<U, F> {
    #[inline(always)]
    pub fn start<T, Mock>(&self, evaluated: &mut Evaluated<T, Mock>) -> T {
        evaluated.0.take().expect("one side takes it")
    }
}

impl<U, F: ?Sized> Keeping<U, F> {
    #[inline(always)]
    pub fn start<T, Mock>(&self, evaluated: &mut Evaluated<T, Mock>) -> T {
        evaluated.0.take().expect("one side takes it")
    }
}

impl<U: UseByValue<F>, F> Moves<U, F> {
    #[inline(always)]
    pub fn join(&self, place: F, _mocked: &()) -> U::Part {
        U::part(place)
    }
}

impl<U, F: ?Sized> Keeps<U, F> {
    #[inline(always)]
    pub fn join<'a>(&self, _mocked: (), place: &'a F) -> U::Part
    where
        U: UseInPlace<'a, F>,
    {
        U::part(place)
    }
}
