//! Lists and maps.

use std::hash::Hash;
use std::ops::{Range, RangeInclusive, RangeTo, RangeToInclusive};

use indexmap::map::Entry;
use rand::Rng;
use rand::distr::{Distribution, Uniform};

use super::numbers::integers;
use crate::support::tables::map::Map;

/// Generates `Vec`s of the values of `items`. `length` is a number or a range.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let lists = pipe!(generate::list(0..=2, generate::constant(7)) |> generate::stream(seeded(1)) |> take(99));
/// assert_eq!(pipe!(lists |> distinct |> sort |> to_vec), [vec![], vec![7], vec![7, 7]]);
/// ```
///
/// # Panics
///
/// If `length` is an empty range.
#[doc(alias = "iterator")]
#[track_caller]
pub fn list<G>(length: impl Length, items: G) -> List<G> {
    List { length: length.lengths("list"), items }
}

/// The generator of [`list`].
#[derive(Clone, Copy, Debug)]
pub struct List<G> {
    length: Uniform<usize>,
    items: G,
}

impl<G: Distribution<T>, T> Distribution<Vec<T>> for List<G> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Vec<T> {
        (0..self.length.sample(rng)).map(|_| self.items.sample(rng)).collect()
    }
}

/// Generates [`Map`]s from the values of `keys` to those of `values`. `length` is a number or a range.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let scores = generate::map_of(3, generate::int_in(1..=4), generate::float());
/// assert!(pipe!(scores |> generate::stream(seeded(1)) |> take(99) |> all(_.len() == 3)));
/// ```
///
/// A key that repeats is drawn again. A map is short only when `keys` has no more to give, as [`bool`](super::bool())
/// has not after two.
///
/// # Panics
///
/// If `length` is an empty range.
#[doc(alias = "array")]
#[track_caller]
pub fn map_of<K, V>(length: impl Length, keys: K, values: V) -> MapOf<K, V> {
    MapOf { length: length.lengths("map_of"), keys, values }
}

/// The generator of [`map_of`].
#[derive(Clone, Copy, Debug)]
pub struct MapOf<K, V> {
    length: Uniform<usize>,
    keys: K,
    values: V,
}

/// The keys count as used up after this many repeats in a row for each key found. The chance of overlooking one that is
/// as likely as the others is then about e^-64.
const PATIENCE: usize = 64;

impl<G: Distribution<K>, H: Distribution<V>, K: Hash + Eq, V> Distribution<Map<K, V>> for MapOf<G, H> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Map<K, V> {
        let length = self.length.sample(rng);
        let mut map = Map::default();
        let mut repeats = 0;
        while map.len() < length && repeats / PATIENCE <= map.len() {
            if let Entry::Vacant(entry) = map.entry(self.keys.sample(rng)) {
                entry.insert(self.values.sample(rng));
                repeats = 0;
            } else {
                repeats += 1;
            }
        }
        map
    }
}

/// How long a generated string, list or map is: a `usize`, or a range of them that has an end.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a length",
    label = "expected a `usize` or a range like `1..=5`"
)]
pub trait Length: Lengths {}

/// Public in name only: it cannot be reached from outside, which seals [`Length`].
pub trait Lengths {
    #[track_caller]
    fn lengths(self, operation: &str) -> Uniform<usize>;
}

impl Length for usize {}

impl Lengths for usize {
    fn lengths(self, operation: &str) -> Uniform<usize> {
        integers(operation, self..=self)
    }
}

macro_rules! range_lengths {
    ($($range:ident)*) => {$(
        impl Length for $range<usize> {}

        impl Lengths for $range<usize> {
            fn lengths(self, operation: &str) -> Uniform<usize> {
                integers(operation, self)
            }
        }
    )*};
}

range_lengths!(Range RangeInclusive RangeTo RangeToInclusive);
