//! The ladder: a chain of types on which method resolution finds the first case that holds.

/// Defines zero-sized types of which each dereferences to the next, so that methods are tried in this order.
macro_rules! ladder {
    ($Last:ident<$($T:ident),+>) => {
        #[allow(clippy::type_complexity, reason = "it only mentions the parameters")]
        pub struct $Last<$($T: ?Sized),+>(core::marker::PhantomData<fn($($T),+) -> ($(fn() -> $T,)+)>);
    };
    ($Rung:ident<$($T:ident),+> => $Next:ident $(=> $Rest:ident)*) => {
        ladder!($Rung<$($T),+>);

        impl<$($T: ?Sized),+> core::ops::Deref for $Rung<$($T),+> {
            type Target = $Next<$($T),+>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &$Next(core::marker::PhantomData)
            }
        }

        ladder!($Next<$($T),+> $(=> $Rest)*);
    };
}

/// The body of a function that is there for its type, and that expansions call only in a branch that never runs.
macro_rules! never_runs {
    () => {
        unreachable!("expansions only name this function, for the sake of its type")
    };
}
