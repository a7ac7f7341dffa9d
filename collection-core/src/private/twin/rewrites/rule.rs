//! How a rule takes a run of stages, or declines it.

use core::marker::PhantomData;

use crate::__private::twin::ours::{Declined, Names, Taken};

// A rule has its cases on the first two rungs.
ladder!(Best<Rule, V, List> => Usual => Declining);

macro_rules! rules {
    ($($name:ident: $Rule:ident),+) => {$(
        pub enum $Rule {}

        #[inline(always)]
        pub fn $name<V, List>(_value: &V, _names: &List) -> Best<$Rule, V, List> {
            Best(PhantomData)
        }
    )+};
}

rules!(adjacent: Adjacent, keyed: Keyed, lost_error: LostError, reversed: Reversed, sorted: Sorted, unsplit: Unsplit);

impl<Rule, V, List> Declining<Rule, V, List> {
    #[inline(always)]
    pub fn pick(&self, value: V, _names: List) -> (V, List::Verdicts)
    where
        List: Names,
    {
        (value, List::DECLINED)
    }
}

/// Has a rule take the values of a type, if all the names are ours, and says what the twins get in their place.
macro_rules! takes {
    (impl[$($generics:tt)*] $Rung:ident<$Rule:ident, $V:ty> -> $Passed:ty = |$value:ident| $passed:expr) => {
        impl<$($generics)*, List> super::rule::$Rung<super::rule::$Rule, $V, List>
        where
            List: crate::__private::twin::ours::AllOurs,
        {
            #[inline(always)]
            pub fn pick(&self, $value: $V, _names: List) -> ($Passed, List::Verdicts) {
                ($passed, List::TAKEN)
            }
        }
    };
}

ladder!(Improved<R> => Unchanged);

impl<F> Declined<F> {
    /// The last stage of a reducing function has given `result`.
    #[inline(always)]
    pub fn reducer<R>(self, _result: &R) -> Unchanged<R> {
        Unchanged(PhantomData)
    }
}

impl<F> Taken<F> {
    #[inline(always)]
    pub fn reducer<R>(self, _result: &R) -> Improved<R> {
        Improved(PhantomData)
    }
}

impl<R> Unchanged<R> {
    #[inline(always)]
    pub fn pick(&self, result: R) -> R {
        result
    }
}
