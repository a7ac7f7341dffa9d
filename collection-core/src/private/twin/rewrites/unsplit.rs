//! A parallel stage that is given what rayon cannot split. The rule changes nothing, and only words that error.
//!
//! A bound on the stage could not: rustc reports rayon's own as soon as it needs the type of the items, and again for
//! each later stage. Here the value's type is left unknown, so nothing more is said of it.

use rayon::iter::IntoParallelIterator;

use super::rule::{Best, Unsplit, Usual};
use crate::__private::twin::ours::{AllOurs, Names};
use crate::support::typing::proofs::Impossible;

impl<V: IntoParallelIterator, List> Best<Unsplit, V, List> {
    #[inline(always)]
    pub fn pick(&self, value: V, _names: List) -> (V, List::Verdicts)
    where
        List: Names,
    {
        (value, List::DECLINED)
    }
}

impl<V, List: AllOurs> Usual<Unsplit, V, List> {
    pub fn pick<Unknown>(&self, _value: V, _names: List) -> (Unknown, List::Verdicts)
    where
        V: Splittable<Unknown>,
    {
        never_runs!()
    }
}

#[diagnostic::on_unimplemented(
    message = "a `par::` stage cannot split `{Self}` among threads",
    label = "needs a range, a slice, a `Vec`, a map or another `par::` stage before it",
    note = "pipe the collection and not its `.iter()`, or put `to_vec` after a sequential stage",
    note = "to stream a file, write `par::read_csv::<T> |> par::try_through(…)`, or the same with `par::read_json_lines`"
)]
pub trait Splittable<Unknown> {}

// A lone impl would be chosen before its bound is checked, and so would make the type known.
#[diagnostic::do_not_recommend]
impl<V: Impossible> Splittable<()> for V {}

#[diagnostic::do_not_recommend]
impl<V: Impossible> Splittable<Unsplit> for V {}
