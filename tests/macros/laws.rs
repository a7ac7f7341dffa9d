//! The laws of currying and of the combinators.

use collection_core::{macros::curry, op, prelude::*};
use proptest::prelude::{ProptestConfig, prop_assert_eq, proptest};
use proptest::test_runner::RngSeed;

#[curry(uncurried = plain)]
fn curried(a: i8, b: u8, c: i16, d: bool) -> (i8, u8, i16, bool) {
    (a, b, c, d)
}

#[curry]
fn affine(slope: i64, offset: i64, x: i64) -> i64 {
    x.wrapping_mul(slope).wrapping_add(offset)
}

macro_rules! groupings {
    ($f:ident, $a:ident, $b:ident, $c:ident, $d:ident) => {
        [
            curry!($f($a, $b, $c, $d)),
            curry!($f($a)($b, $c, $d)),
            curry!($f($a, $b)($c, $d)),
            curry!($f($a, $b, $c)($d)),
            curry!($f($a)($b)($c, $d)),
            curry!($f($a)($b, $c)($d)),
            curry!($f($a, $b)($c)($d)),
            curry!($f($a)($b)($c)($d)),
            curry!($f)($a)($b)($c)($d),
            curry!($f($a, $b))($c)($d),
            curry!($f(_, $b, _, $d))($a)($c),
            pipe!($d |> $f($a)($b, $c)),
            pipe!($b |> $f($a, _, $c)($d)),
        ]
    };
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_grouping_agrees(a: i8, b: u8, c: i16, d: bool) {
        let in_pairs = |a, b| move |c, d| plain(a, b, c, d);
        prop_assert_eq!(groupings!(plain, a, b, c, d), [(a, b, c, d); 13]);
        prop_assert_eq!(groupings!(curried, a, b, c, d), [(a, b, c, d); 13]);
        prop_assert_eq!(curry!(in_pairs(a)(b, c)(d)), (a, b, c, d));
        prop_assert_eq!(curry_right!(plain)(d)(c)(b)(a), (a, b, c, d));
    }

    #[test]
    fn flipping_twice_changes_nothing(a: i64, b: i64, c: i64) {
        prop_assert_eq!(flip(flip(i64::wrapping_sub))(a)(b), a.wrapping_sub(b));
        prop_assert_eq!(flip(flip(affine))(a)(b)(c), affine(a)(b)(c));
    }

    #[test]
    fn uncurry_undoes_curry(a: i8, b: u8, c: i16, d: bool) {
        prop_assert_eq!(uncurry!(curry!(plain), 4)(a, b, c, d), plain(a, b, c, d));
        prop_assert_eq!(spread(curried)((a, b, c, d)), plain(a, b, c, d));
    }

    #[test]
    fn compose_is_associative_and_is_pipe_reversed(terms: [(i64, i64); 3], x: i64) {
        let [f, g, h] = terms.map(|(slope, offset)| affine(slope)(offset));
        let expected = pipe!(x |> h |> g |> f);
        prop_assert_eq!(compose(compose(f)(g))(h)(x), expected);
        prop_assert_eq!(compose(f)(compose(g)(h))(x), expected);
        prop_assert_eq!(compose!(id, f, g, h, id)(x), expected);
    }

    #[test]
    fn tests_obey_de_morgan(low: i8, high: i8, x: i8) {
        let (p, q) = (op::lt(low), op::gt(high));
        prop_assert_eq!(not(both(p.clone())(q.clone()))(x), either(not(p))(not(q))(x));
    }
}
