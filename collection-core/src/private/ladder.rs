//! The ladder: a chain of types on which method resolution finds the first case that holds.

/// Defines zero-sized types of which each dereferences to the next, so that methods are tried in this order.
macro_rules! ladder {
    ($Last:ident<$($T:ident),+>) => {
        pub struct $Last<$($T),+>($crate::__private::Marker<($($T,)+)>);
    };
    ($Rung:ident<$($T:ident),+> => $Next:ident $(=> $Rest:ident)*) => {
        ladder!($Rung<$($T),+>);

        impl<$($T),+> core::ops::Deref for $Rung<$($T),+> {
            type Target = $Next<$($T),+>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &$Next(core::marker::PhantomData)
            }
        }

        ladder!($Next<$($T),+> $(=> $Rest)*);
    };
}
