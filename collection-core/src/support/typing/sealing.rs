//! Keeps other crates from implementing the traits that exist only to make signatures general.

/// A supertrait that other crates cannot name. `Trait` is the tag below that is named after the sealed trait.
pub trait Sealed<Trait> {}

macro_rules! tags {
    ($($tag:ident),*) => { $(pub enum $tag {})* };
}

tags!(
    Alike,
    Amount,
    Attempt,
    CollectInto,
    Compactable,
    Float,
    Multipliable,
    Optional,
    Outcome,
    Pair,
    Steppable,
    Summable
);
#[cfg(feature = "std")]
tags!(JoinKey, Time, Tree);
