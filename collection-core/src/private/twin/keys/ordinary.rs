//! Turns an asked key into an ordinary function if it borrows nothing, for an iterator that leaves its pipeline.
//!
//! A function can then return a `SortBy<I, K, impl FnMut(&T) -> K>`. Only a closure that the expansion writes is `Clone`
//! exactly when the key is, so the twin is handed a *converter*, which makes one:
//!
//! ```text
//! both(…).pick_with::<Name, _, _, _>(sort_by, |mut key| lending(move |item| ordinary(&mut key, item)))
//! ```

use core::marker::PhantomData;

use crate::__private::twin::calls::{Call, Twin};
use crate::__private::twin::ours::{Both, Different};
use crate::support::typing::inference::Marker;

/// The form of a twin whose first argument is a converter, and whose second is the tuple of the operation's own.
pub enum Converting {}

pub struct WithConverter<Name, Converter>(Converter, Marker<Name>);

impl<Name, Converter, Args, R> Call<Args, R> for WithConverter<Name, Converter>
where
    Twin<Converting, Name>: Call<(Converter, Args), R>,
{
    #[inline(always)]
    fn call(self, args: Args) -> R {
        Twin::IT.call((self.0, args))
    }
}

impl<F> Both<F, F> {
    #[inline(always)]
    pub fn pick_with<Name, Converter: FnOnce(Asked) -> G, Asked, G>(
        &self,
        _: F,
        converter: Converter,
    ) -> WithConverter<Name, Converter> {
        WithConverter(converter, PhantomData)
    }
}

impl<Written, Ours> Different<Written, Ours> {
    #[inline(always)]
    #[allow(clippy::extra_unused_type_parameters, reason = "it is called as the other `pick_with` is")]
    pub fn pick_with<Name, Converter: FnOnce(Asked) -> G, Asked, G>(&self, written: Written, _: Converter) -> Written
    where
        (): Unused<Asked>,
    {
        written
    }
}

/// Gives a type to the key of a converter that is never called.
pub trait Unused<Asked> {}

impl Unused<()> for () {}

/// Makes the closure take a loan of any length.
#[inline(always)]
pub fn lending<T, K, G: FnMut(&T) -> K>(key: G) -> G {
    key
}

#[inline(always)]
pub fn ordinary<T, K, Mode>(asked: &mut impl Ordinary<T, K, Mode>, item: &T) -> K {
    asked.key_of(item)
}

/// An asked key, as a function of the item.
pub trait Ordinary<T, K, Mode> {
    fn key_of(&mut self, item: &T) -> K;
}

impl Ordinary<(), (), ()> for () {
    fn key_of(&mut self, (): &()) {}
}

/// An answer, whose type says whether the iterator holds the asked key `A` or the ordinary function `G`.
pub trait Answer: Sized {
    /// It is `()` for a key that borrows.
    type Key;
    type Held<A, G>;

    fn key(ask: impl FnOnce() -> Self) -> Self::Key;

    fn held<A, G>(asked: A, converter: impl FnOnce(A) -> G) -> Self::Held<A, G>;
}

/// The answer that is the key itself.
pub struct Stored<K>(pub(super) K);

impl<K> Answer for Stored<K> {
    type Key = K;
    type Held<A, G> = G;

    #[inline(always)]
    fn key(ask: impl FnOnce() -> Self) -> K {
        ask().0
    }

    #[inline(always)]
    fn held<A, G>(asked: A, converter: impl FnOnce(A) -> G) -> G {
        converter(asked)
    }
}

/// The answer of a key that borrows: what came of it while the loan lasted.
pub struct Concluded<Conclusion>(pub(super) Conclusion);

impl<Conclusion> Answer for Concluded<Conclusion> {
    type Key = ();
    type Held<A, G> = A;

    #[inline(always)]
    fn key(_ask: impl FnOnce() -> Self) {}

    #[inline(always)]
    fn held<A, G>(asked: A, _converter: impl FnOnce(A) -> G) -> A {
        asked
    }
}
