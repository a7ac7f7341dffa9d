//! Bounds that are reported once, and not again by each later stage.
//!
//! rustc says nothing of a bound whose `Self` it has not inferred, if there is another error. So a bound is checked in
//! one place, by a trait that infers a *proof* from it. Everywhere else it is asked of the proof, which implies it:
//!
//! ```text
//! group_by      K: CheckedKey<P>     infers P = Proven, or fails and leaves P unknown
//! map_values    P: ProvesKey<K>      implies K: HashKey, and is silent while P is unknown
//! ```
//!
//! A join's marker serves as the proof that its keys meet.

use crate::support::tables::{hash_key::HashKey, join::key::JoinKey};
use core::hash::Hash;

pub enum Proven {}

/// A lone impl would be chosen before its bound is checked. So each check has a second, for the types that are this.
pub trait Impossible {}

/// Lets a supertrait state a bound on `T`. Unlike one in a `where` clause, it is then implied.
pub trait About<T> {
    type Subject;
}

impl<P, T> About<T> for P {
    type Subject = T;
}

macro_rules! proves {
    ($($(#[$attribute:meta])* $Proves:ident<T $(, $param:ident)?>: $Bound:path;)+) => {$(
        $(#[$attribute])*
        pub trait $Proves<T $(, $param)?>: Sized + About<T, Subject = T> + About<T, Subject: $Bound> {}

        // The error then names the proof, and so is dropped if that is unknown.
        #[diagnostic::do_not_recommend]
        impl<P, T: $Bound $(, $param)?> $Proves<T $(, $param)?> for P {}
    )+};
}

proves! {
    ProvesKey<T>: HashKey;
    ProvesHash<T>: Hash;
    #[diagnostic::on_unimplemented(message = "the join before this stage cannot clone `{T}`")]
    ProvesClone<T>: Clone;
    #[diagnostic::on_unimplemented(message = "the join before this stage cannot match `{T}` with `{L}`")]
    ProvesJoin<T, L>: JoinKey<L, Self>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a key, since it is not `Hash + Eq`",
    label = "has to be hashed",
    note = "wrap a float in `float_key`, as in `group_by(float_key(_.price))`",
    note = "for a type of your own, write `#[derive(Hash, PartialEq, Eq)]`"
)]
pub trait CheckedKey<Proof> {}

#[diagnostic::on_unimplemented(
    message = "a join clones a row for each match, but `{Self}` is not `Clone`",
    label = "is given rows that it cannot clone",
    note = "join references instead, as in `&sales |> inner_join(&shops, …)`, or derive `Clone`"
)]
pub trait CheckedRow<Proof> {}

macro_rules! checks {
    ($($Checked:ident: $Bound:path;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: $Bound> $Checked<Proven> for T {}

        #[diagnostic::do_not_recommend]
        impl<T: Impossible> $Checked<()> for T {}
    )+};
}

checks! {
    CheckedKey: HashKey;
    CheckedRow: Clone;
}

/// Infers a join's marker only from a proof, so that a row that fails its check silences the join's other bounds too.
pub trait ThenJoins<K, L, How> {}

impl<K: JoinKey<L, How>, L, How> ThenJoins<K, L, How> for Proven {}

/// Both of two proofs, as one.
pub trait And<Other> {
    type Both;
}

impl<Other> And<Other> for Proven {
    type Both = Other;
}
