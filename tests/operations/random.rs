use collection_core::{prelude::*, random::Generator};

/// Pearson's test, at a limit that a uniform draw of up to 24 outcomes exceeds less than once in 10,000.
fn assert_uniform(outcomes: usize, draw: fn(&mut Generator) -> Vec<i32>) {
    let mut rng = seeded(1);
    let counts = frequency((0..outcomes * 500).map(|_| draw(&mut rng)));
    let chi_squared: f64 = counts.values().map(|count| (*count as f64 - 500.0).powi(2) / 500.0).sum();
    assert!(counts.len() == outcomes && chi_squared < 58.0, "{counts:?}");
}

#[test]
fn every_order_of_a_shuffle_is_equally_likely() {
    assert_uniform(24, |rng| to_vec(shuffle_using(rng, 0..4)));
    assert_uniform(20, |rng| to_vec(shuffle_using(rng, 0..5).take(2)));
}

#[test]
fn every_sample_is_equally_likely_in_every_order() {
    assert_uniform(20, |rng| to_vec(sample_using(2, rng, 0..5)));
}

#[test]
fn a_rate_of_one_half_makes_every_subset_equally_likely() {
    assert_uniform(16, |rng| to_vec(sample_rate_using(0.5, rng, 0..4)));
}

#[test]
fn unseeded_shuffles_differ() {
    assert!(shuffle(0..100).ne(shuffle(0..100)));
}
