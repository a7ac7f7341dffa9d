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

use super::apply::Apply;
use super::feed::Done;
use super::partial::{Held, Join, Partial};
use super::signature::Repeatable;
use super::{Reusable, reuse};

macro_rules! resume {
    ($name:ident($($item:ident: $Item:ident),+), $($mutable:tt)?) => {
        #[inline(always)]
        pub fn $name<'f, $($Item,)+ Args, S, R>(&'f $($mutable)? self, $($item: $Item),+) -> R
        where
            Given: Reusable + Join<($($Item,)+), Joined = Args>,
            &'f $($mutable)? F: Apply<Args, S, Output = R>,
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

impl<F, Given, Missing> Deref for Partial<F, Given, Missing> {
    type Target = Held<F, Given>;

    #[inline(always)]
    fn deref(&self) -> &Held<F, Given> {
        &self.held
    }
}

impl<F, Given, Missing> DerefMut for Partial<F, Given, Missing> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Held<F, Given> {
        &mut self.held
    }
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
