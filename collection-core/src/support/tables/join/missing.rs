//! Matching an optional key with one that is always there. `None` then matches nothing.
//!
//! Inside the option, the keys meet in any way but by another option. Otherwise two options could meet in several
//! ways, and the marker would not be inferred.

use super::key::{Apart, JoinKey, Parts, Same};
use crate::support::typing::sealing::{self, Sealed};
use core::{hash::Hasher, marker::PhantomData};

/// Only the items' key is optional.
#[derive(Clone, Copy, Debug)]
pub struct OptionalKey<How>(PhantomData<How>);

/// Only the others' key is optional.
#[derive(Clone, Copy, Debug)]
pub struct OptionalOther<How>(PhantomData<How>);

/// Hashes as text that is too long to pack, so that a table never matches it without asking.
#[inline]
fn hash_none(hasher: &mut impl Hasher) {
    hasher.write(&[0; 16]);
}

/// An `Option`, or a reference to one.
pub trait Optional {
    type Inside;

    fn with<R>(&self, f: impl FnOnce(Option<&Self::Inside>) -> R) -> R;
}

impl<K> Optional for Option<K> {
    type Inside = K;

    #[inline(always)]
    fn with<R>(&self, f: impl FnOnce(Option<&K>) -> R) -> R {
        f(self.as_ref())
    }
}

impl<'a, K> Optional for &'a Option<K> {
    type Inside = &'a K;

    #[inline(always)]
    fn with<R>(&self, f: impl FnOnce(Option<&&'a K>) -> R) -> R {
        f(Option::as_ref(*self).as_ref())
    }
}

/// Each row: a way for the keys to meet inside the option, after its parameters.
macro_rules! optional {
    ($([$($free:ident),*] $how:ty;)+) => {$(
        impl<K, L, $($free),*> Sealed<(sealing::JoinKey, L, Apart<OptionalKey<$how>>)> for K {}

        #[diagnostic::do_not_recommend]
        impl<K: Optional<Inside: JoinKey<L, $how>>, L, $($free),*> JoinKey<L, Apart<OptionalKey<$how>>> for K {
            #[inline]
            fn hash_key(&self, hasher: &mut impl Hasher) {
                self.with(|key| match key {
                    Some(key) => key.hash_key(hasher),
                    None => hash_none(hasher),
                });
            }

            #[inline]
            fn hash_other(other: &L, hasher: &mut impl Hasher) {
                K::Inside::hash_other(other, hasher);
            }

            #[inline]
            fn matches_other(&self, other: &L) -> bool {
                self.with(|key| key.is_some_and(|key| key.matches_other(other)))
            }

            #[inline]
            fn others_match(left: &L, right: &L) -> bool {
                K::Inside::others_match(left, right)
            }
        }

        impl<K, L, $($free),*> Sealed<(sealing::JoinKey, L, Apart<OptionalOther<$how>>)> for K {}

        #[diagnostic::do_not_recommend]
        impl<K: JoinKey<L::Inside, $how>, L: Optional, $($free),*> JoinKey<L, Apart<OptionalOther<$how>>> for K {
            #[inline]
            fn hash_key(&self, hasher: &mut impl Hasher) {
                <K as JoinKey<L::Inside, $how>>::hash_key(self, hasher);
            }

            #[inline]
            fn hash_other(other: &L, hasher: &mut impl Hasher) {
                other.with(|other| match other {
                    Some(other) => <K as JoinKey<L::Inside, $how>>::hash_other(other, hasher),
                    None => hash_none(hasher),
                });
            }

            #[inline]
            fn matches_other(&self, other: &L) -> bool {
                let matches = |other: &L::Inside| <K as JoinKey<L::Inside, $how>>::matches_other(self, other);
                other.with(|other| other.is_some_and(matches))
            }

            /// All that are `None` make one group, which no item finds.
            #[inline]
            fn others_match(left: &L, right: &L) -> bool {
                left.with(|left| right.with(|right| match (left, right) {
                    (Some(left), Some(right)) => <K as JoinKey<L::Inside, $how>>::others_match(left, right),
                    _ => left.is_none() && right.is_none(),
                }))
            }
        }
    )+};
}

optional! {
    [] Same;
    [A, B] Apart<(A, B)>;
    [Hows] Apart<Parts<Hows>>;
}
