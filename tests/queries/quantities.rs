use crate::cases::seeded;
use collection_core::{
    agg, par,
    prelude::*,
    statistics::{Number, Quantity},
};
use proptest::{collection::vec, prelude::any as arbitrary, proptest};
use rust_decimal::Decimal;
use serde::{Serialize, de::DeserializeOwned};
use std::{
    num::{NonZero, Wrapping},
    time::Duration,
};

fn decimal(text: &str) -> Decimal {
    text.parse().unwrap()
}

#[derive(Debug, PartialEq)]
struct Cents(i32);

impl Quantity for Cents {
    type Amount = i32;
    type Average = Self;

    fn to_amount(&self) -> i32 {
        self.0
    }

    fn from_amount(cents: i32) -> Self {
        Self(cents)
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_mean_of_durations_is_their_sum_over_their_count(nanos in vec(arbitrary::<u64>(), 1..40)) {
        let times = to_vec(map(Duration::from_nanos, nanos));
        let expected = Some(sum(&times) / times.len() as u32);
        assert_eq!(mean(&times), expected);
        assert_eq!(pipe!(&times |> par::aggregate(agg::mean(_))), expected);
        assert_eq!(pipe!(&times |> rolling(times.len(), agg::mean(_)) |> to_vec), [expected]);
        assert_eq!(pipe!(&times |> chunk(times.len()) |> map(mean) |> to_vec), [expected]);
    }

    #[test]
    fn a_mean_of_decimals_is_their_sum_over_their_count(parts in vec((arbitrary::<i32>(), 0..9u32), 1..20)) {
        let prices = to_vec(parts.iter().map(|&(digits, scale)| Decimal::new(digits.into(), scale)));
        let expected = Some(sum(&prices) / Decimal::from(prices.len()));
        assert_eq!(mean(&prices), expected);
        assert_eq!(pipe!(&prices |> par::aggregate(agg::mean(_))), expected);
    }

    #[test]
    fn integers_round_towards_zero(a: i32, b: i32) {
        let expected = Some(Cents(a.midpoint(b)));
        assert_eq!(mean([Cents(a), Cents(b)]), expected);
        assert_eq!(median([Cents(a), Cents(b)]), expected);
    }

    #[test]
    fn wide_integers_have_an_exact_mean(a: i128, b: i128, c: u128, d: u128, copies in 1..9usize) {
        assert_eq!(mean([a, b].repeat(copies)), Some(a.midpoint(b) as f64));
        assert_eq!(mean([c, d].repeat(copies)), Some(c.midpoint(d) as f64));
    }

    #[test]
    fn large_integers_are_rounded_only_in_the_result(a: i64, b: i64, small in 0..99i128) {
        assert_eq!([mean([a, b]), median([a, b])], [Some((i128::from(a) + i128::from(b)) as f64 / 2.0); 2]);
        let opposites = [i128::MAX - 99 + small, 99 - i128::MAX];
        assert_eq!([mean(opposites), median(opposites), running_mean(opposites).last()], [Some(small as f64 / 2.0); 3]);
    }
}

#[test]
fn the_extremes_do_not_overflow() {
    assert_eq!([mean([Duration::MAX; 3]), median([Duration::MAX; 2])], [Some(Duration::MAX); 2]);
    assert_eq!(quantile(0.25, [Duration::ZERO, Duration::MAX]).map(|time| time.as_secs()), Some(1 << 62));
    assert_eq!([mean([Decimal::MIN; 3]), quantile(0.3, [Decimal::MIN; 2])], [Some(Decimal::MIN); 2]);
    assert_eq!(mean([Decimal::MAX, decimal("0.0003"), Decimal::MIN]), Some(decimal("0.0001")));
    assert_eq!([mean([u128::MAX; 5]), mean([i128::MIN; 5])], [Some(u128::MAX as f64), Some(i128::MIN as f64)]);
}

#[test]
fn a_share_means_the_decimal_that_was_written() {
    let times = [0, 10, 20, 30].map(Duration::from_secs);
    assert_eq!(
        [0.1, 0.3, 1.0 / 3.0, 1.0].map(|q| quantile(q, times)),
        [3, 9, 10, 30].map(Duration::from_secs).map(Some)
    );
    let prices = ["1.00", "2.00", "3.00", "4.00"].map(decimal);
    assert_eq!([0.1, 0.5, 0.57].map(|q| quantile(q, prices).unwrap().to_string()), ["1.30", "2.50", "2.71"]);
}

#[test]
fn nothing_has_no_mean_and_no_median() {
    assert_eq!([mean([Duration::ZERO; 0]), median([Duration::ZERO; 0])], [None; 2]);
    assert_eq!([mean([Decimal::ONE; 0]), median([Decimal::ONE; 0])], [None; 2]);
}

#[test]
fn states_of_decimals_can_be_serialised() {
    fn carried<A: agg::Aggregate<Decimal, State: Serialize + DeserializeOwned>>(aggregate: A) -> A::Output {
        let mut state = aggregate.start();
        aggregate.add(&mut state, &decimal("-1.25"));
        aggregate.finish(bincode::deserialize(&bincode::serialize(&state).unwrap()).unwrap())
    }
    let price = Some(decimal("-1.25"));
    assert_eq!(carried((agg::mean(Decimal::clone), agg::median(Decimal::clone))), (price, price));
}

#[test]
fn rescaling_keeps_the_last_digits_of_a_timestamp() {
    let start = 1u64 << 60;
    let shares = rescale(start as f64..=(start + 1024) as f64, 0.0..=1024.0, [start + 1, start + 1023]);
    assert_eq!(to_vec(shares), [1.0, 1023.0]);
}

#[test]
fn code_that_is_generic_over_numbers_gets_floats() {
    fn summary<N: Number + Sync>(numbers: &[N]) -> [Option<f64>; 4] {
        let (middle, spread) = pipe!(numbers |> par::aggregate((agg::median(|n: &&N| *n), agg::variance(|n: &&N| *n))));
        [mean(numbers), quantile(1.0, numbers), middle, spread]
    }
    assert_eq!(summary(&[1u8, 2]), [1.5, 2.0, 1.5, 0.5].map(Some));
    let mixed: [&dyn Number; 2] = [&1u8, &0.5];
    assert_eq!(mixed.map(Number::to_f64), [1.0, 0.5]);
}

#[test]
fn the_mean_of_literals_is_a_float_before_their_type_is_known() {
    assert_eq!(mean([3, 5]).unwrap().sqrt(), 2.0);
    assert_eq!(median([3.0, 5.0].iter()).unwrap().sqrt(), 2.0);
    assert_eq!(mean([Wrapping(4)]).unwrap().sqrt() + mean(NonZero::new(4)).unwrap().sqrt(), 4.0);
    assert_eq!(pipe!([3, 5] |> aggregate(agg::mean(_)) |> .unwrap().sqrt()), 2.0);
    assert_eq!(pipe!(&[3, 5] |> chunk(2) |> map(mean) |> map(_.unwrap().sqrt()) |> to_vec), [2.0]);
}
