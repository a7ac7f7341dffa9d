//! Treats a lent item that serves as its own key like a field without steps.
//!
//! ```text
//! group_by(id)    match (itself(used, &item), id(item)) { (probe, key) => probe.beside(&key).pick(key) }
//! ```
//!
//! The name `id` may be the user's, so the key counts as the item only if it has the type of the loan.

use core::marker::PhantomData;

use super::uses::{Use, UseInPlace};
use crate::support::typing::inference::Marker;

pub struct Itself<U, Loan>(Marker<(U, Loan)>);

#[inline(always)]
pub fn itself<U, Loan>(_used: U, _item: &Loan) -> Itself<U, Loan> {
    Itself(PhantomData)
}

impl<U, Loan> Itself<U, Loan> {
    #[inline(always)]
    pub fn beside<Key>(self, _key: &Key) -> Copyable<U, Loan, Key> {
        Copyable(PhantomData)
    }
}

ladder!(Copyable<U, Loan, Key> => Readable => Computed);

impl<U: Use, T: Copy> Copyable<U, &T, &T> {
    #[inline(always)]
    pub fn pick(&self, item: &T) -> U::Whole<T> {
        U::whole(*item)
    }
}

impl<U, T> Readable<U, &T, &T> {
    #[inline(always)]
    pub fn pick<'a>(&self, item: &'a T) -> U::Part
    where
        U: UseInPlace<'a, T>,
    {
        U::part(item)
    }
}

impl<U: Use, Loan, Key> Computed<U, Loan, Key> {
    #[inline(always)]
    pub fn pick(&self, key: Key) -> U::Whole<Key> {
        U::whole(key)
    }
}
