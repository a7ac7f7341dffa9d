//! Keys that are looked up, and kept only when they are new.
//!
//! A [`View`] stands for a key that has not been made yet, and may borrow from the item. A [`Memory`] of earlier keys
//! looks it up, and has it made only if it is not there.

#[cfg(feature = "std")]
use core::hash::Hash;

/// A key as it is looked up. Where it is `Hash`, it hashes as the key that it stands for.
pub trait View {
    /// The key that it stands for.
    type Kept;
    /// Whether all of the key is there already, so that keeping it clones nothing.
    const IS_MADE: bool;

    /// Whether that key would equal `kept`.
    fn matches(&self, kept: &Self::Kept) -> bool;

    /// Makes the key.
    fn keep(self) -> Self::Kept;
}

/// A key, or a part of one, that is there already.
pub struct Made<V>(pub(crate) V);

impl<V: PartialEq> View for Made<V> {
    type Kept = V;
    const IS_MADE: bool = true;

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

/// A way to look an item's key up in the memory `M`.
pub trait Keying<T, M> {
    type Answer;

    fn look_up(&mut self, item: &T, known: &mut M) -> Self::Answer;
}

impl<T, K, F: FnMut(&T) -> K, M: Memory<Made<K>>> Keying<T, M> for F {
    type Answer = M::Answer;

    #[inline(always)]
    fn look_up(&mut self, item: &T, known: &mut M) -> M::Answer {
        known.look_up(Made(self(item)))
    }
}
