//! What is passed for an argument that stands where an operation takes a function?
//!
//! The macro knows an operation by its name alone, and a user's own `filter(limit, items)` may take a number where
//! ours takes a function. So the expansion prepares both the argument as written and a closure that fits it to the
//! items, and a route says which of the two is passed:
//!
//! ```text
//! both(&filter, ours).at1(filter, value, match Done(argument) {
//!     fed => {
//!         let probe = as_it_is(&fed, ((),));
//!         if false { probe.expected() } else {
//!             let (partial, route, kept) = probe.split(fed);
//!             (route, kept, move |item| partial.one(item))
//!         }
//!     }
//! })
//! ```
//!
//! The branch that never runs tells the probe whose the callee is, and what it takes. The tuple lets the closure learn its
//! expected type, which would not pass through the `match` by itself.

mod aggregates;
mod choice;
mod instances;
mod route;

pub use self::aggregates::items;
pub use self::choice::{as_it_is, fitted, function, test};
pub use self::instances::call_test;
pub use self::route::{Located, written};
