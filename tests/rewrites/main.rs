//! The rules that skip work: each gives what the stages give as plain functions, and each is seen to apply.
#![deny(warnings)]

mod applying;
mod declining;
mod results;
