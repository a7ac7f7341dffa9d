//! Keeping each item by chance.

use super::generators::Generator;
use crate::support::iteration::adaptors::{adaptor, one_or_none};
use rand::{Rng, RngExt, distr::Bernoulli};
use std::iter::Fuse;

/// Yields each item with the given probability, independently of the others.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(0..10_000 |> sample_rate(0.1) |> count) < 2000);
/// ```
///
/// # Panics
///
/// If `probability` is not from 0 to 1.
#[doc(alias = "rsample")]
#[track_caller]
pub fn sample_rate<I: IntoIterator>(probability: f64, items: I) -> SampleRate<I::IntoIter, Generator> {
    SampleRate::new("sample_rate", probability, rand::make_rng(), items.into_iter())
}

/// Like [`sample_rate`], drawing from `rng`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> sample_rate_using(1.0, seeded(1)) |> to_vec), [1, 2, 3]);
/// ```
///
/// # Panics
///
/// If `probability` is not from 0 to 1.
#[track_caller]
pub fn sample_rate_using<I: IntoIterator, R: Rng>(probability: f64, rng: R, items: I) -> SampleRate<I::IntoIter, R> {
    SampleRate::new("sample_rate_using", probability, rng, items.into_iter())
}

adaptor! {
    /// The iterator that [`sample_rate`] and [`sample_rate_using`] return.
    pub struct SampleRate<I, R> { items: Fuse<I>, coin: Bernoulli, rng: R }
}

impl<I: Iterator, R> SampleRate<I, R> {
    #[track_caller]
    fn new(operation: &str, probability: f64, rng: R, items: I) -> Self {
        let Some(coin) = Bernoulli::new(probability).ok() else {
            panic!("`{operation}` needs a probability from 0 to 1, but got {probability}");
        };
        Self { items: items.fuse(), coin, rng }
    }
}

one_or_none! {
    impl<I, R> Iterator for SampleRate<I, R> where [I: Iterator, R: Rng] {
        fn step(item in I, coin, rng) -> Option<I::Item> { rng.sample(*coin).then_some(item) }
    }
}
