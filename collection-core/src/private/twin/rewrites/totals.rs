//! `sum` and `product` as reducing stages.
//!
//! A user's own `Sum` is given the whole group, as it would be without a rule. Only std's can be taken term by term.

use core::iter;
use core::marker::PhantomData;
use core::num::Wrapping;
use core::time::Duration;

use super::reducing::{End, Group, Reduction, Step};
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
            fn sequential::$name[U, S, T, How](group: Group<U, S>) -> Buffered<S, $Operation, T, How>
            where [U: $Trait<How, Total = T>] {
                Buffered(group.0, PhantomData)
            }
        }
    )+};
}

totals! {
    sum: Sum, Summable;
    product: Product, Multipliable;
}

/// The steps wait for the total to ask for each member, since it may stop early, as that of `Option`s does.
pub struct Buffered<Steps, Operation, T, How>(Steps, Marker<(Operation, T, How)>);

impl<M, Steps: Step<M>, Operation: Totalling<Steps::Out, T, How>, T, How> End<M>
    for Buffered<Steps, Operation, T, How>
{
    type State = Vec<M>;
    type Output = T;

    fn start() -> Vec<M> {
        Vec::new()
    }

    #[inline]
    fn add(&mut self, group: &mut Vec<M>, member: M) {
        group.push(member);
    }

    fn finish(&mut self, group: Vec<M>) -> T {
        let members = group.into_iter();
        if Steps::KEEPS_ALL {
            // A total may rely on the size hint.
            return Operation::total(members.map(|member| self.0.step(member).expect("no step leaves a member out")));
        }
        Operation::total(members.filter_map(|member| self.0.step(member)))
    }
}

/// A type whose sum and product are folds from the left.
pub trait Folded: Copy {}

macro_rules! folded {
    ($($Type:ty),+) => { $(impl Folded for $Type {})+ };
}

folded!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, Duration);

impl<T: Folded> Folded for Wrapping<T> {}

impl<S, Operation, T: Folded, How> Improved<Buffered<S, Operation, T, How>> {
    #[inline(always)]
    pub fn pick(&self, buffered: Buffered<S, Operation, T, How>) -> Reduction<S, Running<Operation, T, How>> {
        Reduction { steps: buffered.0, end: Running(PhantomData) }
    }
}

/// std's `chain` would do, but whether its `fold` is inlined depends on how the crate is cut into codegen units.
struct Two<T>(Option<T>, Option<T>);

impl<T> Iterator for Two<T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.0.take().or_else(|| self.1.take())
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
        *total = <Operation as Totalling<T, T, Owned>>::total(Two(Some(*total), Some(term)));
    }

    #[inline(always)]
    fn finish(&mut self, total: T) -> T {
        total
    }
}
