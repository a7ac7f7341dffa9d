//! How a table asks for the key of an item.

use super::key::JoinKey;
use crate::support::tables::digest::Digest;

/// A way to match items of type `T` with keys of type `L`. A key that borrows from the item can only be used in place.
///
/// The bound on the key stands on the methods, so that keys that differ are reported as such, and once.
pub trait Probing<T, L> {
    /// The items' key, which decides how an `L` is hashed.
    type Key;
    /// What [`Self::matches`] needs beside the item.
    type Held;

    fn hash<How>(&mut self, item: &T, digest: &mut Digest) -> Self::Held
    where
        Self::Key: JoinKey<L, How>;

    fn matches<How>(&mut self, item: &T, held: &Self::Held, other: &L) -> bool
    where
        Self::Key: JoinKey<L, How>;
}

impl<T, K, L, F: FnMut(&T) -> K> Probing<T, L> for F {
    type Key = K;
    type Held = K;

    #[inline(always)]
    fn hash<How>(&mut self, item: &T, digest: &mut Digest) -> K
    where
        K: JoinKey<L, How>,
    {
        let key = self(item);
        key.hash_key(digest);
        key
    }

    #[inline(always)]
    fn matches<How>(&mut self, _item: &T, key: &K, other: &L) -> bool
    where
        K: JoinKey<L, How>,
    {
        key.matches_other(other)
    }
}
