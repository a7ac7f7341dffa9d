//! Matching the keys of a join's two sides, which may be borrowed differently in each of their parts.
//!
//! The marker is inferred only while one impl fits a pair of types. So keys of one type are [`Same`], and every other
//! impl needs a difference. Tuples have an impl for each place where the first difference can be:
//!
//! ```text
//! (u32, &String, &u8) with (u32, &str, u8)
//!  same  Apart    any
//! ```

use crate::support::comparing::alike::Alike;
use crate::support::typing::{
    inference::{Borrowed, BorrowedMut, Contained, Owned},
    sealing::{self, Sealed},
};
use core::{
    hash::{Hash, Hasher},
    marker::PhantomData,
};

/// A key that a join can match with a key of type `Other`.
///
/// Both have to be `Hash + Eq`, and one type once references are set aside as in [`Alike`]. `Option`s, and tuples of
/// two to four parts, are matched part by part, so `(&String, u32)` meets `(&str, &u32)`. An `Option` also meets a key
/// that is not one, and `None` then matches nothing. A record of up to four fields meets the tuple of them.
///
/// `How` is inferred from the two types. Generic code takes it as one more parameter.
#[diagnostic::on_unimplemented(
    message = "a join cannot match the key `{Self}` with the key `{Other}`",
    label = "the two keys have to be alike",
    note = "both have to be one type that is `Hash + Eq`, apart from references; convert one of them in its function",
    note = "a float is a key only inside `float_key`"
)]
pub trait JoinKey<Other, How>: Sealed<(sealing::JoinKey, Other, How)> {
    #[doc(hidden)]
    fn hash_key(&self, hasher: &mut impl Hasher);

    /// Writes what [`Self::hash_key`] writes for a key that matches.
    #[doc(hidden)]
    fn hash_other(other: &Other, hasher: &mut impl Hasher);

    #[doc(hidden)]
    fn matches_other(&self, other: &Other) -> bool;

    #[doc(hidden)]
    fn others_match(left: &Other, right: &Other) -> bool;
}

/// The keys have one type.
#[derive(Clone, Copy, Debug)]
pub enum Same {}

/// The keys have different types.
#[derive(Clone, Copy, Debug)]
pub struct Apart<How>(PhantomData<How>);

/// The keys are options that differ in what is inside.
#[derive(Clone, Copy, Debug)]
pub struct Options<How>(PhantomData<How>);

/// The keys differ in their parts, whose markers are `Hows`.
#[derive(Clone, Copy, Debug)]
pub struct Parts<Hows>(PhantomData<Hows>);

