//! Moves or borrows a field of what a call gave, and keeps the rest to the end of the statement, as Rust does.
//!
//! ```text
//! work(_.lease().job)
//!
//! work(of_call(
//!     { wanted = wanted(); wanted },
//!     (call = &mut evaluated(item.lease(), Mock { job: () }), way = …),
//!     way.join(way.moving(call).job, &way.keeping(call).job),
//! ))
//! ```
//!
//! A branch or an arm would end its temporaries. So there is none: the variables are declared at the top of the closure,
//! and both sides are evaluated. The way gives the call's result to one of them, and a mock to the other.

use super::fit::CopyOut;
use super::passing::Wanted;
use super::uses::{Use, UseInPlace};
use super::way::{Borrowed, BorrowedInside, Copied, CopiedOut, InPlace, Moved, Way};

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

    #[inline(always)]
    fn value(&mut self) -> T {
        self.0.take().expect("one side takes it")
    }

    #[inline(always)]
    fn mock(&mut self) -> Mock {
        self.1.take().expect("one side takes it")
    }
}

/// What each side starts from.
macro_rules! sides {
    ($moving:ident: $Moving:ident, $keeping:ident: $Keeping:ident) => {
        #[inline(always)]
        pub fn moving<T, Mock>(&self, evaluated: &mut Evaluated<T, Mock>) -> $Moving {
            evaluated.$moving()
        }

        #[inline(always)]
        pub fn keeping<T, Mock>(&self, evaluated: &mut Evaluated<T, Mock>) -> $Keeping {
            evaluated.$keeping()
        }
    };
}

macro_rules! moving {
    ($(impl[$($generics:tt)+] $How:ty => $Passed:ty;)+) => {$(
        impl<$($generics)+> Way<$How, U, F> {
            sides!(value: T, mock: Mock);

            #[inline(always)]
            pub fn join(&self, place: F, _mocked: &()) -> $Passed {
                self.moved(place)
            }
        }
    )+};
}

moving! {
    impl[U: Use, F] Moved => U::Whole<F>;
    impl[U: Use, F] Copied => U::Whole<F>;
    impl[U, F: CopyOut<P, Depth>, P, Depth] CopiedOut<P, Depth> => P;
}

macro_rules! keeping {
    ($($How:ty where [$($bounds:tt)+] => $Kept:ty;)+) => {$(
        impl<U, F: ?Sized> Way<$How, U, F> {
            sides!(mock: Mock, value: T);

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "some of the ways name it")]
            pub fn join<'a>(&self, _mocked: (), place: &'a F) -> $Kept where $($bounds)+ {
                self.kept(place)
            }
        }
    )+};
}

keeping! {
    Borrowed where [U: Use] => U::Whole<&'a F>;
    BorrowedInside where [&'a F: IntoIterator] => Option<<&'a F as IntoIterator>::Item>;
    InPlace where [U: UseInPlace<'a, F>] => U::Part;
}
