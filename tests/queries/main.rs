//! Joins, aggregates and statistics, each beside the plainest code that gives the same answer.

/// Compares `Debug` text, which shows the order of a map and the sign of a zero, and makes NaN equal to itself.
macro_rules! assert_same {
    ($left:expr, $right:expr $(,)?) => {
        assert_eq!(format!("{:?}", $left), format!("{:?}", $right))
    };
}

mod aggregates;
mod cases;
mod growth;
mod join_costs;
mod join_keys;
mod joins;
mod leaders;
mod missing;
mod parallel;
mod quantities;
mod small_operations;
mod spreads;
mod statistics;
mod tables;
mod windows;
