//! Sums and products whose type follows from the items.

use crate::support::{
    inference::{Borrowed, Owned},
    sealing::{self, Sealed},
};
use core::iter::{Product, Sum};

/// Returns the sum of the items, which may be owned or borrowed. It overflows as `+` does.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(&[2u32, 3, 4] |> sum), 9);
/// ```
#[doc(alias("sumOf", "sumBy"))]
pub fn sum<I: IntoIterator<Item: Summable<How, Total = T>>, T, How>(items: I) -> T {
    Summable::total(items.into_iter())
}

/// Returns the product of the items, which may be owned or borrowed. It overflows as `*` does.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> product), 24);
/// ```
pub fn product<I: IntoIterator<Item: Multipliable<How, Total = T>>, T, How>(items: I) -> T {
    Multipliable::total(items.into_iter())
}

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
    /// An item that [`sum`] takes: `T` where `T: Sum`, or `&T` or `&&T` where `T: Sum<&T>`.
    #[diagnostic::on_unimplemented(
        message = "items of type `{Self}` cannot be summed",
        note = "implement `Sum` for owned items of a type `T`, and `Sum<&T>` for borrowed ones"
    )]
    Summable, Sum::sum
}

total_trait! {
    /// An item that [`product`] takes: `T` where `T: Product`, or `&T` or `&&T` where `T: Product<&T>`.
    #[diagnostic::on_unimplemented(
        message = "items of type `{Self}` cannot be multiplied together",
        note = "implement `Product` for owned items of a type `T`, and `Product<&T>` for borrowed ones"
    )]
    Multipliable, Product::product
}
