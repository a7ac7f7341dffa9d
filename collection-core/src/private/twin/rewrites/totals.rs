//! `sum` and `product` as reducing stages.
//!
//! A user's own `Sum` is given the whole group, as it would be without a rule. Only std's can be taken term by term.

use core::iter;
use core::marker::PhantomData;
use core::num::Wrapping;
use core::time::Duration;

use super::reducing::{End, Group, Reduction};
use super::rule::Improved;
use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
use crate::support::numbers::totals::{Multipliable, Summable};
use crate::support::typing::inference::{Marker, Owned};

/// The operation that makes a `T` of items of type `U`.
pub trait Totalling<U, T, How> {
    fn total(items: impl Iterator<Item = U>) -> T;
}

macro_rules! totals {
    ($($name:ident: $Operation:ident, $Trait:ident;)+) => {$(
        pub enum $Operation {}

        impl<U: $Trait<How, Total = T>, T, How> Totalling<U, T, How> for $Operation {
            #[inline(always)]
            fn total(items: impl Iterator<Item = U>) -> T {
                U::total(items)
            }
        }

        twins! { Rewritten:
            fn sequential::$name[U, S, T, How](group: Group<U, S>) -> Reduction<S, Buffered<$Operation, T, How>>
            where [U: $Trait<How, Total = T>] {
                group.end(Buffered(PhantomData))
            }
        }
    )+};
}

totals! {
    sum: Sum, Summable;
    product: Product, Multipliable;
}

pub struct Buffered<Operation, T, How>(Marker<(Operation, T, How)>);

impl<U, Operation: Totalling<U, T, How>, T, How> End<U> for Buffered<Operation, T, How> {
    type State = Vec<U>;
    type Output = T;

    fn start() -> Vec<U> {
        Vec::new()
    }

    #[inline]
    fn add(&mut self, group: &mut Vec<U>, item: U) {
        group.push(item);
    }

    fn finish(group: Vec<U>) -> T {
        Operation::total(group.into_iter())
    }
}

/// A type whose sum and product are folds from the left.
pub trait Folded: Copy {}

macro_rules! folded {
    ($($Type:ty),+) => { $(impl Folded for $Type {})+ };
}

folded!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, Duration);

impl<T: Folded> Folded for Wrapping<T> {}

impl<S, Operation, T: Folded, How> Improved<Reduction<S, Buffered<Operation, T, How>>> {
    #[inline(always)]
    pub fn pick(
        &self,
        reduction: Reduction<S, Buffered<Operation, T, How>>,
    ) -> Reduction<S, Running<Operation, T, How>> {
        Reduction { steps: reduction.steps, end: Running(PhantomData) }
    }
}

pub struct Running<Operation, T, How>(Marker<(Operation, T, How)>);

impl<U, Operation, T: Folded, How> End<U> for Running<Operation, T, How>
where
    Operation: Totalling<U, T, How> + Totalling<T, T, Owned>,
{
    type State = T;
    type Output = T;

    #[inline(always)]
    fn start() -> T {
        <Operation as Totalling<T, T, Owned>>::total(iter::empty())
    }

    #[inline(always)]
    fn add(&mut self, total: &mut T, item: U) {
        let term = <Operation as Totalling<U, T, How>>::total(iter::once(item));
        *total = <Operation as Totalling<T, T, Owned>>::total(iter::once(*total).chain([term]));
    }

    #[inline(always)]
    fn finish(total: T) -> T {
        total
    }
}
