use crate::cases::{rounded, seeded};
use collection_core::{agg, par, prelude::*};
use proptest::{collection::vec, proptest};

/// Adds each base to the small `pairs`, which must change no spread in any digit.
macro_rules! assert_offset_is_free {
    ($pairs:ident: $($base:expr),+) => {$({
        let moved = to_vec($pairs.iter().map(|&(x, y)| ($base.wrapping_add(x.into()), $base.wrapping_add(y.into()))));
        assert_eq!(pipe!(&moved |> keys |> variance), pipe!(&$pairs |> keys |> variance));
        assert_eq!(spreads!(moved), spreads!($pairs));
    })+};
}

/// Every spread, of all the pairs and of each window, whose states are merged.
macro_rules! spreads {
    ($pairs:ident) => {
        [$pairs.len(), 3].map(|size| {
            pipe!(
                &$pairs
                |> rolling(size, (agg::std_dev(_.0), agg::covariance(_.0, _.1), agg::correlation(_.0, _.1)))
                |> to_vec
            )
        })
    };
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn covariance_and_correlation_are_the_textbook_formulas(pairs in vec((-99..99i64, -99..99i64), 2..30)) {
        let n = pairs.len() as i64;
        let (x, y, xx, yy, xy) = pipe!(&pairs |> aggregate((
            agg::sum(_.0), agg::sum(_.1), agg::sum(_.0 * _.0), agg::sum(_.1 * _.1), agg::sum(_.0 * _.1),
        )));
        let (products, squares) = ((n * xy - x * y) as f64, ((n * xx - x * x) * (n * yy - y * y)) as f64);
        let found = pipe!(&pairs |> aggregate((agg::covariance(_.0, _.1), agg::correlation(_.0, _.1))));
        assert_eq!(rounded(found.0), rounded(Some(products / (n * (n - 1)) as f64)));
        assert_eq!(rounded(found.1), rounded((squares > 0.0).then(|| products / squares.sqrt())));
    }

    #[test]
    fn a_large_integer_offset_changes_no_spread(pairs in vec((0..=255u8, 0..=255u8), 1..12)) {
        assert_offset_is_free!(pairs: 1_700_000_000_000_000_001u64, u64::MAX - 255, i64::MIN, i64::MAX - 255);
        assert_offset_is_free!(pairs: usize::MAX - 255, isize::MIN, u128::MAX / 3, i128::MIN, i128::MAX - 255);
    }
}

#[test]
fn the_whole_range_of_an_integer_does_not_overflow() {
    assert_eq!(variance([i8::MIN, i8::MAX]), Some(255.0 * 255.0 / 2.0));
    assert_eq!([variance([i128::MIN, i128::MAX]), variance([u128::MAX, 0])], [Some(2f64.powi(255)); 2]);
}

#[test]
fn timestamps_keep_their_spread_across_threads() {
    let times = to_vec((0..10_000).map(|n| 1_700_000_000_000_000_000 + n % 2u64));
    assert_eq!(rounded(pipe!(&times |> par::aggregate(agg::variance(_)))), rounded(Some(2500.0 / 9999.0)));
}

#[test]
fn a_correlation_needs_both_sides_to_vary() {
    let of = |pairs: &[(f64, f64)]| pipe!(pairs |> aggregate(agg::correlation(_.0, _.1)));
    assert_eq!([of(&[]), of(&[(1.0, 2.0)]), of(&[(0.1, 2.0), (0.1, 3.0)])], [None; 3]);
    assert_same!([of(&[(1.0, 2.0), (f64::INFINITY, 3.0)]), of(&[(1.0, 2.0), (1e200, 3.0)])], [Some(f64::NAN); 2]);
    for unit in [1e-120, 0.1, 1e120] {
        assert_eq!(rounded(of(&[(unit, -unit), (2.0 * unit, -2.0 * unit), (7.0 * unit, -7.0 * unit)])), Some(-1.0));
    }
}
