//! In what form does a function get the item, and in what form does it give back a part of it?

mod base;
mod field;
mod fit;
mod itself;
mod next_item;
mod operand;
mod passing;
mod sides;
mod text;
mod uses;
mod way;

pub use self::base::{Given, Indexed, NotUnique, Read, call_result};
pub use self::field::{lent, owned};
pub use self::fit::{Fits, given, shed};
pub use self::itself::itself;
pub use self::next_item::next_item;
pub use self::operand::{NotScalar, Primitive, Scalar, Unchanged, operand};
pub use self::passing::wanted;
pub use self::sides::{equated, ordered};
pub use self::text::text;
pub use self::uses::{Borrowing, Cloning, Comparing, KeptField, Lent, Trying, Viewing, computed};
pub use self::way::{never, way};
