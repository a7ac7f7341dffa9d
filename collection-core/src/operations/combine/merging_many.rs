//! Merging any number of sorted inputs, through a heap of their next items.

use crate::support::comparing::ranking::{Ascending, Direction};
use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use std::{cmp::Ordering, collections::BinaryHeap, iter::Fuse, mem};

/// Yields the items of all the rows in ascending order, given that each row is in that order. Among equals, those of
/// earlier rows come first.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([vec![1, 5], vec![], vec![2, 3]] |> merge_all |> to_vec), [1, 2, 3, 5]);
/// ```
///
/// It holds one item of each row, and takes time in the logarithm of their number for each item. NaN ranks last.
#[doc(alias = "kmerge")]
pub fn merge_all<I, R, T>(rows: I) -> MergeAll<I::IntoIter, R>
where
    I: IntoIterator<Item: IntoIterator<Item = T, IntoIter = R>>,
    R: Iterator<Item = T>,
    T: PartialOrd,
{
    MergeAll { unread: rows.into_iter().fuse(), rows: Vec::new(), heads: BinaryHeap::new(), last_row: None }
}

/// The next item of a row. The one to be yielded first is the greatest, as the heap has it.
#[derive(Clone)]
struct Head<T> {
    item: T,
    row: usize,
}

impl<T: PartialOrd> Ord for Head<T> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        Ascending::compare(&other.item, &self.item).then(other.row.cmp(&self.row))
    }
}

impl<T: PartialOrd> PartialOrd for Head<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: PartialOrd> PartialEq for Head<T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T: PartialOrd> Eq for Head<T> {}

adaptor! {
    /// The iterator that [`merge_all`] returns.
    pub struct MergeAll<I, R, T = <R as Iterator>::Item> {
        unread: Fuse<I>,
        rows: Vec<Fuse<R>>,
        heads: BinaryHeap<Head<T>>,
        /// The row of the item yielded last, whose next item is not pulled until it is needed.
        last_row: Option<usize>,
    }
}

impl<I, R> Iterator for MergeAll<I, R>
where
    I: Iterator<Item: IntoIterator<IntoIter = R>>,
    R: Iterator<Item: PartialOrd>,
{
    type Item = R::Item;

    #[inline]
    fn next(&mut self) -> Option<R::Item> {
        if self.last_row.is_none() {
            for row in &mut self.unread {
                let mut items = row.into_iter().fuse();
                if let Some(item) = items.next() {
                    self.heads.push(Head { item, row: self.rows.len() });
                    self.rows.push(items);
                }
            }
        }
        let least = match self.last_row.and_then(|row| Some(Head { item: self.rows[row].next()?, row })) {
            Some(head) => match self.heads.peek_mut() {
                Some(mut top) if *top > head => mem::replace(&mut *top, head),
                _ => head,
            },
            None => self.heads.pop()?,
        };
        self.last_row = Some(least.row);
        Some(least.item)
    }

    fn size_hint(&self) -> SizeHint {
        let known = (self.heads.len(), (self.unread.size_hint().1 == Some(0)).then_some(self.heads.len()));
        self.rows.iter().fold(known, |hint, row| size_hint::combine(hint, row.size_hint(), usize::checked_add))
    }
}
