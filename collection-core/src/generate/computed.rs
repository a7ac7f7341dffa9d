//! Generators made from a value or a function of the user's, and the generator of functions.

use std::fmt::{self, Debug, Formatter};

use rand::Rng;
use rand::distr::Distribution;

/// Generates a clone of `value` every time.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert_eq!(pipe!(generate::constant('k') |> generate::stream(seeded(1)) |> take(2) |> to_vec), ['k', 'k']);
/// ```
#[doc(alias = "static", alias = "null")]
pub fn constant<T: Clone>(value: T) -> Constant<T> {
    Constant(value)
}

/// The generator of [`constant`].
#[derive(Clone, Copy, Debug)]
pub struct Constant<T>(T);

impl<T: Clone> Distribution<T> for Constant<T> {
    fn sample<R: Rng + ?Sized>(&self, _: &mut R) -> T {
        self.0.clone()
    }
}

/// Generates what `f` returns. It is handed the stream's source of randomness, so a seed repeats its values too.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// use generate::RngExt;
///
/// let intervals = generate::custom(|rng| {
///     let start = rng.random_range(0..10);
///     (start, rng.random_range(start..10))
/// });
/// assert!(pipe!(intervals |> generate::stream(seeded(1)) |> take(99) |> all(|(start, end)| start <= end)));
/// ```
pub fn custom<F: Fn(&mut dyn Rng) -> T, T>(f: F) -> Custom<F> {
    Custom(f)
}

/// The generator of [`custom`].
#[derive(Clone, Copy)]
pub struct Custom<F>(F);

impl<F: Fn(&mut dyn Rng) -> T, T> Distribution<T> for Custom<F> {
    fn sample<R: Rng + ?Sized>(&self, mut rng: &mut R) -> T {
        // A closure cannot be generic over `R`, and `R` may be unsized, so it is the reference that becomes `dyn`.
        (self.0)(&mut rng)
    }
}

impl<F> Debug for Custom<F> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Custom").finish_non_exhaustive()
    }
}

/// Generates functions without parameters, each of which always returns its own value of `generator`.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let callbacks = generate::function(generate::int());
/// let [one, other] = [1, 2].map(|seed| callbacks.sample(&mut seeded(seed)));
/// assert_eq!(one(), one());
/// assert_ne!(one(), other());
/// ```
#[doc(alias = "closure")]
pub fn function<G: Distribution<T>, T: Clone>(generator: G) -> Function<G, T, impl Fn() -> T + Clone + use<G, T>> {
    Function { generator, enclose: |value: T| move || value.clone() }
}

/// The generator of [`function`].
#[derive(Clone, Debug)]
pub struct Function<G, T, F> {
    generator: G,
    enclose: fn(T) -> F,
}

impl<G: Distribution<T>, T, F> Distribution<F> for Function<G, T, F> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> F {
        (self.enclose)(self.generator.sample(rng))
    }
}
