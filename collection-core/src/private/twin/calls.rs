//! What a twin is: a marker that can be called like a function.

use core::marker::PhantomData;

use crate::support::inference::Marker;

/// The stand-in for the operation `Name`. Each implements `Apply`, so expansions call it as they call a function.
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

/// Implements twins. Each reads as a function does, with its generics and bounds in brackets.
macro_rules! twins {
    (
        $Form:ty:
        $(
            $(#[$attribute:meta])*
            fn $($name:ident)::+ [$($generics:tt)*] ($($argument:ident: $Argument:ty),+) -> $R:ty
            where [$($bounds:tt)*] $body:block
        )+
    ) => {$(
        $(#[$attribute])*
        impl<$($generics)*> crate::functions::apply::Apply<($($Argument,)+), crate::functions::apply::Whole, $R>
            for crate::__private::twin::calls::Twin<$Form, $($name::)+Name>
        where
            $($bounds)*
        {
            #[inline(always)]
            fn apply(self, ($($argument,)+): ($($Argument,)+)) -> $R $body
        }
    )+};
}
