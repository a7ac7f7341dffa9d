//! `Hash + Eq`, under a name whose error says what to do about floats.

use core::hash::Hash;

/// Any type that is `Hash + Eq`. It is implemented for all of those, and for no other.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a key, since it is not `Hash + Eq`",
    label = "has to be hashed",
    note = "wrap a float in `float_key`, as in `map(float_key)` or `group_by(float_key(_.price))`",
    note = "for a type of your own, write `#[derive(Hash, PartialEq, Eq)]`"
)]
pub trait HashKey: Hash + Eq {}

#[diagnostic::do_not_recommend]
impl<K: Hash + Eq + ?Sized> HashKey for K {}
