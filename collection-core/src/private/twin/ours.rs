//! Asks the type checker whether a name is ours.
//!
//! Every function has a type of its own. So the user's `take` is ours exactly if the two make a `Both<F, F>`:
//!
//! ```text
//! both(&sort_by, ours).pick::<Name>(sort_by)    a twin, or the function as it was
//! ```

use core::marker::PhantomData;

use super::calls::{Asked, Rewritten, Twin};
use crate::support::typing::inference::Marker;

ladder!(Both<Written, Ours> => Different);

impl<Written, Ours> Both<Written, Ours> {
    pub(super) const IT: Self = Self(PhantomData);
}

#[inline(always)]
#[allow(dead_code, reason = "only a name whose feature is off has no `both` of its own")]
pub fn both<Written, Ours>(_written: &Written, _ours: Ours) -> Both<Written, Ours> {
    Both::IT
}

/// For a callee that is not asked about.
#[inline(always)]
pub fn anyones<Written>() -> Different<Written, ()> {
    Different(PhantomData)
}

/// Says that a name is ours, without the types that would crowd an error.
pub struct Library;

impl<F> Both<F, F> {
    #[inline(always)]
    pub fn pick<Name>(&self, _written: F) -> Twin<Asked, Name> {
        Twin::IT
    }

    #[inline(always)]
    pub fn owner(&self) -> Library {
        Library
    }
}

impl<Written, Ours> Different<Written, Ours> {
    #[inline(always)]
    pub fn owner(&self) -> Declined<Written> {
        Declined(PhantomData)
    }

    #[inline(always)]
    #[allow(clippy::extra_unused_type_parameters, reason = "it is called as the other `pick` is")]
    pub fn pick<Name>(&self, written: Written) -> Written {
        written
    }
}

/// The names of a run, if they are all ours. Each stage names its function again, and a verdict ties the two types together.
pub trait AllOurs {
    type Verdicts;

    const TAKEN: Self::Verdicts;
}

impl AllOurs for () {
    type Verdicts = ();

    const TAKEN: () = ();
}

impl<F, Rest: AllOurs> AllOurs for (Both<F, F>, Rest) {
    type Verdicts = (Taken<F>, Rest::Verdicts);

    const TAKEN: Self::Verdicts = (Taken(PhantomData), Rest::TAKEN);
}

/// Any list of names.
pub trait Names {
    type Verdicts;

    const DECLINED: Self::Verdicts;
}

impl Names for () {
    type Verdicts = ();

    const DECLINED: () = ();
}

impl<Written, Ours, Rest: Names> Names for (Both<Written, Ours>, Rest) {
    type Verdicts = (Declined<Written>, Rest::Verdicts);

    const DECLINED: Self::Verdicts = (Declined(PhantomData), Rest::DECLINED);
}

/// The verdict on each name of a run that is rewritten.
pub struct Taken<F>(Marker<F>);

/// The verdict on each name of a run that stays as it is written.
pub struct Declined<F>(Marker<F>);

macro_rules! copy {
    ($($Verdict:ident),+) => {$(
        impl<F> Clone for $Verdict<F> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<F> Copy for $Verdict<F> {}
    )+};
}

copy!(Taken, Declined);

/// Holds where `G` is the verdict's function, or a reference to it.
pub trait Mention<G> {}

impl<F> Mention<F> for Taken<F> {}
impl<F> Mention<&F> for Taken<F> {}
impl<F> Mention<F> for Declined<F> {}
impl<F> Mention<&F> for Declined<F> {}

impl<F> Taken<F> {
    #[inline(always)]
    pub fn swap<Name, Form, G>(self, _function: G) -> Twin<Rewritten<Form>, Name>
    where
        Self: Mention<G>,
    {
        Twin::IT
    }

    /// This mention gets the stage's real types, and the first has its dummies.
    #[inline(always)]
    pub fn keep<G>(self, function: G) -> G {
        function
    }
}

impl<F> Declined<F> {
    #[inline(always)]
    #[allow(clippy::extra_unused_type_parameters, reason = "it is called as the other `swap` is")]
    pub fn swap<Name, Form, G>(self, function: G) -> G
    where
        Self: Mention<G>,
    {
        function
    }

    #[inline(always)]
    pub fn keep<G>(self, function: G) -> G
    where
        Self: Mention<G>,
    {
        function
    }
}
