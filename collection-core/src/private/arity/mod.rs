//! Does the function take these arguments, all at once or curried?

mod bare;
mod calls;
pub mod located;

pub use self::{bare::*, calls::*};
