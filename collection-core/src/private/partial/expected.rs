//! Passes what a curried function's return type says down to its inner closures.
//!
//! A closure can return a borrow of its argument only if its expected type says so, and the compiler does not look
//! for that behind `Step::Next` until it knows the outer closure's type. So a `return` that never runs gives it a
//! type early, an opaque one with `Next` still open:
//!
//! ```text
//! let step = partial::expected_step();
//! if false { return step.copy(step.unreachable()); }
//! step.copy(move |b: B| move |text: &str| -> &str { … })
//! ```

use core::marker::PhantomData;

use crate::support::typing::inference::Marker;

pub struct Expected<A, Next, F>(Marker<(A, Next, F)>);

#[inline(always)]
pub fn expected_step<A, Next, F>() -> Expected<A, Next, F> {
    Expected(PhantomData)
}

macro_rules! opaque {
    ($($name:ident: $Call:ident $(+ $Bound:ident)?;)+) => {$(
        #[inline(always)]
        pub fn $name(&self, closure: F) -> impl ($Call(A) -> Next) $(+ $Bound)? + use<A, Next, F>
        where
            F: ($Call(A) -> Next) $(+ $Bound)?,
        {
            closure
        }
    )+};
}

impl<A, Next, F> Expected<A, Next, F> {
    pub fn unreachable(&self) -> F {
        never_runs!()
    }

    opaque! {
        copy: Fn + Copy;
        clone: Fn + Clone;
        once: FnOnce;
    }
}
