//! How a table asks for the key of an item.

use super::{key::JoinKey, keys::Keys};
use core::ops::Range;

/// A way to match items of type `T` with keys of type `L`, of others of type `U`. A key that borrows from the item can
/// only be used in place.
///
/// The bound on the key stands on the methods, so that keys that differ are reported as such, and once. There is a method
/// for each kind of [`Rows`](super::rows::Rows), since a closure cannot be generic over them.
pub trait Probing<T, L, U> {
    /// The items' key, which decides how an `L` is hashed.
    type Key;

    fn find<'t, How>(&mut self, item: &T, keys: &'t Keys<L, U>) -> Option<&'t U>
    where
        Self::Key: JoinKey<L, How>;

    fn find_group<'t, How>(&mut self, item: &T, keys: &'t Keys<L, Range<usize>>) -> Option<&'t Range<usize>>
    where
        Self::Key: JoinKey<L, How>;
}

impl<T, K, L, U, F: FnMut(&T) -> K> Probing<T, L, U> for F {
    type Key = K;

    #[inline(always)]
    fn find<'t, How>(&mut self, item: &T, keys: &'t Keys<L, U>) -> Option<&'t U>
    where
        K: JoinKey<L, How>,
    {
        keys.find(&self(item))
    }

    #[inline(always)]
    fn find_group<'t, How>(&mut self, item: &T, keys: &'t Keys<L, Range<usize>>) -> Option<&'t Range<usize>>
    where
        K: JoinKey<L, How>,
    {
        keys.find(&self(item))
    }
}
