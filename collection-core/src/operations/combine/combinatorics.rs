//! Selections and arrangements of the items, each as a `Vec` of clones.

use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::Deferred,
    indirect::Indirect,
    odometer::Odometer,
    size_hint::{self, SizeHint},
};
use itertools::{Itertools, Powerset};
use std::{
    iter::{Chain, Fuse},
    vec,
};

/// Yields every way to take one item from each row, with the last row changing fastest.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([[1, 2], [3, 4]] |> cartesian_all |> to_vec), [[1, 3], [1, 4], [2, 3], [2, 4]]);
/// ```
///
/// An empty row allows no way, and no rows allow one: the empty `Vec`. Asking for the first reads and holds all the
/// rows.
#[doc(alias("cartesianProduct", "multi_cartesian_product"))]
pub fn cartesian_all<I, R, T>(rows: I) -> CartesianAll<I::IntoIter, R>
where
    I: IntoIterator<Item: IntoIterator<Item = T, IntoIter = R>>,
    R: Iterator<Item = T> + Clone,
    T: Clone,
{
    let start = |rows: I::IntoIter| Odometer::new(rows.map(IntoIterator::into_iter));
    CartesianAll { inner: Deferred::new(rows.into_iter(), |_| (0, None), start) }
}

/// Yields every choice of `size` items, in the order of their positions.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> combinations(2) |> to_vec), [[1, 2], [1, 3], [2, 3]]);
/// ```
///
/// It reads no further than the next choice needs, and holds the items read.
#[doc(alias = "combinate")]
pub fn combinations<I: IntoIterator<Item: Clone>>(size: usize, items: I) -> Combinations<I::IntoIter> {
    let predict =
        |(items, size): &(Fuse<I::IntoIter>, usize)| size_hint::map(items.size_hint(), |n| binomial(n, *size));
    let start = |(mut items, size): (Fuse<I::IntoIter>, usize)| {
        // itertools reserves `size` indices at once. Any size beyond the input gives nothing, so the least will do.
        let head: Vec<I::Item> = items.by_ref().take(size).collect();
        let size = size.min(head.len() + 1);
        Indirect::new(head.into_iter().chain(items)).combinations(size)
    };
    Combinations { inner: Deferred::new((items.into_iter().fuse(), size), predict, start) }
}

/// Yields every choice of any number of items, the smaller choices first.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=2 |> subsets |> to_vec), [vec![], vec![1], vec![2], vec![1, 2]]);
/// ```
///
/// It reads no further than the next choice needs, and holds the items read.
#[doc(alias("combinate", "powerset"))]
pub fn subsets<I: IntoIterator<Item: Clone>>(items: I) -> Subsets<I::IntoIter> {
    Subsets { inner: Indirect::new(items.into_iter()).powerset() }
}

/// Yields every arrangement of the items, in the order of their positions. Equal items count as different.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> permutations |> take(3) |> to_vec), [[1, 2, 3], [1, 3, 2], [2, 1, 3]]);
/// ```
///
/// Asking for the first reads the whole input.
#[doc(alias = "permutate")]
pub fn permutations<I: IntoIterator<Item: Clone>>(items: I) -> Permutations<I::IntoIter> {
    let predict = |items: &I::IntoIter| -> SizeHint {
        size_hint::map(items.size_hint(), |n| (1..=n).try_fold(1, usize::checked_mul))
    };
    let start = |items: I::IntoIter| {
        let items: Vec<I::Item> = items.collect();
        let length = items.len();
        items.into_iter().permutations(length)
    };
    Permutations { inner: Deferred::new(items.into_iter(), predict, start) }
}

type Choices<I, T> = itertools::Combinations<Indirect<Chain<vec::IntoIter<T>, Fuse<I>>, T>>;

/// The number of ways to choose `k` of `n`, if it fits.
fn binomial(n: usize, k: usize) -> Option<usize> {
    let Some(unchosen) = n.checked_sub(k) else { return Some(0) };
    (0..k.min(unchosen))
        .try_fold(1, |ways, chosen| usize::try_from(ways as u128 * (n - chosen) as u128 / (chosen as u128 + 1)).ok())
}

adaptor! {
    /// The iterator that [`cartesian_all`] returns.
    pub struct CartesianAll<I, R, T = <R as Iterator>::Item> where [R: Clone, T: Clone] {
        inner: Deferred<I, Odometer<R, T>>,
    }
}

delegate! {
    impl<I, R, T> Iterator for CartesianAll<I, R, T> where [R: Iterator<Item = T> + Clone, T: Clone] {
        type Item = Vec<T>;
    }
}

adaptor! {
    /// The iterator that [`combinations`] returns.
    pub struct Combinations<I, T = <I as Iterator>::Item> {
        inner: Deferred<(Fuse<I>, usize), Choices<I, T>>,
    }
}

delegate! {
    impl<I, T> Iterator for Combinations<I, T> where [T: Clone] { type Item = Vec<T>; }
}

adaptor! {
    /// The iterator that [`subsets`] returns.
    pub struct Subsets<I, T = <I as Iterator>::Item> { inner: Powerset<Indirect<I, T>> }
}

delegate! {
    impl<I, T> Iterator for Subsets<I, T> where [T: Clone] { type Item = Vec<T>; }
}

adaptor! {
    /// The iterator that [`permutations`] returns.
    pub struct Permutations<I, T = <I as Iterator>::Item> {
        inner: Deferred<I, itertools::Permutations<vec::IntoIter<T>>>,
    }
}

delegate! {
    impl<I, T> Iterator for Permutations<I, T> where [T: Clone] { type Item = Vec<T>; }
}
