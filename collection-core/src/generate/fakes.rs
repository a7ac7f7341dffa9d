//! Plausible names, places and the like, from the `fake` crate.

use std::fmt::{self, Debug, Formatter};
use std::marker::PhantomData;

use fake::Dummy;
use rand::Rng;
use rand::distr::Distribution;

/// Generates the text of one of the [fakers](super::faker): names, cities, addresses and more, in several languages.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// use generate::faker::internet::en::SafeEmail;
///
/// assert!(pipe!(generate::fake(SafeEmail()) |> generate::stream(seeded(1)) |> take(9) |> all(_.contains('@'))));
/// ```
#[doc(alias = "faker")]
pub fn fake<F>(faker: F) -> Fake<String, F>
where
    String: Dummy<F>,
{
    fake_as(faker)
}

/// Like [`fake`](fake()), for a value other than a `String`. Most fakers give several types, so it has to be named.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// use generate::faker::lorem::en::Words;
///
/// let phrases = generate::fake_as::<Vec<String>, _>(Words(2..3));
/// assert!(pipe!(phrases |> generate::stream(seeded(1)) |> take(9) |> all(_.len() == 2)));
/// ```
pub fn fake_as<T: Dummy<F>, F>(faker: F) -> Fake<T, F> {
    Fake { faker, value: PhantomData }
}

/// The generator of [`fake`](fake()) and [`fake_as`].
pub struct Fake<T, F> {
    faker: F,
    value: PhantomData<fn() -> T>,
}

impl<T: Dummy<F>, F> Distribution<T> for Fake<T, F> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> T {
        T::dummy_with_rng(&self.faker, rng)
    }
}

impl<T, F: Clone> Clone for Fake<T, F> {
    fn clone(&self) -> Self {
        Self { faker: self.faker.clone(), value: PhantomData }
    }
}

impl<T, F> Debug for Fake<T, F> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Fake").field(&std::any::type_name::<F>()).finish()
    }
}
