//! What is left of a call that lacks arguments, and how is it completed?

mod completing;
mod currying;
mod expected;
mod giving;
mod held;
mod parameters;

pub use self::{completing::*, currying::*, expected::*, giving::*, held::*, parameters::*};
