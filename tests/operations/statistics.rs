use collection_core::prelude::*;
use std::num::{NonZero, Wrapping};

#[test]
fn the_mean_of_equal_numbers_is_that_number() {
    for number in [0.1, -1e-300, 1.0 / 3.0, 1e299, f64::MAX, f64::INFINITY] {
        assert!(running_mean([number; 200]).all(|mean| mean == number), "{number}");
    }
}

#[test]
fn a_mean_loses_nothing_to_cancellation() {
    assert_eq!(mean([1e100, 3.0, -1e100]), Some(1.0));
    assert_eq!(mean([i64::MAX, i64::MIN + 2]), Some(0.5));
    assert_eq!(mean([u64::MAX; 3]), Some(u64::MAX as f64));
    assert_eq!(mean([u128::MAX; 3]), Some(u128::MAX as f64));
}

#[test]
fn a_median_orders_signs_and_does_not_overflow() {
    assert_eq!(median([3.0, -1.0, -7.0, f64::NEG_INFINITY, 0.0]), Some(-1.0));
    assert_eq!(median([f64::MAX; 2]), Some(f64::MAX));
    assert_eq!(median(0..0), None);
}

#[test]
fn wrapped_numbers_are_numbers() {
    assert_eq!((mean([Wrapping(1u8), Wrapping(2)]), median(NonZero::new(4i16))), (Some(1.5), Some(4.0)));
}

#[test]
fn no_variety_measures_zero() {
    assert_eq!(
        format!("{:?}", [entropy(0..0), entropy([1, 1]), dispersion(0..0), dispersion([1])]),
        "[0.0, 0.0, 0.0, 0.0]"
    );
}
