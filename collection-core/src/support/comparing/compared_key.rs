//! Keys that are only compared.
//!
//! A function of the item cannot return what borrows from the item. So the operations compare through [`Rank`], which
//! sees the items beside their keys: an ordinary function looks at the keys alone, and one that borrows at the items.

use super::ranking::Direction;
use core::cmp::Ordering;

/// How the keys `K` are compared.
pub trait Relation<K> {
    fn relate(left: &K, right: &K) -> Option<Ordering>;
}

pub enum Ordered {}

/// Keys that differ are not related at all.
#[cfg(feature = "std")]
pub enum Equal {}

impl<K: PartialOrd> Relation<K> for Ordered {
    #[inline(always)]
    fn relate(left: &K, right: &K) -> Option<Ordering> {
        left.partial_cmp(right)
    }
}

#[cfg(feature = "std")]
impl<K: PartialEq> Relation<K> for Equal {
    #[inline(always)]
    fn relate(left: &K, right: &K) -> Option<Ordering> {
        (left == right).then_some(Ordering::Equal)
    }
}

/// A way to compare items of type `T`, as `Mode` says.
pub trait Rank<T, Mode = Ordered> {
    /// What is computed from an item beforehand.
    type Key;

    fn key(&mut self, item: &T) -> Self::Key;

    fn relate(&mut self, left: (&Self::Key, &T), right: (&Self::Key, &T)) -> Option<Ordering>;

    #[inline(always)]
    fn keyed(&mut self, item: T) -> (Self::Key, T) {
        (self.key(&item), item)
    }

    #[inline(always)]
    fn relate_keyed(&mut self, left: &(Self::Key, T), right: &(Self::Key, T)) -> Option<Ordering> {
        self.relate((&left.0, &left.1), (&right.0, &right.1))
    }
}

impl<T, K, F: FnMut(&T) -> K, Mode: Relation<K>> Rank<T, Mode> for F {
    type Key = K;

    #[inline(always)]
    fn key(&mut self, item: &T) -> K {
        self(item)
    }

    #[inline(always)]
    fn relate(&mut self, (left, _): (&K, &T), (right, _): (&K, &T)) -> Option<Ordering> {
        Mode::relate(left, right)
    }
}

/// Compares the items themselves.
#[derive(Clone, Copy)]
pub struct ByItem;

impl<T, Mode: Relation<T>> Rank<T, Mode> for ByItem {
    type Key = ();

    #[inline(always)]
    fn key(&mut self, _item: &T) {}

    #[inline(always)]
    fn relate(&mut self, ((), left): (&(), &T), ((), right): (&(), &T)) -> Option<Ordering> {
        Mode::relate(left, right)
    }
}

/// The first of the entries whose item ranks first.
#[inline]
pub(crate) fn first_ranked<D: Direction, E, T>(
    mut rank: impl Rank<T>,
    item_of: impl Fn(&E) -> &T,
    mut entries: impl Iterator<Item = E>,
) -> Option<E> {
    let mut best = entries.next().map(|first| (rank.key(item_of(&first)), first))?;
    // In a search no comparison waits for the one before it, as each does in a fold.
    while let Some(better) = entries.find_map(|entry| {
        let key = rank.key(item_of(&entry));
        let (later, earlier) = ((&key, item_of(&entry)), (&best.0, item_of(&best.1)));
        D::precedes_by(|left, right| rank.relate(left, right), later, earlier).then_some((key, entry))
    }) {
        best = better;
    }
    Some(best.1)
}
