use crate::cases::{everything, rows, seeded};
use collection_core::{
    agg::{self, Aggregate},
    prelude::*,
};
use proptest::proptest;
use std::cell::Cell;

fn variances(size: usize, numbers: impl IntoIterator<Item = f64>) -> Vec<f64> {
    rolling(size, agg::variance(|x: &f64| *x), numbers).flatten().collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn rolling_is_window_and_then_aggregate(rows in rows(24), size in 1..8usize) {
        let expected = rows.windows(size).map(|window| aggregate(everything(), window.to_vec()));
        assert_same!(to_vec(rolling(size, everything(), rows.clone())), to_vec(expected));
    }
}

#[test]
fn a_value_that_has_left_the_window_leaves_no_trace() {
    for outlier in [1e16, -1e200, f64::MAX, f64::INFINITY, f64::NAN] {
        // Each offset puts the outlier at another point between two turns of the queue.
        for offset in 0..4 {
            let numbers = || (0..offset).map(f64::from).chain([outlier]).chain((1..9).map(f64::from));
            assert_eq!(variances(3, numbers())[offset as usize + 1..], [1.0; 6]);
            let means = rolling(3, agg::mean(|x: &f64| *x), numbers()).skip(offset as usize + 1);
            assert!(means.eq((2..8).map(|mean| Some(f64::from(mean)))));
        }
    }
}

#[test]
fn a_window_that_holds_an_infinity_has_no_variance() {
    assert_same!(variances(2, [1.0, f64::INFINITY, 1.0, 3.0]), [f64::NAN, f64::NAN, 2.0]);
}

#[test]
fn a_flat_stretch_after_noise_has_a_variance_of_exactly_zero() {
    for size in 2..9 {
        let noise = (0..37).map(|n| f64::from(n).sin() * 1e7);
        let results = variances(size, noise.chain([0.1; 20]));
        assert!(results[..37].iter().all(|variance| *variance > 0.0));
        assert!(results[37..].iter().all(|variance| *variance == 0.0));
    }
}

#[test]
fn a_large_offset_costs_a_rolling_variance_no_digits() {
    assert_eq!(variances(3, (0..9).map(|n| 1e15 + f64::from(n))), [1.0; 7]);
}

struct Merges<'a>(&'a Cell<usize>);

impl Aggregate<i32> for Merges<'_> {
    type State = ();
    type Output = ();

    fn start(&self) {}
    fn add(&self, (): &mut (), _: &i32) {}
    fn merge(&self, (): &mut (), (): ()) {
        self.0.set(self.0.get() + 1);
    }
    fn finish(&self, (): ()) {}
}

#[test]
fn an_item_takes_three_merges_at_most_whatever_the_size() {
    for size in [1, 10, 1000] {
        let merges = Cell::new(0);
        assert_eq!(rolling(size, Merges(&merges), 0..5000).count(), 5001 - size);
        assert!(merges.get() <= 3 * 5000);
    }
}

#[test]
#[should_panic(expected = "`rolling` needs a size of at least 1, but got 0")]
fn a_window_of_nothing_is_refused_at_once() {
    let _ = rolling(0, agg::count(), [1]);
}