macro_rules! whole {
    ([$($generics:tt)*] $other:ty, $how:ty, $view:path, $view_other:path) => {
        impl<$($generics)*> Sealed<(sealing::JoinKey, $other, $how)> for K {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> JoinKey<$other, $how> for K {
            #[inline]
            fn hash_key(&self, hasher: &mut impl Hasher) {
                $view(self).hash(hasher);
            }

            #[inline]
            fn hash_other(other: &$other, hasher: &mut impl Hasher) {
                $view_other(other).hash(hasher);
            }

            #[inline]
            fn matches_other(&self, other: &$other) -> bool {
                $view(self) == $view_other(other)
            }

            #[inline]
            fn others_match(left: &$other, right: &$other) -> bool {
                $view_other(left) == $view_other(right)
            }
        }
    };
    (alike: $($how:ty),+ $(,)?) => {$(
        whole!([K: Alike<L, $how, Common: Hash + Eq>, L] L, Apart<$how>, K::as_common, K::other_as_common);
    )+};
}

whole!([K: Hash + Eq] K, Same, core::convert::identity, core::convert::identity);

// Every marker of `Alike` but `(Owned, Owned)`. A bound on a generic marker would leave rustc undecided.
whole! { alike:
    (Borrowed, Owned), (BorrowedMut, Owned), (Owned, Borrowed),
    (Contained, Owned), (Contained, Borrowed), (Contained, Borrowed<Borrowed>),
    (Borrowed<Contained>, Owned), (Borrowed<Contained>, Borrowed), (Borrowed<Contained>, Borrowed<Borrowed>),
    (Borrowed, Contained), (Borrowed<Borrowed>, Contained),
    (Borrowed, Borrowed<Contained>), (Borrowed<Borrowed>, Borrowed<Contained>),
}

impl<K, L, How> Sealed<(sealing::JoinKey, Option<L>, Apart<Options<How>>)> for Option<K> {}

/// Hashes as std does, so that the hash of a key does not depend on how it is borrowed.
#[diagnostic::do_not_recommend]
impl<K: JoinKey<L, Apart<How>>, L, How> JoinKey<Option<L>, Apart<Options<How>>> for Option<K> {
    #[inline]
    fn hash_key(&self, hasher: &mut impl Hasher) {
        self.as_ref().map(|_| ()).hash(hasher);
        self.iter().for_each(|key| key.hash_key(hasher));
    }

    #[inline]
    fn hash_other(other: &Option<L>, hasher: &mut impl Hasher) {
        other.as_ref().map(|_| ()).hash(hasher);
        other.iter().for_each(|other| K::hash_other(other, hasher));
    }

    #[inline]
    fn matches_other(&self, other: &Option<L>) -> bool {
        match (self, other) {
            (Some(key), Some(other)) => key.matches_other(other),
            _ => self.is_none() && other.is_none(),
        }
    }

    #[inline]
    fn others_match(left: &Option<L>, right: &Option<L>) -> bool {
        match (left, right) {
            (Some(left), Some(right)) => K::others_match(left, right),
            _ => left.is_none() && right.is_none(),
        }
    }
}

/// Each row: the markers that are parameters, and for each part its index, its two types and its marker.
macro_rules! tuples {
    ($([$($free:ident)+] $($index:tt $key:ident $other:ident $how:ty),+;)+) => {$(
        impl<$($key, $other,)+ $($free),+> Sealed<(sealing::JoinKey, ($($other,)+), Apart<Parts<($($how,)+)>>)>
            for ($($key,)+) {}

        #[diagnostic::do_not_recommend]
        impl<$($key: JoinKey<$other, $how>, $other,)+ $($free),+> JoinKey<($($other,)+), Apart<Parts<($($how,)+)>>>
            for ($($key,)+)
        {
            #[inline]
            fn hash_key(&self, hasher: &mut impl Hasher) {
                $(self.$index.hash_key(hasher);)+
            }

            #[inline]
            fn hash_other(other: &($($other,)+), hasher: &mut impl Hasher) {
                $($key::hash_other(&other.$index, hasher);)+
            }

            #[inline]
            fn matches_other(&self, other: &($($other,)+)) -> bool {
                $(self.$index.matches_other(&other.$index))&&+
            }

            #[inline]
            fn others_match(left: &($($other,)+), right: &($($other,)+)) -> bool {
                $($key::others_match(&left.$index, &right.$index))&&+
            }
        }
    )+};
}

tuples! {
    [H0 H1] 0 K0 L0 Apart<H0>, 1 K1 L1 H1;
    [H1] 0 K0 L0 Same, 1 K1 L1 Apart<H1>;

    [H0 H1 H2] 0 K0 L0 Apart<H0>, 1 K1 L1 H1, 2 K2 L2 H2;
    [H1 H2] 0 K0 L0 Same, 1 K1 L1 Apart<H1>, 2 K2 L2 H2;
    [H2] 0 K0 L0 Same, 1 K1 L1 Same, 2 K2 L2 Apart<H2>;

    [H0 H1 H2 H3] 0 K0 L0 Apart<H0>, 1 K1 L1 H1, 2 K2 L2 H2, 3 K3 L3 H3;
    [H1 H2 H3] 0 K0 L0 Same, 1 K1 L1 Apart<H1>, 2 K2 L2 H2, 3 K3 L3 H3;
    [H2 H3] 0 K0 L0 Same, 1 K1 L1 Same, 2 K2 L2 Apart<H2>, 3 K3 L3 H3;
    [H3] 0 K0 L0 Same, 1 K1 L1 Same, 2 K2 L2 Same, 3 K3 L3 Apart<H3>;
}
