//! What signatures and declarations are made of.

pub(crate) mod inference;
pub(crate) mod pair;
#[cfg(feature = "std")]
pub(crate) mod proofs;
pub(crate) mod sealing;
pub(crate) mod state;
