//! The 22 queries, by what they ask about, with the parameters that the published answers are for.
//!
//! There is no planner, so each is written as one would run it: filter first, pipe the larger side, hash the smaller.

mod customers;
mod lookups;
mod markets;
mod orders;
pub mod parallel;
mod parts;
mod pricing;
mod suppliers;

use self::{customers::*, markets::*, orders::*, parts::*, pricing::*, suppliers::*};
use crate::{data::Database, row::Row};

pub type Query = fn(&Database) -> Vec<Row>;

pub const QUERIES: [Query; 22] =
    [q1, q2, q3, q4, q5, q6, q7, q8, q9, q10, q11, q12, q13, q14, q15, q16, q17, q18, q19, q20, q21, q22];
