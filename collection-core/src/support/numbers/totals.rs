//! What can be summed or multiplied, owned or borrowed.

use crate::support::typing::{
    inference::{Borrowed, Owned},
    sealing::{self, Sealed},
};
use core::{
    iter::{Product, Sum},
    ops::Add,
};

macro_rules! total_trait {
    ($(#[$attribute:meta])* $name:ident, $std:ident::$method:ident) => {
        $(#[$attribute])*
        ///
        /// `How` is inferred. Generic code takes it as one more type parameter.
        pub trait $name<How>: Sized + Sealed<(sealing::$name, How)> {
            /// The item's type without its references.
            type Total;

            #[doc(hidden)]
            fn total(items: impl Iterator<Item = Self>) -> Self::Total;
        }

        total_trait!(@impl $name, $std::$method, [] T as T, Owned, core::convert::identity);
        total_trait!(@impl $name, $std::$method, ['a] &'a T as &'a T, Borrowed, core::convert::identity);
        total_trait!(@impl $name, $std::$method, ['a] &&'a T as &'a T, Borrowed<Borrowed>, Iterator::copied);
    };
    (@impl $name:ident, $std:ident::$method:ident, [$($life:lifetime)?] $item:ty as $term:ty, $how:ty, $terms:path) => {
        impl<$($life,)? T> Sealed<(sealing::$name, $how)> for $item {}

        impl<$($life,)? T: $std<$term>> $name<$how> for $item {
            type Total = T;

            #[inline]
            fn total(items: impl Iterator<Item = Self>) -> T {
                $terms(items).$method()
            }
        }
    };
}

total_trait! {
    /// An item that [`sum`](crate::statistics::sum) takes: `T` where `T: Sum`, or `&T` or `&&T` where `T: Sum<&T>`.
    #[diagnostic::on_unimplemented(
        message = "items of type `{Self}` cannot be summed",
        note = "an `Option` is never skipped: write `agg::filter_map(_.field, agg::sum(_))`, or `flatten` before the stage",
        note = "implement `Sum` for owned items of a type `T`, and `Sum<&T>` for borrowed ones"
    )]
    Summable, Sum::sum
}

total_trait! {
    /// An item that [`product`](crate::statistics::product) takes: `T` where `T: Product`, or `&T` or `&&T` where `T: Product<&T>`.
    #[diagnostic::on_unimplemented(
        message = "items of type `{Self}` cannot be multiplied together",
        note = "implement `Product` for owned items of a type `T`, and `Product<&T>` for borrowed ones"
    )]
    Multipliable, Product::product
}

/// A total that [`agg::sum`](crate::agg::sum) can keep: any type that is `Default` and `Add`.
#[diagnostic::on_unimplemented(
    message = "`agg::sum` cannot add up values of type `{Self}`",
    note = "an `Option` is never skipped: write `agg::filter_map(_.field, agg::sum(_))`",
    note = "a total of your own needs `Default` and `Add`"
)]
pub trait Addable: Default + Add<Output = Self> {}

#[diagnostic::do_not_recommend]
impl<S: Default + Add<Output = S>> Addable for S {}
