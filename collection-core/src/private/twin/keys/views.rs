//! The views of a key that has fields in it: a lent field, and tuples and `Option`s of views.

use crate::__private::item::{KeptField, Lent};
use crate::support::tables::viewed_key::{Made, View};

/// Some part of the key is lent.
pub enum Lends {}

/// The whole key is there already.
pub enum Whole {}

pub trait Lending {
    type Or<Other: Lending>: Lending;
}

impl Lending for Lends {
    type Or<Other: Lending> = Lends;
}

impl Lending for Whole {
    type Or<Other: Lending> = Other;
}

pub trait Parts: View {
    type Lending: Lending;
    /// The key with a reference for each part that is lent.
    type Borrowed;

    fn borrowed(self) -> Self::Borrowed;
}

impl<V: PartialEq> Parts for Made<V> {
    type Lending = Whole;
    type Borrowed = V;

    #[inline(always)]
    fn borrowed(self) -> V {
        self.0
    }
}

impl<F: KeptField + PartialEq> View for Lent<'_, F> {
    type Kept = F;
    const IS_MADE: bool = false;

    #[inline(always)]
    fn matches(&self, kept: &F) -> bool {
        kept == self.0
    }

    #[inline(always)]
    fn keep(self) -> F {
        self.0.clone()
    }
}

impl<'a, F: KeptField + PartialEq> Parts for Lent<'a, F> {
    type Lending = Lends;
    type Borrowed = &'a F;

    #[inline(always)]
    fn borrowed(self) -> &'a F {
        self.0
    }
}

impl<V: View> View for Option<V> {
    type Kept = Option<V::Kept>;
    const IS_MADE: bool = V::IS_MADE;

    #[inline(always)]
    fn matches(&self, kept: &Self::Kept) -> bool {
        match (self, kept) {
            (Some(view), Some(kept)) => view.matches(kept),
            _ => self.is_none() && kept.is_none(),
        }
    }

    #[inline(always)]
    fn keep(self) -> Self::Kept {
        self.map(V::keep)
    }
}

impl<V: Parts> Parts for Option<V> {
    type Lending = V::Lending;
    type Borrowed = Option<V::Borrowed>;

    #[inline(always)]
    fn borrowed(self) -> Self::Borrowed {
        self.map(V::borrowed)
    }
}

macro_rules! any_lends {
    () => { Whole };
    ($first:ident $($rest:ident)*) => { <$first::Lending as Lending>::Or<any_lends!($($rest)*)> };
}

/// Implements the traits for the tuple of the first part, of the first two, and so on.
macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $part:ident $index:tt $($rest:tt)*) => {
        tuples!(@impl $($done)* $part $index);
        tuples!([$($done)* $part $index] $($rest)*);
    };
    (@impl $($part:ident $index:tt)+) => {
        impl<$($part: View),+> View for ($($part,)+) {
            type Kept = ($($part::Kept,)+);
            const IS_MADE: bool = $($part::IS_MADE)&&+;

            #[inline(always)]
            fn matches(&self, kept: &Self::Kept) -> bool {
                $(self.$index.matches(&kept.$index))&&+
            }

            #[inline(always)]
            fn keep(self) -> Self::Kept {
                ($(self.$index.keep(),)+)
            }
        }

        impl<$($part: Parts),+> Parts for ($($part,)+) {
            type Lending = any_lends!($($part)+);
            type Borrowed = ($($part::Borrowed,)+);

            #[inline(always)]
            fn borrowed(self) -> Self::Borrowed {
                ($(self.$index.borrowed(),)+)
            }
        }
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
