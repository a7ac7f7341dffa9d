//! Completes a held call with one or two items, from inside a fitted closure.
//!
//! ```text
//! map(starts_with("a"))    move |item| partial.one(item)
//! fold(0, add)             move |total, item| partial.two(total, item)
//! ```
//!
//! The methods take `&self` where the function is `Fn`. Otherwise resolution goes on through `DerefMut` to those
//! that take `&mut self`. So the closure is `Fn` whenever the function is.

use core::ops::{Deref, DerefMut};

use super::held::{Done, Held, Join, Partial, Repeatable, reuse};
use crate::functions::{apply::Apply, partial::Reusable};

macro_rules! resume {
    ($name:ident($($item:ident: $Item:ident),+), $($mutable:tt)?) => {
        #[inline(always)]
        pub fn $name<'f, $($Item,)+ Args, S, R>(&'f $($mutable)? self, $($item: $Item),+) -> R
        where
            Given: Reusable + Join<($($Item,)+), Joined = Args>,
            &'f $($mutable)? F: Apply<Args, S, R>,
        {
            let Held { function, given }: &'f $($mutable)? Held<F, Given> = self;
            function.apply(Join::<($($Item,)+)>::join(reuse(given), ($($item,)+)))
        }
    };
}

impl<F: Repeatable<Given::Joined>, Given: Join<Missing>, Missing> Partial<F, Given, Missing> {
    resume!(one(item: X),);
    resume!(two(left: X, right: Y),);
}

impl<F, Given> Held<F, Given> {
    resume!(one(item: X), mut);
    resume!(two(left: X, right: Y), mut);
}

/// A function that holds no arguments. Its `one` is the common case, in the form that is cheapest to compile.
pub struct Function<F, Missing>(pub Partial<F, (), Missing>);

impl<F: Clone, Missing> Clone for Function<F, Missing> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<F: Copy, Missing> Copy for Function<F, Missing> {}

impl<F: Repeatable<Missing>, Missing> Function<F, Missing> {
    #[inline(always)]
    pub fn one<X, R>(&self, item: X) -> R
    where
        F: Fn(X) -> R,
    {
        (self.0.held.function)(item)
    }
}

macro_rules! dereference {
    ($(<$($T:ident),+> $Outer:ty => $field:tt: $Inner:ty;)+) => {$(
        impl<$($T),+> Deref for $Outer {
            type Target = $Inner;

            #[inline(always)]
            fn deref(&self) -> &$Inner {
                &self.$field
            }
        }

        impl<$($T),+> DerefMut for $Outer {
            #[inline(always)]
            fn deref_mut(&mut self) -> &mut $Inner {
                &mut self.$field
            }
        }
    )+};
}

dereference! {
    <F, Missing> Function<F, Missing> => 0: Partial<F, (), Missing>;
    <F, Given, Missing> Partial<F, Given, Missing> => held: Held<F, Given>;
}

impl<F, Given: Reusable, Missing> Partial<F, Given, Missing> {
    /// Lends the function to a combinator for the length of one item.
    #[inline(always)]
    pub fn lend(&self) -> Partial<&F, Given, Missing> {
        Partial::new(&self.held.function, reuse(&self.held.given))
    }
}

impl<F> Done<F> {
    /// Lends the function to a combinator for the length of one item.
    #[inline(always)]
    pub fn lend(&self) -> Done<&F> {
        Done(&self.0)
    }
}
