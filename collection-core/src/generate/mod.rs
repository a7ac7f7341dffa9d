//! Generators of random values of any typed shape, repeatable from a seed.
//!
//! A generator is a [`Distribution`] of `rand`, so these and `rand`'s own mix freely. Small ones compose into large
//! ones, `.map` converts what they give, and [`stream`] turns one into items.
//!
//! ```
//! # use collection_core::{generate, prelude::*};
//! #[derive(Debug, PartialEq)]
//! struct Parcel {
//!     code: String,
//!     grams: Option<u32>,
//! }
//!
//! let parcels = generate::record((generate::string(6), generate::nullable(generate::int_in(1..=500))))
//!     .map(|(code, grams)| Parcel { code, grams });
//! let three = |seed| pipe!(&parcels |> generate::stream(seeded(seed)) |> take(3) |> to_vec);
//! assert_eq!(three(1), three(1));
//! assert_ne!(three(1), three(2));
//! ```

mod choice;
mod collections;
mod computed;
#[cfg(feature = "fake")]
mod fakes;
mod numbers;
mod record;
mod stream;
mod text;
mod time;

#[cfg(feature = "fake")]
pub use ::fake::{self, Dummy, faker};
pub use rand::distr::{Bernoulli, Distribution, Uniform};
pub use rand::{Rng, RngExt};

pub use self::choice::{Nullable, OneOf, Union, key, nullable, numeric, one_of, union};
pub use self::collections::{Length, List, MapOf, list, map_of};
pub use self::computed::{Constant, Custom, Function, constant, custom, function};
#[cfg(feature = "fake")]
pub use self::fakes::{Fake, fake, fake_as};
pub use self::numbers::{Integer, bool, float, float_in, int, int_in, negative_int, positive_int};
pub use self::record::{Record, record};
pub use self::stream::{Stream, stream};
pub use self::text::{Text, UniqueId, string, unique_id};
pub use self::time::{TimeIn, time_in};
