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
    ($name:ident($($item:ident: $Item:ident),+)) => {
        impl<F: Repeatable<Given::Joined>, Given: Join<Missing>, Missing> Partial<F, Given, Missing> {
            #[inline(always)]
            pub fn $name<'f, $($Item,)+ Args, S, R>(&'f self, $($item: $Item),+) -> R
            where
                Given: Reusable + Join<($($Item,)+), Joined = Args>,
                &'f F: Apply<Args, S, R>,
            {
                let Held { function, given } = &self.held;
                function.apply(Join::<($($Item,)+)>::join(reuse(given), ($($item,)+)))
            }
        }

        impl<F, Given> Held<F, Given> {
            #[inline(always)]
            pub fn $name<'f, $($Item,)+ Args, S, R>(&'f mut self, $($item: $Item),+) -> R
            where
                Given: Reusable + Join<($($Item,)+), Joined = Args>,
                F: Apply<Args, S, R>,
                S: Again<'f, F, Args, R>,
            {
                S::again(&mut self.function, reuse(&self.given).join(($($item,)+)))
            }
        }
    };
}

resume!(one(item: X));
resume!(two(left: X, right: Y));

/// `FnMut`, with the error worded for a partial. It is asked of a call's shape, which is not known if the number of
/// arguments is wrong. So that mistake gets only its own error.
#[diagnostic::on_unimplemented(
    message = "`{F}` can be called only once, and here it is called for each item",
    label = "used up by its first call",
    note = "if it holds a `&mut`, mark the item's place, as in `for_each(record(&mut log, _))`, to lend that anew each time"
)]
pub trait Again<'f, F, Args, R> {
    fn again(function: &'f mut F, args: Args) -> R;
}

#[diagnostic::do_not_recommend]
impl<'f, Shape, F: 'f, Args, R> Again<'f, F, Args, R> for Shape
where
    &'f mut F: Apply<Args, Shape, R>,
{
    #[inline(always)]
    fn again(function: &'f mut F, args: Args) -> R {
        function.apply(args)
    }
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
