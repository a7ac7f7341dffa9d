//! How a table asks for the key of an item.

use super::{
    key::JoinKey,
    keys::{Found, Keys},
};

/// A way to match items of type `T` with keys of type `L`, of others of type `U`. A key that borrows from the item can
/// only be used in place.
pub trait Probing<T, L, U> {
    /// The items' key, which decides how an `L` is hashed.
    type Key;

    /// The bound on the key stands here, so that keys that differ are reported as such, and once.
    fn find<'t, How>(&mut self, item: &T, keys: &'t Keys<L, U>) -> Option<Found<'t, U>>
    where
        Self::Key: JoinKey<L, How>;
}

impl<T, K, L, U, F: FnMut(&T) -> K> Probing<T, L, U> for F {
    type Key = K;

    #[inline(always)]
    fn find<'t, How>(&mut self, item: &T, keys: &'t Keys<L, U>) -> Option<Found<'t, U>>
    where
        K: JoinKey<L, How>,
    {
        keys.find(&self(item))
    }
}
