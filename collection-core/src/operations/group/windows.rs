//! Groups that slide over the input one item at a time.

use crate::support::arguments::require_positive;
use crate::support::iteration::{
    adaptors::{adaptor, one_for_one},
    fused::Fused,
    gathering::{End, Groups},
    size_hint::{self, SizeHint},
};

/// Yields every `size` adjacent items as a `Vec`. An input shorter than `size` yields nothing.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> window(3) |> to_vec), [[1, 2, 3], [2, 3, 4]]);
/// ```
///
/// Each window clones its items, so the time is O(n × `size`). It holds twice `size` items at most.
///
/// # Panics
///
/// If `size` is 0.
#[doc(alias = "windowed")]
#[inline]
#[track_caller]
pub fn window<I: IntoIterator<Item: Clone>>(size: usize, items: I) -> Window<I::IntoIter> {
    require_positive("window", "size", size);
    Window { inner: trailing_window(size, items) }
}

/// Yields, for each item, a `Vec` of up to `size` items that ends with it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> trailing_window(2) |> to_vec), [vec![1], vec![1, 2], vec![2, 3]]);
/// ```
///
/// It costs what [`window`] does.
///
/// # Panics
///
/// If `size` is 0.
#[doc(alias = "window")]
#[inline]
#[track_caller]
pub fn trailing_window<I: IntoIterator<Item: Clone>>(size: usize, items: I) -> TrailingWindow<I::IntoIter> {
    require_positive("trailing_window", "size", size);
    TrailingWindow { items: Fused::new(items.into_iter()), recent: Vec::new(), size }
}

/// Old items go in batches, so that the others are seldom moved.
#[inline]
fn remember<T>(recent: &mut Vec<T>, size: usize, item: T) {
    if recent.len() / 2 >= size {
        recent.drain(..=size);
    }
    recent.push(item);
}

adaptor! {
    /// The iterator that [`trailing_window`] returns.
    pub struct TrailingWindow<I, T = <I as Iterator>::Item> {
        items: Fused<I>,
        /// The latest items, up to two windows' worth.
        recent: Vec<T>,
        size: usize,
    }
}

one_for_one! {
    impl<I> Iterator for TrailingWindow<I> where [I: Iterator<Item: Clone>] {
        fn step(item in I, recent, size) -> Vec<I::Item> {
            remember(recent, *size, item);
            recent[recent.len().saturating_sub(*size)..].to_vec()
        }
    }
}

impl<I: Iterator<Item: Clone>> Groups for TrailingWindow<I> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
        remember(&mut self.recent, self.size, self.items.next()?);
        self.recent[self.recent.len().saturating_sub(self.size)..].iter().cloned().for_each(add);
        Some(())
    }
}

adaptor! {
    /// The iterator that [`window`] returns.
    pub struct Window<I, T = <I as Iterator>::Item> { inner: TrailingWindow<I, T> }
}

impl<I: Iterator<Item: Clone>> Window<I> {
    /// The size, and a copy of what is left of the input.
    #[inline(always)]
    pub(crate) fn parts(&self) -> (usize, I)
    where
        I: Clone,
    {
        (self.inner.size, self.inner.items.clone().into_inner())
    }

    #[inline(always)]
    pub(crate) fn has_begun(&self) -> bool {
        !self.inner.recent.is_empty()
    }

    /// A literal `size` makes each copy a few moves instead of a call. The compiler loses sight of it inside the
    /// source's own `fold`, and once `self` has been borrowed, hence the plain loop over the parts.
    #[inline(always)]
    fn fold_slices<A>(self, mut folded: A, mut f: impl FnMut(A, &[I::Item]) -> A) -> A {
        let TrailingWindow { items, mut recent, size } = self.inner;
        for item in items {
            remember(&mut recent, size, item);
            if let Some(start) = recent.len().checked_sub(size) {
                folded = f(folded, &recent[start..][..size]);
            }
        }
        folded
    }

    /// How many items have to be read before the one that completes a window.
    fn missing(&self) -> usize {
        (self.inner.size - 1).saturating_sub(self.inner.recent.len())
    }

    #[inline]
    fn read_ahead(&mut self) {
        let missing = self.missing();
        if missing > 0 {
            self.inner.recent.extend(self.inner.items.by_ref().take(missing));
        }
    }
}

impl<I: Iterator<Item: Clone>> Iterator for Window<I> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        self.read_ahead();
        self.inner.next()
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::minus(self.inner.size_hint(), self.missing())
    }

    #[inline(always)]
    fn fold<A, F: FnMut(A, Vec<I::Item>) -> A>(self, folded: A, mut f: F) -> A {
        self.fold_slices(folded, |folded, window| f(folded, window.to_vec()))
    }
}

impl<I: ExactSizeIterator<Item: Clone>> ExactSizeIterator for Window<I> {}

impl<I: Iterator<Item: Clone>> Groups for Window<I> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
        self.read_ahead();
        self.inner.next_into(add)
    }

    #[inline(always)]
    fn fold_reduced<R, A>(
        self,
        mut end: impl End<Self::Member, Output = R>,
        start: A,
        mut f: impl FnMut(A, R) -> A,
    ) -> A {
        self.fold_slices(start, |folded, window| f(folded, end.reduce(window.iter().cloned())))
    }
}
