//! Tuples.

use rand::Rng;
use rand::distr::Distribution;

/// Generates tuples from a tuple of up to twelve generators. `.map` makes structs of them.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// struct Point {
///     x: i32,
///     y: i32,
/// }
///
/// let points = generate::record((generate::int_in(0..5), generate::int_in(5..9))).map(|(x, y)| Point { x, y });
/// assert!(pipe!(points |> generate::stream(seeded(1)) |> take(99) |> all(_.x < _.y)));
/// ```
#[doc(alias = "object")]
pub fn record<G>(fields: G) -> Record<G> {
    Record(fields)
}

/// The generator of [`record`].
#[derive(Clone, Copy, Debug)]
pub struct Record<G>(G);

/// Implements `Distribution` for the tuple of all the fields given, and for each shorter one.
macro_rules! records {
    () => {};
    ($($field:ident: $generator:ident -> $value:ident,)+) => {
        impl<$($generator: Distribution<$value>, $value),+> Distribution<($($value,)+)> for Record<($($generator,)+)> {
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> ($($value,)+) {
                let ($($field,)+): &($($generator,)+) = &self.0;
                ($($field.sample(rng),)+)
            }
        }
        records!(@without_first $($field: $generator -> $value,)+);
    };
    (@without_first $field:ident: $generator:ident -> $value:ident, $($rest:tt)*) => {
        records!($($rest)*);
    };
}

records! {
    a: GA -> A, b: GB -> B, c: GC -> C, d: GD -> D, e: GE -> E, f: GF -> F,
    g: GG -> G, h: GH -> H, i: GI -> I, j: GJ -> J, k: GK -> K, l: GL -> L,
}
