//! Operations that read the whole input and return one value.

mod collecting;
mod extremes;
mod folds;

pub use self::{collecting::*, extremes::*, folds::*};
