//! Groups of given sizes that do not overlap.

use crate::support::arguments::require_positive;
use crate::support::iteration::{
    adaptors::adaptor,
    gathering::{Groups, gather},
    size_hint::{self, SizeHint},
};
use std::{borrow::Borrow, iter::Fuse};

/// Yields `Vec`s of `size` items. The last is shorter if the items run out.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> chunk(2) |> to_vec), [vec![1, 2], vec![3, 4], vec![5]]);
/// ```
///
/// # Panics
///
/// If `size` is 0.
#[doc(alias("chunked", "chunkWithKeys", "chunks"))]
#[inline]
#[track_caller]
pub fn chunk<I: IntoIterator>(size: usize, items: I) -> Chunk<I::IntoIter> {
    require_positive("chunk", "size", size);
    Chunk { items: items.into_iter().fuse(), size }
}

/// Yields `Vec`s of each of `sizes` in turn, starting over when the sizes run out.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> chunk_sizes([1, 2]) |> to_vec), [vec![1], vec![2, 3], vec![4], vec![5]]);
/// ```
///
/// # Panics
///
/// If there are no sizes or one of them is 0. They are read at once to check this, so they have to be finite.
#[doc(alias = "chunk")]
#[track_caller]
pub fn chunk_sizes<I, S>(sizes: S, items: I) -> ChunkSizes<I::IntoIter>
where
    I: IntoIterator,
    S: IntoIterator<Item: Borrow<usize>>,
{
    let sizes: Vec<usize> = sizes.into_iter().map(|size| *size.borrow()).collect();
    assert!(
        !sizes.is_empty() && !sizes.contains(&0),
        "`chunk_sizes` needs one size or more, each at least 1, but got {sizes:?}"
    );
    ChunkSizes { items: items.into_iter().fuse(), sizes, turn: 0 }
}

adaptor! {
    /// The iterator that [`chunk`] returns.
    pub struct Chunk<I> { items: Fuse<I>, size: usize }
}

impl<I> Chunk<I> {
    #[inline(always)]
    pub(crate) fn into_parts(self) -> (usize, Fuse<I>) {
        (self.size, self.items)
    }
}

impl<I: Iterator> Iterator for Chunk<I> {
    type Item = Vec<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Vec<I::Item>> {
        gather(self.size, &mut self.items)
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::map(self.items.size_hint(), |length| Some(length.div_ceil(self.size)))
    }
}

impl<I: Iterator> Groups for Chunk<I> {
    type Member = I::Item;

    #[inline(always)]
    fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
        pass_on(self.size, &mut self.items, add)
    }
}

#[inline(always)]
fn pass_on<T>(size: usize, items: &mut impl Iterator<Item = T>, mut add: impl FnMut(T)) -> Option<()> {
    add(items.next()?);
    items.take(size - 1).for_each(add);
    Some(())
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Chunk<I> {
    fn next_back(&mut self) -> Option<Vec<I::Item>> {
        let size = self.items.len().checked_sub(1)? % self.size + 1;
        let mut group = gather(size, &mut self.items.by_ref().rev())?;
        group.reverse();
        Some(group)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Chunk<I> {}

adaptor! {
    /// The iterator that [`chunk_sizes`] returns.
    pub struct ChunkSizes<I> { items: Fuse<I>, sizes: Vec<usize>, turn: usize }
}

impl<I> ChunkSizes<I> {
    fn next_size(&mut self) -> usize {
        let size = self.sizes[self.turn];
        self.turn = (self.turn + 1) % self.sizes.len();
        size
    }

    /// How many groups `length` more items make.
    fn groups_in(&self, length: usize) -> usize {
        let round = self.sizes.iter().copied().fold(0, usize::saturating_add);
        let rounds = length.saturating_sub(1) / round;
        let (mut groups, mut left) = (rounds * self.sizes.len(), length - rounds * round);
        for size in self.sizes[self.turn..].iter().chain(&self.sizes[..self.turn]) {
            groups += usize::from(left > 0);
            left = left.saturating_sub(*size);
        }
        groups
    }
}

impl<I: Iterator> Iterator for ChunkSizes<I> {
    type Item = Vec<I::Item>;

    fn next(&mut self) -> Option<Vec<I::Item>> {
        gather(self.next_size(), &mut self.items)
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::map(self.items.size_hint(), |length| Some(self.groups_in(length)))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for ChunkSizes<I> {}

impl<I: Iterator> Groups for ChunkSizes<I> {
    type Member = I::Item;

    #[inline]
    fn next_into(&mut self, add: impl FnMut(I::Item)) -> Option<()> {
        pass_on(self.next_size(), &mut self.items, add)
    }
}
