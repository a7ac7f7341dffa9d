//! How the others' keys are hashed and compared, which depends on the keys that they are to meet.

use super::key::JoinKey;
use crate::support::tables::{digest::Digest, plain::is_plain};
use core::marker::PhantomData;
use foldhash::fast::RandomState;

/// `L` is the type of the others' keys.
pub(crate) trait Hashing<L> {
    fn digest(seed: &RandomState, key: &L) -> Digest;

    fn are_equal(left: &L, right: &L) -> bool;

    fn are_plain() -> bool;
}

/// The [`Hashing`] that lets the others' keys meet keys of type `K`.
pub(crate) struct Meeting<K, How>(PhantomData<(K, How)>);

impl<K: JoinKey<L, How>, L, How> Hashing<L> for Meeting<K, How> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digest(seed: &RandomState, key: &L) -> Digest {
        let mut digest = Digest::new(seed);
        K::hash_other(key, &mut digest);
        digest
    }

    #[inline(always)]
    fn are_equal(left: &L, right: &L) -> bool {
        K::others_match(left, right)
    }

    fn are_plain() -> bool {
        is_plain::<K>() && is_plain::<L>()
    }
}
