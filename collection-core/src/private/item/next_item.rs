//! Words the error for a function of `reduce` that is given references and returns a value.

use core::marker::PhantomData;

use super::fit::Reference;

ladder!(Same<R, Item> => References => Misfit => Other);

#[inline(always)]
pub fn next_item<R, Item>(_result: &R) -> Same<R, Item> {
    Same(PhantomData)
}

impl<R, Item> Same<R, Item> {
    pub fn expected(self) -> Item {
        never_runs!()
    }
}

macro_rules! unchanged {
    ($(impl[$($generics:tt)+] $Rung:ty;)+) => {$(
        impl<$($generics)+> $Rung {
            #[inline(always)]
            pub fn pick(&self, result: R) -> R {
                result
            }
        }
    )+};
}

unchanged! {
    impl[R] Same<R, R>;
    impl[R: Reference, Item] References<R, Item>;
    impl[R, Item] Other<R, Item>;
}

impl<'a, R, T: ?Sized> Misfit<R, &'a T> {
    pub fn pick(&self, result: R) -> &'a T
    where
        R: NextItem<&'a T>,
    {
        result.into_item()
    }
}

/// Has no impl: it only words the error.
#[diagnostic::on_unimplemented(
    message = "this function returns `{Self}`, but its result has to be an item again, and the items are `{Item}`",
    label = "gives a value where the items are references",
    note = "put the stage `copied` or `cloned` before this one, or use `fold` with a start of your own"
)]
pub trait NextItem<Item> {
    fn into_item(self) -> Item;
}
