//! From a generator to items.

use std::iter::FusedIterator;
use std::marker::PhantomData;

use rand::Rng;
use rand::distr::Distribution;

/// Yields values of `generator` without end, drawing on `rng`.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let rolls = pipe!(generate::int_in(1..=6) |> generate::stream(seeded(1)) |> take(600));
/// assert_eq!(pipe!(rolls |> distinct |> sort |> to_vec), [1, 2, 3, 4, 5, 6]);
/// ```
#[doc(alias = "TypeGenerator")]
pub fn stream<R: Rng, G: Distribution<T>, T>(rng: R, generator: G) -> Stream<R, G, T> {
    Stream { rng, generator, item: PhantomData }
}

/// The iterator of [`stream`]. Unlike `rand`'s own it can be cloned, and the clone yields the same values.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Stream<R, G, T> {
    rng: R,
    generator: G,
    item: PhantomData<fn() -> T>,
}

impl<R: Clone, G: Clone, T> Clone for Stream<R, G, T> {
    fn clone(&self) -> Self {
        Self { rng: self.rng.clone(), generator: self.generator.clone(), item: PhantomData }
    }
}

impl<R: Rng, G: Distribution<T>, T> Iterator for Stream<R, G, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(self.generator.sample(&mut self.rng))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

impl<R: Rng, G: Distribution<T>, T> FusedIterator for Stream<R, G, T> {}
