//! In what form does a function get the item, and in what form does it give back a part of it?

mod base;
mod field;
mod fit;
mod gate;
mod itself;
mod next_item;
mod of_call;
mod operand;
mod passing;
mod sides;
mod text;
mod uses;
mod way;

pub use self::base::{Given, Indexed, NotUnique, Read};
pub use self::field::{lent, owned};
pub use self::fit::{Fits, given, shed};
pub use self::gate::{OPEN, Open, Shut};
pub use self::itself::itself;
pub use self::next_item::next_item;
pub use self::of_call::{evaluated, of_call};
pub use self::operand::{NotScalar, Primitive, Scalar, Unchanged, operand};
pub use self::passing::wanted;
pub use self::sides::{equated, ordered};
pub use self::text::text;
pub use self::uses::{Borrowing, Cloning, Comparing, KeptField, Lent, Owning, Trying, Viewing, computed};
pub use self::way::Chosen;
