//! How far apart numbers lie, and how two of them vary together.

use super::Aggregate;
use crate::support::numbers::{
    moments::{Comoments, Moments},
    number::Number,
};

/// The sample [variance](crate::statistics::variance) of `f` of each item, or `None` for fewer than two items.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([1, 3, 5] |> aggregate(agg::variance(id))), Some(4.0));
/// ```
#[doc(alias = "var_samp")]
pub fn variance<T, V: Number, F: Fn(&T) -> V>(f: F) -> Variance<F> {
    Variance { f }
}

/// The square root of the [`variance`].
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([1, 3, 5] |> aggregate(agg::std_dev(id))), Some(2.0));
/// ```
#[doc(alias("stddev", "stddev_samp"))]
#[cfg(feature = "std")]
pub fn std_dev<T, V: Number, F: Fn(&T) -> V>(f: F) -> StdDev<F> {
    StdDev { f }
}

/// The sample covariance of `f` and `g` of each item, or `None` for fewer than two items.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([(1, 9), (3, 5), (5, 1)] |> aggregate(agg::covariance(_.0, _.1))), Some(-8.0));
/// ```
///
/// It rounds as [`variance`] does. If a number is NaN or infinite, the covariance is NaN.
#[doc(alias("cov", "covar_samp"))]
pub fn covariance<T, X: Number, Y: Number, F: Fn(&T) -> X, G: Fn(&T) -> Y>(f: F, g: G) -> Covariance<F, G> {
    Covariance { f, g }
}

/// Pearson's correlation of `f` and `g` of each item, from -1 to 1. `None` unless both of them vary.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([(1, 9), (3, 5), (5, 1)] |> aggregate(agg::correlation(_.0, _.1))), Some(-1.0));
/// assert_eq!(pipe!([(1, 5), (2, 5)] |> aggregate(agg::correlation(_.0, _.1))), None);
/// ```
///
/// It is NaN if the [`variance`] of either is NaN or infinite.
#[doc(alias("corr", "pearson"))]
#[cfg(feature = "std")]
pub fn correlation<T, X: Number, Y: Number, F: Fn(&T) -> X, G: Fn(&T) -> Y>(f: F, g: G) -> Correlation<F, G> {
    Correlation { f, g }
}

/// Declares an aggregate that gives the number from each of its functions to a `$State`.
macro_rules! from_moments {
    (
        $(#[$attribute:meta])*
        $name:ident { $($f:ident: $F:ident -> $V:ident),+ } = $State:ident => $finish:expr
    ) => {
        aggregate! {
            $(#[$attribute])*
            pub struct $name<$($F),+> { $($f: $F),+ }
        }

        impl<T, $($V: Number, $F: Fn(&T) -> $V),+> Aggregate<T> for $name<$($F),+> {
            type State = $State<$($V::Bare),+>;
            type Output = Option<f64>;

            #[inline]
            fn start(&self) -> Self::State {
                $State::default()
            }

            #[inline]
            fn add(&self, state: &mut Self::State, item: &T) {
                state.add($((self.$f)(item).to_bare()),+);
            }

            #[inline]
            fn merge(&self, earlier: &mut Self::State, later: Self::State) {
                earlier.merge(later);
            }

            #[inline]
            fn finish(&self, state: Self::State) -> Option<f64> {
                $finish(&state)
            }
        }
    };
}

from_moments! {
    /// The aggregate that [`variance`] returns.
    Variance { f: F -> V } = Moments => Moments::variance
}

#[cfg(feature = "std")]
from_moments! {
    /// The aggregate that [`std_dev`] returns.
    StdDev { f: F -> V } = Moments => |moments| Moments::variance(moments).map(f64::sqrt)
}

from_moments! {
    /// The aggregate that [`covariance`] returns.
    Covariance { f: F -> X, g: G -> Y } = Comoments => Comoments::covariance
}

#[cfg(feature = "std")]
from_moments! {
    /// The aggregate that [`correlation`] returns.
    Correlation { f: F -> X, g: G -> Y } = Comoments => Comoments::correlation
}
