//! The others by key.

use super::keys::Keys;
use core::{ops::Range, slice};

#[derive(Clone)]
pub(crate) enum Rows<L, U> {
    /// No key repeats, which is the usual case, and each has its other beside it.
    Unique(Keys<L, U>),
    /// The others with one key lie together, in the order that they came.
    Grouped(Keys<L, Range<usize>>, Vec<U>),
}

impl<L, U> Default for Rows<L, U> {
    fn default() -> Self {
        Self::Unique(Keys::default())
    }
}

impl<L, U> Rows<L, U> {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Unique(keys) => keys.len(),
            Self::Grouped(_, others) => others.len(),
        }
    }

    /// In no order.
    pub(crate) fn for_each_other(self, f: impl FnMut(U)) {
        match self {
            Self::Unique(keys) => keys.for_each_state(f),
            Self::Grouped(_, others) => others.into_iter().for_each(f),
        }
    }
}

/// The matches that a search of [`Rows::Unique`] has found.
#[inline(always)]
pub(crate) fn alone<U>(other: Option<&U>) -> &[U] {
    other.map_or(&[], slice::from_ref)
}

/// The matches that a search of [`Rows::Grouped`] has found.
#[inline(always)]
pub(crate) fn within<'t, U>(others: &'t [U], group: Option<&Range<usize>>) -> &'t [U] {
    group.map_or(&[], |group| &others[group.clone()])
}
