//! How a table asks for the key of an item.

use super::{
    key::JoinKey,
    keys::{Keys, Location},
};

/// A way to match items of type `T` with keys of type `L`, of others of type `U`. A key that borrows from the item can only be used in place.
pub trait Probing<T, L, U> {
    /// The items' key, which decides how an `L` is hashed.
    type Key;

    /// The bound on the key stands here, so that keys that differ are reported as such, and once.
    fn locate<How>(&mut self, item: &T, keys: &Keys<L, U>) -> Option<Location>
    where
        Self::Key: JoinKey<L, How>;
}

impl<T, K, L, U, F: FnMut(&T) -> K> Probing<T, L, U> for F {
    type Key = K;

    #[inline(always)]
    fn locate<How>(&mut self, item: &T, keys: &Keys<L, U>) -> Option<Location>
    where
        K: JoinKey<L, How>,
    {
        keys.locate(&self(item))
    }
}
