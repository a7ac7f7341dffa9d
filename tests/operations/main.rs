//! What the operations do at their edges, on borrowed items, and on inputs too large for the laws.

mod borrowing;
mod edges;
mod grouping;
mod ordering;
mod random;
mod statistics;
mod trees;
