//! Readings of Rust syntax that several macros share.

pub mod application;
pub mod expression;
pub mod fragments;
pub mod nested;
pub mod placeholder;
pub mod salvage;
pub mod temporaries;
pub mod tokens;
