//! Converts an item of type `X` to the parameter type `P` of the function that gets it. It never clones.
//!
//! ```text
//! f({
//!     let probe = item::given(&item);
//!     if false { probe.expected() } else { slot = probe.pick(item); slot.get() }
//! })
//! ```
//!
//! The branch that never runs is checked first, against the type that `f` expects, and so tells the probe what `P`
//! is. Then `pick` goes down the ladder. `slot` is declared outside the call, so `get` can lend an owned item.

use core::marker::PhantomData;

use super::operand::{Behind, Here, Primitive, Scalar};

ladder!(
    Scalars<X, P, Depth> => Referents => Same => Copies => ExactBorrows => References => Borrows => Misfits
);

/// For an item that an operation hands over: a function that takes any type gets the item as it is.
#[inline(always)]
pub fn given<X, P, Depth>(_item: &X) -> Same<X, P, Depth> {
    Same(PhantomData)
}

/// For an item that is lent, and for `_`: a function that takes any type gets a copy where one is to be had, so
/// that its result does not borrow from the loan.
#[inline(always)]
pub fn shed<X, P, Depth>(_item: &X) -> Scalars<X, P, Depth> {
    Scalars(PhantomData)
}

macro_rules! expected {
    ($($Start:ident),+) => {$(
        impl<X, P, Depth> $Start<X, P, Depth> {
            pub fn expected(self) -> P {
                never_runs!()
            }
        }
    )+};
}

expected!(Scalars, Same);

macro_rules! pick {
    ($item:ident: $Item:ty => $Slot:ident<$Held:ty>($value:expr)) => {
        #[inline(always)]
        pub fn pick(&self, $item: $Item) -> $Slot<$Held> {
            $Slot($value)
        }
    };
}

impl<X: Scalar<Depth, Value = P>, P: Primitive, Depth> Scalars<X, P, Depth> {
    pick!(item: X => Moved<P>(item.scalar()));
}

impl<P: Copy> Referents<&P, P, ()> {
    pick!(item: &P => Moved<P>(*item));
}

impl<X> Same<X, X, ()> {
    pick!(item: X => Moved<X>(item));
}

impl<X: CopyOut<P, Depth>, P, Depth> Copies<X, P, Depth> {
    pick!(item: X => Moved<P>(item.copy_out()));
}

impl<X> ExactBorrows<X, &X, ()> {
    pick!(item: X => Lent<X>(item));
}

// From here on, the coercion at the call goes through any `Deref`, and keeps the longest lifetime that it can.
impl<X: Reference, P: Reference> References<X, P, ()> {
    pick!(item: X => Moved<X>(item));
}

impl<X, Target: ?Sized> Borrows<X, &Target, ()> {
    pick!(item: X => Lent<X>(item));
}

impl<X, Target: ?Sized> Borrows<X, &mut Target, ()> {
    pick!(item: X => LentMut<X>(item));
}

impl<X, P> Misfits<X, P, ()> {
    pub fn pick(&self, item: X) -> Moved<P>
    where
        X: Fits<P>,
    {
        Moved(item.fit())
    }
}

/// Has no impl: it only words the error.
#[diagnostic::on_unimplemented(
    message = "this function takes `{P}`, but is given items of type `{Self}`",
    label = "does not fit the items",
    note = "items are copied, borrowed or dereferenced to fit, but never cloned or converted",
    note = "let the function take a reference, add a stage such as `cloned`, or write a closure"
)]
pub trait Fits<P> {
    fn fit(self) -> P;
}

pub trait Reference {}

impl<T: ?Sized> Reference for &T {}
impl<T: ?Sized> Reference for &mut T {}

/// Copies a `P` out from behind any number of references.
pub trait CopyOut<P, Depth> {
    fn copy_out(&self) -> P;
}

impl<P: Copy> CopyOut<P, Here> for P {
    #[inline(always)]
    fn copy_out(&self) -> P {
        *self
    }
}

/// The depth at which an array stands where a slice is wanted. Coercion does not both dereference and unsize.
pub struct Array;

impl<'a, T, const N: usize> CopyOut<&'a [T], Array> for &'a [T; N] {
    #[inline(always)]
    fn copy_out(&self) -> &'a [T] {
        *self
    }
}

macro_rules! copy_out_of {
    ($($Reference:ty),+) => {$(
        impl<T: CopyOut<P, Depth>, P, Depth> CopyOut<P, Behind<Depth>> for $Reference {
            #[inline(always)]
            fn copy_out(&self) -> P {
                T::copy_out(self)
            }
        }
    )+};
}

copy_out_of!(&T, &mut T);

pub struct Moved<T>(T);

impl<T> Moved<T> {
    #[inline(always)]
    pub fn get(self) -> T {
        self.0
    }
}

pub struct Lent<T>(T);

impl<T> Lent<T> {
    #[inline(always)]
    pub fn get(&self) -> &T {
        &self.0
    }
}

pub struct LentMut<T>(T);

impl<T> LentMut<T> {
    #[inline(always)]
    pub fn get(&mut self) -> &mut T {
        &mut self.0
    }
}
