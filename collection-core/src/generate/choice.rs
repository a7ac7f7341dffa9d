//! Generators that pick between alternatives.

use either::Either;
use rand::distr::{Distribution, Uniform};
use rand::{Rng, RngExt};

use super::numbers::{float, int};
use super::text::{Text, string};

/// Generates `None` half of the time, and otherwise a value of `generator`.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let values = pipe!(generate::nullable(generate::constant(1)) |> generate::stream(seeded(1)) |> take(99));
/// assert_eq!(pipe!(values |> distinct |> sort |> to_vec), [None, Some(1)]);
/// ```
#[doc(alias = "null")]
pub fn nullable<G>(generator: G) -> Nullable<G> {
    Nullable(generator)
}

/// The generator of [`nullable`].
#[derive(Clone, Copy, Debug)]
pub struct Nullable<G>(G);

impl<G: Distribution<T>, T> Distribution<Option<T>> for Nullable<G> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Option<T> {
        rng.random::<bool>().then(|| self.0.sample(rng))
    }
}

/// Generates a value of `left` or of `right`, equally often, as an [`Either`].
///
/// ```
/// # use collection_core::{Either, generate, prelude::*};
/// let answers = generate::union(generate::constant(42), generate::constant("none"));
/// let seen = pipe!(answers |> generate::stream(seeded(1)) |> take(99) |> distinct |> sort |> to_vec);
/// assert_eq!(seen, [Either::Left(42), Either::Right("none")]);
/// ```
pub fn union<G, H>(left: G, right: H) -> Union<G, H> {
    Union(left, right)
}

/// The generator of [`union`], [`numeric`] and [`key`].
#[derive(Clone, Copy, Debug)]
pub struct Union<G, H>(G, H);

impl<G: Distribution<A>, H: Distribution<B>, A, B> Distribution<Either<A, B>> for Union<G, H> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Either<A, B> {
        if rng.random() { Either::Left(self.0.sample(rng)) } else { Either::Right(self.1.sample(rng)) }
    }
}

/// Generates an [`int`] or a [`float`].
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let fraction = pipe!(generate::numeric() |> generate::stream(seeded(1)) |> filter_map(_.right()) |> first);
/// assert!(fraction.unwrap() < 1.0);
/// ```
pub fn numeric() -> Union<Uniform<i64>, Uniform<f64>> {
    union(int(), float())
}

/// Generates what PHP takes for the key of an array: an [`int`], or a [`string`] of eight characters.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let name = pipe!(generate::key() |> generate::stream(seeded(1)) |> filter_map(_.right()) |> first);
/// assert_eq!(name.unwrap().len(), 8);
/// ```
#[doc(alias = "arrayKey")]
pub fn key() -> Union<Uniform<i64>, Text> {
    union(int(), string(8))
}

/// Generates a clone of one of `values`, each as likely as the next.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let sizes = pipe!(generate::one_of(["S", "M"]) |> generate::stream(seeded(1)) |> take(99));
/// assert_eq!(pipe!(sizes |> distinct |> sort |> to_vec), ["M", "S"]);
/// ```
///
/// # Panics
///
/// If there are no values.
#[track_caller]
pub fn one_of<I: IntoIterator<Item: Clone>>(values: I) -> OneOf<I::Item> {
    let values: Vec<I::Item> = values.into_iter().collect();
    assert!(!values.is_empty(), "generate::one_of: there must be a value to choose, but the values are empty");
    OneOf(values)
}

/// The generator of [`one_of`].
#[derive(Clone, Debug)]
pub struct OneOf<T>(Vec<T>);

impl<T: Clone> Distribution<T> for OneOf<T> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> T {
        self.0[rng.random_range(..self.0.len())].clone()
    }
}
