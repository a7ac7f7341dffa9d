//! The reducing stages, one item at a time.

use core::marker::PhantomData;

use super::reducing::{End, Group, Reduction};
use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
use crate::support::comparing::ranking::{Ascending, Descending, Direction};
use crate::support::numbers::amount::{Amount, Sum};
use crate::support::numbers::quantity::Quantity;

pub struct Count;
pub struct First;
pub struct Last;
pub struct IsEmpty;
pub struct Mean;
pub struct Extreme<D>(PhantomData<D>);

/// Looks for an item for which the test gives `SOUGHT`, and gives that if there is one: `true` for `any`.
pub struct Search<P, const SOUGHT: bool>(P);

/// Each row: the state and its start, what an item does to it, the result, and when that is settled early.
macro_rules! ends {
    ($(
        impl[$($generics:tt)+] $End:ty {
            $state:ident: $State:ty = $start:expr;
            |$end:pat_param, $item:pat_param| $add:expr;
            $Output:ty = $finish:expr;
            $(until $is_done:expr;)?
        }
    )+) => {$(
        impl<$($generics)+> End<U> for $End {
            type State = $State;
            type Output = $Output;

            #[inline(always)]
            fn start() -> $State {
                $start
            }

            #[inline(always)]
            fn add(&mut self, $state: &mut $State, $item: U) {
                let $end = self;
                $add
            }

            #[inline(always)]
            fn finish(&mut self, $state: $State) -> $Output {
                $finish
            }

            $(
                #[inline(always)]
                fn is_done($state: &$State) -> bool {
                    $is_done
                }
            )?
        }
    )+};
}

ends! {
    impl[U] Count {
        count: usize = 0;
        |_, _| *count += 1;
        usize = count;
    }
    impl[U] First {
        first: Option<U> = None;
        |_, item| *first = Some(item);
        Option<U> = first;
        until first.is_some();
    }
    impl[U] Last {
        last: Option<U> = None;
        |_, item| *last = Some(item);
        Option<U> = last;
    }
    impl[U] IsEmpty {
        has_item: bool = false;
        |_, _| *has_item = true;
        bool = !has_item;
        until *has_item;
    }
    impl[U: Quantity] Mean {
        sum: <U::Amount as Amount>::LongSum = Sum::EMPTY;
        |_, item| sum.add(item.to_amount());
        Option<U::Average> = sum.mean().map(U::from_amount);
    }
    impl[U: PartialOrd, D: Direction] Extreme<D> {
        best: Option<U> = None;
        // Storing either way spares a branch, which small groups would often mispredict.
        |_, item| *best = Some(match best.take() {
            Some(best) if !D::precedes(&item, &best) => best,
            _ => item,
        });
        Option<U> = best;
    }
    impl[U, P: FnMut(U) -> bool, const SOUGHT: bool] Search<P, SOUGHT> {
        is_found: bool = false;
        |Search(test), item| *is_found = test(item) == SOUGHT;
        bool = is_found == SOUGHT;
        until *is_found;
    }
}

macro_rules! reducers {
    ($($name:ident($($test:ident: $P:ident)?) -> $End:ty = $end:expr, where [$($bounds:tt)*];)+) => {
        twins! { Rewritten: $(
            fn sequential::$name[U, S, $($P)?]($($test: $P,)? group: Group<U, S>) -> Reduction<S, $End>
            where [$($bounds)*] {
                group.end($end)
            }
        )+}
    };
}

reducers! {
    count() -> Count = Count, where [];
    first() -> First = First, where [];
    last() -> Last = Last, where [];
    is_empty() -> IsEmpty = IsEmpty, where [];
    mean() -> Mean = Mean, where [U: Quantity];
    min() -> Extreme<Ascending> = Extreme(PhantomData), where [U: PartialOrd];
    max() -> Extreme<Descending> = Extreme(PhantomData), where [U: PartialOrd];
    any(test: P) -> Search<P, true> = Search(test), where [P: FnMut(U) -> bool];
    all(test: P) -> Search<P, false> = Search(test), where [P: FnMut(U) -> bool];
}
