use crate::cases::{rounded, rows, score, seeded};
use collection_core::{agg, prelude::*};
use proptest::{collection::vec, proptest};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn variance_is_the_textbook_formula(numbers in vec(-99..99i64, 2..30)) {
        let (n, total, squares) = (numbers.len() as i64, sum(&numbers), sum(numbers.iter().map(|x| x * x)));
        let exact = (n * squares - total * total) as f64 / (n * (n - 1)) as f64;
        assert!((variance(&numbers).unwrap() - exact).abs() <= exact * 1e-13);
    }

    #[test]
    fn a_quantile_interpolates_between_sorted_neighbours(numbers in vec(-99..99, 1..30), q in 0.0..=1.0f64) {
        let sorted = to_vec(sort(numbers.iter().copied().map(f64::from)));
        let position = q * (sorted.len() - 1) as f64;
        let (low, high) = (sorted[position.floor() as usize], sorted[position.ceil() as usize]);
        assert_eq!(rounded(quantile(q, &numbers)), rounded(Some(low + (high - low) * position.fract())));
    }

    #[test]
    fn min_max_is_min_and_max(rows in rows(8)) {
        let scores = || rows.iter().map(score);
        assert_same!(min_max(scores()), min(scores()).zip(max(scores())));
    }

    #[test]
    fn a_mean_of_floats_is_as_exact_as_one_of_integers(numbers in vec(-(1i64 << 53)..1 << 53, 0..400)) {
        assert_eq!(mean(numbers.iter().map(|n| *n as f64)), mean(&numbers));
    }
}

#[test]
fn the_mean_of_any_count_of_equal_numbers_is_that_number() {
    for number in [0.1, -1e-300, 1.0 / 3.0, 1e280, 1e299, f64::MAX, f64::INFINITY] {
        assert!((1..300).all(|count| mean(vec![number; count]) == Some(number)), "{number}");
    }
}

#[test]
fn a_mean_survives_huge_terms_wherever_they_stand() {
    for (huge, at) in cartesian(0..255, [1e100, f64::MAX]) {
        let mut numbers = [2.0; 256];
        (numbers[at], numbers[255]) = (huge, -huge);
        assert_eq!(mean(numbers), Some(2.0 * 254.0 / 256.0));
    }
}

#[test]
fn a_nan_or_an_infinity_among_many_numbers_decides_the_mean() {
    for (odd, at) in cartesian([0, 100, 299], [f64::NAN, f64::NEG_INFINITY]) {
        let mut numbers = [2.0; 300];
        numbers[at] = odd;
        assert_same!(mean(numbers), Some(odd));
    }
}

#[test]
fn merged_means_do_not_overflow() {
    assert!(rolling(3, agg::mean(|x: &f64| *x), [f64::MAX; 9]).all(|mean| mean == Some(f64::MAX)));
    assert!(rolling(3, agg::mean(|x: &f64| *x), [9e299; 9]).all(|mean| mean == Some(9e299)));
}

#[test]
fn variance_is_zero_for_equal_items_and_needs_two() {
    assert_eq!([variance([0.1; 7]), variance([f64::MAX; 3]), variance([5])], [Some(0.0), Some(0.0), None]);
    assert_eq!(variance([30, 10, 50, 5, 10]), Some(355.0));
    assert_eq!(variance([1e9 + 4.0, 1e9 + 7.0, 1e9 + 13.0, 1e9 + 16.0]), Some(30.0));
}

#[test]
fn a_variance_too_large_to_hold_is_infinite() {
    assert_eq!(variance([f64::MAX, -f64::MAX]), Some(f64::INFINITY));
}

#[test]
fn a_quantile_copes_with_the_ends_of_the_floats() {
    assert_eq!(quantile(0.75, [-f64::MAX, f64::MAX]).map(|x| (x / f64::MAX * 1e9).round()), Some(5e8));
    assert_eq!(
        [0.0, 0.1, 1.0].map(|q| quantile(q, [1.0, f64::INFINITY])),
        [1.0, f64::INFINITY, f64::INFINITY].map(Some)
    );
    assert_same!([quantile(0.0, [1.0, -f64::NAN, 2.0]), quantile(0.5, 0..0)], [Some(f64::NAN), None]);
}

#[test]
#[should_panic(expected = "`quantile` needs a share from 0 to 1, but got 1.5")]
fn a_share_above_one_is_refused() {
    quantile(1.5, [1]);
}

#[test]
fn the_mode_is_the_first_seen_of_the_commonest() {
    assert_eq!([mode("cbaab".chars()), mode("".chars())], [Some('b'), None]);
}
