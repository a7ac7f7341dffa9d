//! What a twin is: a marker that can be called like a function.

use core::marker::PhantomData;

use crate::functions::apply::Apply;
use crate::support::typing::inference::Marker;

/// The stand-in for the operation `Name`. Expansions call it as they call a function.
pub struct Twin<Form, Name>(Marker<(Form, Name)>);

impl<Form, Name> Twin<Form, Name> {
    pub(super) const IT: Self = Self(PhantomData);
}

/// The form whose key answers questions about an item, and so can borrow from it.
pub enum Asked {}

/// The form whose functions are the operation's own.
pub enum Plain {}

/// The form within a run of stages that a rule has taken.
pub struct Rewritten<Form = Plain>(Marker<Form>);

pub trait Call<Args, R> {
    fn call(self, args: Args) -> R;
}

/// The shape of a call of a twin.
pub struct Twinned;

// An impl for `Twin` itself would be listed in every error about a number of arguments.
impl<T: Call<Args, R>, Args, R> Apply<Args, Twinned, R> for T {
    #[inline(always)]
    fn apply(self, args: Args) -> R {
        self.call(args)
    }
}

/// Implements twins. Each reads as a function does, with its generics and bounds in brackets.
macro_rules! twins {
    (
        $Form:ty:
        $(
            fn $($name:ident)::+ [$($generics:tt)*] ($($argument:ident: $Argument:ty),+) -> $R:ty
            where [$($bounds:tt)*] $body:block
        )+
    ) => {$(
        impl<$($generics)*> crate::__private::twin::calls::Call<($($Argument,)+), $R>
            for crate::__private::twin::calls::Twin<$Form, $($name::)+Name>
        where
            $($bounds)*
        {
            #[inline(always)]
            fn call(self, ($($argument,)+): ($($Argument,)+)) -> $R $body
        }
    )+};
}
