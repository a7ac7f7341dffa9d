//! Chooses between storing a key that is compared, and comparing it in place.

use core::cmp::{Ordering, Reverse};
use core::marker::PhantomData;
use core::time::Duration;

use super::asking::{Asking, Questioner, Unasked};
use super::ordinary::{Answer, Concluded, Ordinary, Stored};
use crate::__private::item::Comparing;
use crate::support::comparing::compared_key::{Rank, Relation};
use crate::support::typing::inference::Marker;

/// How do these two compare? A key that can be stored is given for `left` instead.
pub struct Question<'a, T, Mode> {
    left: &'a T,
    right: &'a T,
    mode: Marker<Mode>,
}

/// A question and the function for its keys, which has not been called yet.
pub struct Keys<'a, T, Mode, F, K>(Question<'a, T, Mode>, F, Marker<K>);

impl<'a, T, Mode> Questioner<Question<'a, T, Mode>> {
    #[inline(always)]
    pub fn keys<F: FnMut(&'a T, Comparing) -> K, K>(
        &self,
        ask: Question<'a, T, Mode>,
        key: F,
    ) -> Keys<'a, T, Mode, F, K> {
        Keys(ask, key, PhantomData)
    }
}

/// What the macro has seen of the key.
pub struct Has<const FIELD: bool, const COMPUTED_PART: bool>;

ladder!(OfForeignCallee<Asked, Parts> => OfReference => OfNumbers => MayBorrow => Computed => Unborrowed => Borrowed);

#[inline(always)]
pub fn compared<const FIELD: bool, const COMPUTED_PART: bool, Asked>(
    _keys: &Asked,
) -> OfForeignCallee<Asked, Has<FIELD, COMPUTED_PART>> {
    OfForeignCallee(PhantomData)
}

impl<K, Parts> OfForeignCallee<Unasked<K>, Parts> {
    #[inline(always)]
    pub fn reply(&self, key: Unasked<K>) -> K {
        key.0
    }
}

macro_rules! stored {
    ($(impl[$($generics:tt)*] $Rung:ident<$T:ty, $Parts:ty> where [$($bounds:tt)*];)+) => {$(
        impl<'a, $($generics)*, Mode, F, K> $Rung<Keys<'a, $T, Mode, F, K>, $Parts> where $($bounds)* {
            #[inline(always)]
            pub fn reply(&self, Keys(ask, mut key, _): Keys<'a, $T, Mode, F, K>) -> Stored<K>
            where
                F: FnMut(&'a $T, Comparing) -> K,
            {
                Stored(key(ask.left, Comparing))
            }
        }
    )+};
}

stored! {
    // What is borrowed through an item that is a reference outlives the loan.
    impl['b, T: ?Sized, Parts] OfReference<&'b T, Parts> where [];
    impl[T, Parts] OfNumbers<T, Parts> where [K: WithoutLifetimes];
    impl[T, const COMPUTED_PART: bool] Computed<T, Has<false, COMPUTED_PART>> where [];
    // A field that is lent makes its key `!Unpin`.
    impl[T, Parts] Unborrowed<T, Parts> where [K: Unpin];
}

macro_rules! in_place {
    ($(impl[$($generics:tt)*] $Rung:ident<$Parts:ty> where [$($bounds:tt)*];)+) => {$(
        impl<'a, T, Mode, F, K, $($generics)*> $Rung<Keys<'a, T, Mode, F, K>, $Parts> where $($bounds)* {
            #[inline(always)]
            pub fn reply(&self, Keys(ask, mut key, _): Keys<'a, T, Mode, F, K>) -> Related
            where
                F: FnMut(&'a T, Comparing) -> K,
                Mode: Relation<K>,
            {
                Concluded(Mode::relate(&key(ask.left, Comparing), &key(ask.right, Comparing)))
            }
        }
    )+};
}

in_place! {
    impl[const FIELD: bool] MayBorrow<Has<FIELD, true>> where [K: Copy];
    impl[Parts] Borrowed<Parts> where [];
}

/// A type that plainly borrows nothing.
pub trait WithoutLifetimes {}

macro_rules! without_lifetimes {
    ($($Type:ty),+) => { $(impl WithoutLifetimes for $Type {})+ };
}

without_lifetimes!(
    i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, bool, char, Duration, Ordering
);

impl<K: WithoutLifetimes> WithoutLifetimes for Option<K> {}
impl<K: WithoutLifetimes> WithoutLifetimes for Reverse<K> {}

macro_rules! tuples {
    ($Arity:ident; $($A:ident $position:ident),+) => { impl<$($A: WithoutLifetimes),+> WithoutLifetimes for ($($A,)+) {} };
}

each_arity!(tuples);

type Related = Concluded<Option<Ordering>>;

/// How two keys are compared, for one kind of answer.
pub trait Reply<Mode>: Answer {
    fn relate(left: &Self::Key, right: &Self::Key, ask: impl FnOnce() -> Self) -> Option<Ordering>;
}

impl<K, Mode: Relation<K>> Reply<Mode> for Stored<K> {
    #[inline(always)]
    fn relate(left: &K, right: &K, _ask: impl FnOnce() -> Self) -> Option<Ordering> {
        Mode::relate(left, right)
    }
}

impl<Mode> Reply<Mode> for Related {
    #[inline(always)]
    fn relate((): &(), (): &(), ask: impl FnOnce() -> Self) -> Option<Ordering> {
        ask().0
    }
}

impl<T, Mode, R: Answer, F: FnMut(Question<'_, T, Mode>) -> R> Ordinary<T, R::Key, Mode> for Asking<F> {
    #[inline(always)]
    fn key_of(&mut self, item: &T) -> R::Key {
        R::key(|| self.0(Question { left: item, right: item, mode: PhantomData }))
    }
}

impl<T, Mode, R: Reply<Mode>, F: FnMut(Question<'_, T, Mode>) -> R> Rank<T, Mode> for Asking<F> {
    type Key = R::Key;

    #[inline(always)]
    fn key(&mut self, item: &T) -> R::Key {
        self.key_of(item)
    }

    #[inline(always)]
    fn relate(&mut self, left: (&R::Key, &T), right: (&R::Key, &T)) -> Option<Ordering> {
        R::relate(left.0, right.0, || self.0(Question { left: left.1, right: right.1, mode: PhantomData }))
    }
}
