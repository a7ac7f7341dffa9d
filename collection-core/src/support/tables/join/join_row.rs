//! `Clone`, under a name whose error says what to do about a join's rows.

/// Any type that is `Clone`. It is implemented for all of those, and for no other.
#[diagnostic::on_unimplemented(
    message = "a join clones a row for each match, but `{Self}` is not `Clone`",
    label = "is given rows that it cannot clone",
    note = "join references instead, as in `&sales |> inner_join(&shops, …)`, or derive `Clone`"
)]
pub trait JoinRow: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> JoinRow for T {}
