//! What signatures and declarations are made of.

pub(crate) mod inference;
pub(crate) mod pair;
pub(crate) mod sealing;
pub(crate) mod state;
