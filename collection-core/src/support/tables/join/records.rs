//! Matching a record with a tuple, by position.
//!
//! A record that is written as a join's key is a tuple already. This is for one that an earlier stage has made.

use super::key::{Apart, JoinKey};
use crate::support::typing::sealing::{self, Sealed};
use core::{hash::Hasher, marker::PhantomData};

/// A struct that `pipe!` declares, or a reference to one.
#[doc(hidden)]
pub trait Record {
    type Fields: Tuple;

    fn fields(&self) -> <Self::Fields as Tuple>::Borrowed<'_>;
}

impl<R: Record> Record for &R {
    type Fields = R::Fields;

    #[inline(always)]
    fn fields(&self) -> <R::Fields as Tuple>::Borrowed<'_> {
        R::fields(self)
    }
}

pub trait Tuple {
    /// A reference to each part.
    type Borrowed<'a>
    where
        Self: 'a;
}

/// Only the items' key is a record, whose fields have the markers `Hows`.
#[derive(Clone, Copy, Debug)]
pub struct RecordKey<Hows>(PhantomData<Hows>);

/// Only the others' key is a record.
#[derive(Clone, Copy, Debug)]
pub struct RecordOther<Hows>(PhantomData<Hows>);

/// Each row has, for each part, its index, its two types and its marker.
macro_rules! records {
    ($($($index:tt $K:ident $L:ident $How:ident),+;)+) => {$(
        impl<$($K),+> Tuple for ($($K,)+) {
            type Borrowed<'a> = ($(&'a $K,)+) where Self: 'a;
        }

        records! {
            R: ($($K,)+), R => ($($L,)+), RecordKey, |key| key.fields(), |other| ($(&other.$index,)+),
            $($index $K $L $How),+
        }
        records! {
            R: ($($L,)+), ($($K,)+) => R, RecordOther, |key| ($(&key.$index,)+), |other| other.fields(),
            $($index $K $L $How),+
        }
    )+};
    (
        $R:ident: $Fields:ty, $Key:ty => $Other:ty, $Marker:ident, |$key:ident| $of_key:expr, |$other:ident| $of_other:expr,
        $($index:tt $K:ident $L:ident $How:ident),+
    ) => {
        impl<$R: Record<Fields = $Fields>, $($K, $L, $How),+> Sealed<(sealing::JoinKey, $Other, Apart<$Marker<($($How,)+)>>)>
            for $Key {}

        #[diagnostic::do_not_recommend]
        impl<$R: Record<Fields = $Fields>, $($K: JoinKey<$L, $How>, $L, $How),+> JoinKey<$Other, Apart<$Marker<($($How,)+)>>>
            for $Key
        {
            #[inline]
            fn hash_key(&self, hasher: &mut impl Hasher) {
                let $key = self;
                $($K::hash_key($of_key.$index, hasher);)+
            }

            #[inline]
            fn hash_other($other: &$Other, hasher: &mut impl Hasher) {
                $($K::hash_other($of_other.$index, hasher);)+
            }

            #[inline]
            fn matches_other(&self, $other: &$Other) -> bool {
                let $key = self;
                $($K::matches_other($of_key.$index, $of_other.$index))&&+
            }

            #[inline]
            fn others_match(left: &$Other, right: &$Other) -> bool {
                let [left, right] = [left, right].map(|$other| $of_other);
                $($K::others_match(left.$index, right.$index))&&+
            }
        }
    };
}

records! {
    0 K0 L0 H0;
    0 K0 L0 H0, 1 K1 L1 H1;
    0 K0 L0 H0, 1 K1 L1 H1, 2 K2 L2 H2;
    0 K0 L0 H0, 1 K1 L1 H1, 2 K2 L2 H2, 3 K3 L3 H3;
}
