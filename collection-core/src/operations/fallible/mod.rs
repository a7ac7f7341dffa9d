//! Operations on `Result` items. None of them drops an error that it has pulled.

mod concluding;
mod outcome;
mod passing;
mod reshaping;

pub use self::{concluding::*, outcome::*, passing::*, reshaping::*};
