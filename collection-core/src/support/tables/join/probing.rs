//! How a table asks for the key of an item.

use super::{key::JoinKey, keys::Keys};

/// A way to match items of type `T` with keys of type `L`. A key that borrows from the item can only be used in place.
pub trait Probing<T, L> {
    /// The items' key, which decides how an `L` is hashed.
    type Key;

    /// The bound on the key stands here, so that keys that differ are reported as such, and once.
    fn place<How>(&mut self, item: &T, keys: &Keys<L>) -> Option<usize>
    where
        Self::Key: JoinKey<L, How>;
}

impl<T, K, L, F: FnMut(&T) -> K> Probing<T, L> for F {
    type Key = K;

    #[inline(always)]
    fn place<How>(&mut self, item: &T, keys: &Keys<L>) -> Option<usize>
    where
        K: JoinKey<L, How>,
    {
        keys.place(&self(item))
    }
}
