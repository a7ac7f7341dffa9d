//! Operations that read the whole input and return one value.

mod attempts;
mod collecting;
mod extremes;
mod folds;

pub use self::{attempts::*, collecting::*, extremes::*, folds::*};
