//! The others of a join, which are hashed when they are first needed.

use crate::support::tables::join::{hashing::Meeting, key::JoinKey, keys::Keys, rows::Rows};
use core::marker::PhantomData;
use foldhash::fast::RandomState;

/// A table that can be filled from others of type `U` with keys of type `L`.
pub(super) trait Table<L, U>: Default {
    fn fill<K: JoinKey<L, How>, How>(others: impl Iterator<Item = U>, other_key: impl FnMut(&U) -> L) -> Self;
}

impl<L, U> Table<L, U> for Keys<L> {
    fn fill<K: JoinKey<L, How>, How>(others: impl Iterator<Item = U>, mut other_key: impl FnMut(&U) -> L) -> Self {
        Self::of::<Meeting<K, How>>(RandomState::default(), others.map(|other| other_key(&other)))
    }
}

impl<L, U> Table<L, U> for Rows<L, U> {
    fn fill<K: JoinKey<L, How>, How>(others: impl Iterator<Item = U>, mut other_key: impl FnMut(&U) -> L) -> Self {
        Self::of::<Meeting<K, How>>(RandomState::default(), others.map(|other| (other_key(&other), other)))
    }
}

#[derive(Clone)]
pub(super) struct Hashed<J, G, T, How> {
    unread: Option<(J, G)>,
    /// It stays `None` if reading the others panics, and they then count as none.
    table: Option<T>,
    how: PhantomData<How>,
}

impl<J: Iterator, G: FnMut(&J::Item) -> L, L, T: Table<L, J::Item>, How> Hashed<J, G, T, How> {
    pub(super) fn new(others: J, other_key: G) -> Self {
        Self { unread: Some((others, other_key)), table: None, how: PhantomData }
    }

    /// `K` is the type of the items' key.
    #[inline]
    pub(super) fn table<K: JoinKey<L, How>>(&mut self) -> &mut T {
        match &mut self.table {
            Some(table) => table,
            none => none.insert(Self::read::<K>(self.unread.take())),
        }
    }

    pub(super) fn into_table<K: JoinKey<L, How>>(self) -> T {
        match self.table {
            Some(table) => table,
            None => Self::read::<K>(self.unread),
        }
    }

    /// Out of line and without `self`, so that the caller's loop stays small and keeps its state in registers.
    #[inline(never)]
    fn read<K: JoinKey<L, How>>(unread: Option<(J, G)>) -> T {
        let Some((others, other_key)) = unread else { return T::default() };
        T::fill::<K, How>(others, other_key)
    }
}

impl<J: Iterator, G, T, How> Hashed<J, G, T, How> {
    /// An upper bound on the number of others, which `len` counts once they are in the table.
    pub(super) fn most(&self, len: impl FnOnce(&T) -> usize) -> Option<usize> {
        self.unread
            .as_ref()
            .map_or_else(|| Some(self.table.as_ref().map_or(0, len)), |(others, _)| others.size_hint().1)
    }
}
