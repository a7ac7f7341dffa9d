//! The stages that end in one value.

use std::iter::Sum;
use std::marker::PhantomData;

use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::stretches::fill;
use crate::support::numbers::amount::{Amount, Merge, Sum as _};
use crate::support::numbers::{quantity::Quantity, totals::Summable};

/// The sum of the items, which may be owned or borrowed.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(&[2u32, 3, 4] |> par::sum), 9);
/// ```
///
/// Stretches of the input are summed apart and then added, so floats can round differently from one run to the next.
/// Where overflow is checked, a stretch of signed integers can overflow although the running total would not.
pub fn sum<I, T, How>(items: I) -> T
where
    I: IntoParallelIterator<Item: Summable<How, Total = T>>,
    T: Sum + Send,
{
    let Subtotal(total): Subtotal<T> = items.into_par_iter().map(|item| Term(item, PhantomData)).sum();
    total
}

/// With [`Subtotal`], this presents [`Summable`] as the two `Sum` impls that `rayon` asks for.
struct Term<T, How>(T, PhantomData<fn() -> How>);

struct Subtotal<T>(T);

impl<T: Summable<How>, How> Sum<Term<T, How>> for Subtotal<T::Total> {
    fn sum<I: Iterator<Item = Term<T, How>>>(terms: I) -> Self {
        Self(T::total(terms.map(|term| term.0)))
    }
}

impl<T: Sum> Sum for Subtotal<T> {
    fn sum<I: Iterator<Item = Self>>(subtotals: I) -> Self {
        Self(subtotals.map(|subtotal| subtotal.0).sum())
    }
}

/// The [mean](crate::statistics::mean) of the items, or `None` if there are none.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=4 |> par::mean), Some(2.5));
/// ```
///
/// A mean of floats can differ from the sequential one in its last digit.
pub fn mean<I: IntoParallelIterator<Item: Quantity>>(items: I) -> Option<<I::Item as Quantity>::Average> {
    let sums = fill(|| SumOf::<I::Item>::EMPTY, |sum, item| sum.add(item.to_amount()), items);
    let sum = sums.into_iter().reduce(|mut earlier, later| {
        earlier.merge(later);
        earlier
    });
    sum?.mean().map(I::Item::from_amount)
}

type SumOf<Q> = <<Q as Quantity>::Amount as Amount>::Sum;

/// The number of items.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=99 |> par::filter(_ % 10 == 0) |> par::count), 9);
/// ```
pub fn count<I: IntoParallelIterator>(items: I) -> usize {
    items.into_par_iter().count()
}

/// The items combined by `f` from the first to the last, or `None` if there are none.
///
/// ```
/// # use collection_core::{op, par, prelude::*};
/// assert_eq!(pipe!([10, 3, 2] |> par::reduce(op::sub)), Some(5));
/// ```
///
/// To be right for any `f`, this computes the items in parallel, holds them, and combines them on one thread. For an
/// associative `f`, the stage [`.reduce_with(f)`](ParallelIterator::reduce_with) is parallel throughout.
pub fn reduce<I: IntoParallelIterator>(
    f: impl Fn(I::Item, I::Item) -> I::Item + Send + Sync,
    items: I,
) -> Option<I::Item> {
    to_vec(items).into_iter().reduce(f)
}

/// Whether some item passes `test`. It stops early, but may test items past the one that decides.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert!(pipe!(2..91 |> par::any(91 % _ == 0)));
/// ```
pub fn any<I: IntoParallelIterator>(test: impl Fn(I::Item) -> bool + Send + Sync, items: I) -> bool {
    items.into_par_iter().any(test)
}

/// Whether every item passes `test`. It stops early, but may test items past the one that decides.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert!(pipe!(2..97 |> par::all(97 % _ != 0)));
/// ```
pub fn all<I: IntoParallelIterator>(test: impl Fn(I::Item) -> bool + Send + Sync, items: I) -> bool {
    items.into_par_iter().all(test)
}

/// Calls `f` with each item, in no fixed order. The sequential `for_each` after a parallel stage keeps the order.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// let mut prices = [10, 25];
/// pipe!(&mut prices |> par::for_each(|price| *price *= 2));
/// assert_eq!(prices, [20, 50]);
/// ```
pub fn for_each<I: IntoParallelIterator>(f: impl Fn(I::Item) + Send + Sync, items: I) {
    items.into_par_iter().for_each(f);
}

/// The items in a `Vec`, in order.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=3 |> par::map(_ * 2) |> par::to_vec), [2, 4, 6]);
/// ```
pub fn to_vec<I: IntoParallelIterator>(items: I) -> Vec<I::Item> {
    items.into_par_iter().collect()
}
