//! Strings and identifiers.

use rand::distr::{Alphanumeric, Distribution, Uniform};
use rand::{Rng, RngExt};

use super::collections::Length;

/// Generates strings of ASCII letters and digits. `length` is a number or a range.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let codes = pipe!(generate::string(2..=4) |> generate::stream(seeded(1)) |> take(99));
/// assert_eq!(pipe!(codes |> map(_.len()) |> distinct |> sort |> to_vec), [2, 3, 4]);
/// ```
///
/// # Panics
///
/// If `length` is an empty range.
#[track_caller]
pub fn string(length: impl Length) -> Text {
    Text { length: length.lengths("string") }
}

/// The generator of [`string`].
#[derive(Clone, Copy, Debug)]
pub struct Text {
    length: Uniform<usize>,
}

impl Distribution<String> for Text {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> String {
        let length = self.length.sample(rng);
        Alphanumeric.sample_iter(rng).take(length).map(char::from).collect()
    }
}

/// Generates identifiers of 32 hexadecimal digits.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert_eq!(pipe!(generate::unique_id() |> generate::stream(seeded(1)) |> take(999) |> distinct |> count), 999);
/// ```
///
/// They hold 128 random bits and no clock, so one seed repeats its identifiers and a stream in practice never does.
#[doc(alias = "uniqid")]
pub fn unique_id() -> UniqueId {
    UniqueId
}

/// The generator of [`unique_id`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct UniqueId;

impl Distribution<String> for UniqueId {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> String {
        format!("{:032x}", rng.random::<u128>())
    }
}
