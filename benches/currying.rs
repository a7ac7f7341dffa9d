//! A curried call of four parameters, beside a direct call and beside `auto_curry`.

mod support;

use std::hint::black_box;

use collection_core::macros::curry;
use support::{Comparison, Row};

#[collection_core::curry(uncurried = direct)]
fn curried(a: u64, b: u64, c: u64, d: u64) -> u64 {
    a.wrapping_mul(b) ^ c.wrapping_add(d)
}

#[auto_curry::curry]
fn auto_curried(a: u64, b: u64, c: u64, d: u64) -> u64 {
    direct(a, b, c, d)
}

/// Hides each argument from the optimiser, so that every call is made.
fn million_calls(call: impl Fn(u64, u64, u64, u64) -> u64) -> u64 {
    (0..1_000_000).fold(0, |total, n| total ^ call(black_box(n), black_box(3), black_box(5), black_box(7)))
}

fn main() {
    let mut comparison = Comparison::new("currying");
    let ours = || million_calls(|a, b, c, d| curried(a)(b)(c)(d));
    comparison.time(Row::new("`f(a)(b)(c)(d)`", "a direct call").target(0.95), ours, || million_calls(direct));
    comparison.time(
        Row::new("`curry!(f)(a)(b)(c)(d)`", "a direct call").target(0.95),
        || million_calls(|a, b, c, d| curry!(direct)(a)(b)(c)(d)),
        || million_calls(direct),
    );
    comparison.time(Row::new("`f(a)(b)(c)(d)`, in one expression", "auto_curry"), ours, || {
        million_calls(|a, b, c, d| auto_curried(a)(b)(c)(d))
    });
    // The optimiser can remove a box that never leaves the expression, but not one in a partial that is handed on.
    comparison.time(
        Row::new("`f(a)(b)(c)`, handed on", "auto_curry"),
        || million_calls(|a, b, c, d| black_box(curried(a)(b)(c))(d)),
        || million_calls(|a, b, c, d| black_box(auto_curried(a)(b)(c))(d)),
    );
    comparison.finish();
}
