//! Keys that borrow from an item that is only lent.
//!
//! No closure can return such a key, since its type would have to name the lifetime of the loan. So the closure is
//! asked a question instead, works out the key, and answers while the loan lasts:
//!
//! ```text
//! sort_by(_.name)     |ask| match asker(&ask).keys(ask, |item, use| …) { key => compared(&key).reply(key) }
//! group_by(_.city)    |ask| asker(&ask).look_up(ask, |item, use| …)
//! ```
//!
//! A function of the user's own passes an item where a twin passes a question, and gets the key itself.

mod asking;
mod compared;
mod comparing;
#[cfg(feature = "std")]
mod grouping;
#[cfg(feature = "std")]
mod joining;
mod looking_up;
mod ordinary;
mod remembering;
mod views;

pub use self::asking::asker;
pub use self::compared::compared;
#[cfg(feature = "std")]
pub(super) use self::grouping::{AskingGroup, ThatGroup, WhichGroup};
pub use self::ordinary::{lending, ordinary};
