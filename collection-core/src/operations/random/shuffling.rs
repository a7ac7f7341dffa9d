//! Items in random order.

use super::generators::Generator;
use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use rand::Rng;
use std::vec;

/// Yields the items in a uniformly random order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> shuffle |> sort |> to_vec), [1, 2, 3, 4, 5]);
/// ```
///
/// It holds all the items, and draws one random number for each that is read. Asking for the first reads the whole
/// input.
#[doc(alias = "shuffled")]
pub fn shuffle<I: IntoIterator>(items: I) -> Shuffled<I::IntoIter, Generator> {
    shuffle_using(rand::make_rng(), items)
}

/// Like [`shuffle`], drawing from `rng`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> shuffle_using(seeded(7)) |> sum), 15);
/// ```
#[doc(alias = "shuffle")]
pub fn shuffle_using<I: IntoIterator, R: Rng>(rng: R, items: I) -> Shuffled<I::IntoIter, R> {
    sample_using(usize::MAX, rng, items)
}

/// Yields `n` of the items, or all if there are fewer, chosen uniformly without replacement and in random order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(0..1000 |> sample(10) |> distinct |> count), 10);
/// ```
///
/// It reads the whole input, and holds `n` items at most.
#[doc(alias = "random")]
pub fn sample<I: IntoIterator>(n: usize, items: I) -> Shuffled<I::IntoIter, Generator> {
    sample_using(n, rand::make_rng(), items)
}

/// Like [`sample`], drawing from `rng`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(0..1000 |> sample_using(10, seeded(1)) |> count), 10);
/// ```
pub fn sample_using<I: IntoIterator, R: Rng>(n: usize, rng: R, items: I) -> Shuffled<I::IntoIter, R> {
    Shuffled { unread: (n > 0).then(|| items.into_iter()), limit: n, pool: vec::IntoIter::default(), rng }
}

adaptor! {
    /// The iterator that [`shuffle`], [`sample`] and their `_using` forms return.
    pub struct Shuffled<I, R, T = <I as Iterator>::Item> {
        unread: Option<I>,
        limit: usize,
        pool: vec::IntoIter<T>,
        rng: R,
    }
}

impl<I: Iterator, R: Rng> Shuffled<I, R> {
    #[inline]
    fn fill_pool(&mut self) {
        if let Some(items) = self.unread.take() {
            self.pool = reservoir(self.limit, &mut self.rng, items).into_iter();
        }
    }

    /// Makes the draws that `next` would, in place.
    fn into_shuffled(mut self) -> vec::IntoIter<I::Item> {
        self.fill_pool();
        let pool = self.pool.as_mut_slice();
        for first in 0..pool.len() {
            draw_to_front(&mut pool[first..], &mut self.rng);
        }
        self.pool
    }
}

/// One step of the Fisher–Yates shuffle.
#[inline]
fn draw_to_front<T>(pool: &mut [T], rng: &mut impl Rng) {
    if pool.len() > 1 {
        pool.swap(0, index_below(pool.len(), rng));
    }
}

/// A uniform index, by Lemire's multiplication. Unlike `random_range` it is always inlined, and what it gives for a
/// seed does not depend on the version of `rand`.
#[inline(always)]
fn index_below(length: usize, rng: &mut impl Rng) -> usize {
    let length = length as u64;
    loop {
        let scaled = u128::from(rng.next_u64()) * u128::from(length);
        let fraction = scaled as u64;
        if fraction >= length || fraction >= length.wrapping_neg() % length {
            return (scaled >> u64::BITS) as usize;
        }
    }
}

/// Keeps `size` of the items, each as likely as any other.
fn reservoir<I: Iterator>(size: usize, rng: &mut impl Rng, items: I) -> Vec<I::Item> {
    if items.size_hint().1.unwrap_or(usize::MAX) <= size {
        return items.collect();
    }
    let mut items = items.fuse();
    let mut kept: Vec<I::Item> = items.by_ref().take(size).collect();
    items.fold(size, |earlier, item| {
        if let Some(slot) = kept.get_mut(index_below(earlier + 1, rng)) {
            *slot = item;
        }
        earlier + 1
    });
    kept
}

impl<I: Iterator, R: Rng> Iterator for Shuffled<I, R> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.fill_pool();
        draw_to_front(self.pool.as_mut_slice(), &mut self.rng);
        self.pool.next()
    }

    fn size_hint(&self) -> SizeHint {
        match &self.unread {
            Some(items) => size_hint::at_most(items.size_hint(), self.limit),
            None => self.pool.size_hint(),
        }
    }

    fn fold<A, F: FnMut(A, I::Item) -> A>(self, start: A, f: F) -> A {
        self.into_shuffled().fold(start, f)
    }

    fn collect<C: FromIterator<I::Item>>(self) -> C {
        self.into_shuffled().collect()
    }
}

impl<I: ExactSizeIterator, R: Rng> ExactSizeIterator for Shuffled<I, R> {}
