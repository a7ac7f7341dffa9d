//! Lets a `move` closure copy a variable where it can and borrow it where it cannot.
//!
//! ```text
//! filter(_ > limit)    { let limit = capture::probe(&limit).capture(&limit); move |item| … }
//! ```
//!
//! The closure can then outlive a number, and does not take a `String` away from its owner.

use core::marker::PhantomData;

ladder!(Copied<T> => Borrowed);

#[inline(always)]
pub fn probe<T>(_variable: &T) -> Copied<T> {
    Copied(PhantomData)
}

impl<T: Copy> Copied<T> {
    #[inline(always)]
    pub fn capture(&self, variable: &T) -> T {
        *variable
    }
}

impl<T> Borrowed<T> {
    #[inline(always)]
    pub fn capture<'a>(&self, variable: &'a T) -> &'a T {
        variable
    }
}

/// The type of a variable, with lifetimes that may be shortened.
#[inline(always)]
pub fn type_of<T>(_variable: &T) -> PhantomData<T> {
    PhantomData
}

/// Moves a variable, but reborrows a `&mut`, as any call does whose parameter is known to be one.
#[inline(always)]
pub fn pass<T>(_type: PhantomData<T>, variable: T) -> T {
    variable
}
