//! Keys that are looked up, and kept only when they are new.
//!
//! A [`View`] stands for a key that has not been made yet, and may borrow from the item. A [`Memory`] of earlier keys
//! looks it up, and has it made only if it is not there.

#[cfg(feature = "std")]
use {
    crate::support::{tables::hash_key::HashKey, tables::keyed_table::KeyedTable},
    core::hash::Hash,
    hashbrown::hash_table::Entry,
};

/// A key as it is looked up. Where it is `Hash`, it hashes as the key that it stands for.
pub trait View {
    type Kept;

    fn matches(&self, kept: &Self::Kept) -> bool;

    fn keep(self) -> Self::Kept;
}

/// A key, or a part of one, that is there already.
pub struct Made<V>(pub(crate) V);

impl<V: PartialEq> View for Made<V> {
    type Kept = V;

    #[inline(always)]
    fn matches(&self, kept: &V) -> bool {
        *kept == self.0
    }

    #[inline(always)]
    fn keep(self) -> V {
        self.0
    }
}

#[cfg(feature = "std")]
impl<V: Hash> Hash for Made<V> {
    #[inline(always)]
    fn hash<H: core::hash::Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

/// The keys that have been seen, or some of them.
pub trait Memory<V> {
    type Answer;

    fn look_up(&mut self, view: V) -> Self::Answer;
}

/// Says whether the key differs from the last one.
impl<K, V: View<Kept = K>> Memory<V> for Option<K> {
    type Answer = bool;

    #[inline]
    fn look_up(&mut self, view: V) -> bool {
        let is_new = !self.as_ref().is_some_and(|last| view.matches(last));
        if is_new {
            *self = Some(view.keep());
        }
        is_new
    }
}

/// Says whether the key is new.
#[cfg(feature = "std")]
impl<K: HashKey, V: View<Kept = K> + Hash> Memory<V> for KeyedTable<K> {
    type Answer = bool;

    #[inline]
    fn look_up(&mut self, view: V) -> bool {
        let Entry::Vacant(slot) = self.entry_like(&view, |kept| view.matches(kept)) else { return false };
        slot.insert(view.keep());
        true
    }
}

/// A way to tell whether an item's key is new to the memory `M`.
pub trait Keying<T, M> {
    fn is_new(&mut self, item: &T, known: &mut M) -> bool;
}

impl<T, K, F: FnMut(&T) -> K, M: Memory<Made<K>, Answer = bool>> Keying<T, M> for F {
    #[inline(always)]
    fn is_new(&mut self, item: &T, known: &mut M) -> bool {
        known.look_up(Made(self(item)))
    }
}
