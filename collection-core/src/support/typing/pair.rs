//! What counts as a key with a value.

use super::sealing::{self, Sealed};

/// An item with two parts: a tuple `(K, V)`, or a reference to one, whose parts are then references.
///
/// A slice of pairs therefore behaves like a borrowed map.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(&[('a', 1), ('b', 2)] |> values |> to_vec), [&1, &2]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `(key, value)` pair",
    note = "`associate`, `with_keys` and `enumerate` make pairs of other items"
)]
pub trait Pair: Sealed<sealing::Pair> {
    /// The first part.
    type Key;
    /// The second part.
    type Value;

    /// Returns the two parts.
    fn into_pair(self) -> (Self::Key, Self::Value);
}

macro_rules! pairs {
    ($([$($life:lifetime)?] $pair:ty => $key:ty, $value:ty;)*) => {$(
        impl<$($life,)? K, V> Sealed<sealing::Pair> for $pair {}

        impl<$($life,)? K, V> Pair for $pair {
            type Key = $key;
            type Value = $value;

            #[inline]
            fn into_pair(self) -> ($key, $value) {
                let (key, value) = self;
                (key, value)
            }
        }
    )*};
}

pairs! {
    [] (K, V) => K, V;
    ['a] &'a (K, V) => &'a K, &'a V;
    ['a] &'a mut (K, V) => &'a mut K, &'a mut V;
}
