//! Where the random numbers come from.

use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};

/// The generator that [`seeded`] returns and that the operations without `_using` use: xoshiro256++.
pub type Generator = Xoshiro256PlusPlus;

/// Returns a generator that gives the same numbers for the same seed, on every platform.
///
/// ```
/// # use collection_core::prelude::*;
/// let deal = |seed| pipe!(1..=52 |> shuffle_using(seeded(seed)) |> to_vec);
/// assert_eq!(deal(7), deal(7));
/// ```
///
/// It is xoshiro256++.
pub fn seeded(seed: u64) -> Generator {
    Generator::seed_from_u64(seed)
}
