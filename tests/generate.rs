//! `generate`: ranges, shapes and seeds.

use std::collections::BTreeSet;
use std::ops::Bound;
use std::time::{Duration, UNIX_EPOCH};

use collection_core::generate::{self, Distribution, RngExt, faker};
use collection_core::prelude::*;

/// Every value that turns up in a thousand draws, in order.
fn seen<T: Ord>(generator: impl Distribution<T>) -> Vec<T> {
    Vec::from_iter(pipe!(generator |> generate::stream(seeded(1)) |> take(1000) |> collect::<BTreeSet<_>>))
}

#[test]
fn integers_reach_both_ends_of_every_kind_of_range() {
    assert_eq!(seen(generate::int_in(-1..2)), [-1, 0, 1]);
    assert_eq!(seen(generate::int_in(5..=5)), [5]);
    assert_eq!(seen(generate::int_in(u128::MAX - 1..)), [u128::MAX - 1, u128::MAX]);
    assert_eq!(seen(generate::int_in(..=i64::MIN + 1)), [i64::MIN, i64::MIN + 1]);
    assert_eq!(seen(generate::int_in::<u8>((Bound::Excluded(1), Bound::Excluded(4)))), [2, 3]);
}

#[test]
fn the_signed_generators_stop_short_of_zero() {
    assert_eq!(generate::positive_int(), generate::int_in(1..=i64::MAX));
    assert_eq!(generate::negative_int(), generate::int_in(i64::MIN..=-1));
}

#[test]
fn times_reach_both_ends_whatever_the_size_of_the_range() {
    let start = UNIX_EPOCH - Duration::from_nanos(1_000_000_007);
    for unit in [Duration::from_secs(1), Duration::from_millis(1), Duration::from_nanos(1)] {
        assert_eq!(seen(generate::time_in(start..=start + unit * 2)), [start, start + unit, start + unit * 2]);
        assert_eq!(seen(generate::time_in(start..start + unit * 2)), [start, start + unit]);
    }
    assert_eq!(seen(generate::time_in(start..=start)), [start]);
    assert!(seen(generate::time_in(start..start + Duration::from_secs(1))).len() > 500);
}

#[test]
fn lengths_are_exact_or_reach_both_ends_of_their_range() {
    assert_eq!(seen(generate::string(0)), [""]);
    assert_eq!(seen(generate::string(..3).map(|text| text.len())), [0, 1, 2]);
    assert_eq!(seen(generate::list(1..=2, generate::int()).map(|list| list.len())), [1, 2]);
}

#[test]
fn a_map_has_its_length_whenever_there_are_keys_enough() {
    let lengths =
        |length| seen(generate::map_of(length, generate::int_in(0..4), generate::bool()).map(|map| map.len()));
    assert_eq!([0, 4, usize::MAX].map(lengths), [[0], [4], [4]]);
}

#[test]
fn a_bad_argument_panics_at_once_naming_the_generator_and_the_value() {
    let cases: [(fn(), &str); 5] = [
        (|| _ = generate::int_in(3..3), "generate::int_in: the range 3..3 is empty"),
        (|| _ = generate::list(2..2, generate::int()), "generate::list: the range 2..2 is empty"),
        (|| _ = generate::float_in(0.0..f64::NAN), "generate::float_in: the range must be finite"),
        (|| _ = generate::time_in(UNIX_EPOCH..UNIX_EPOCH), "generate::time_in: the range"),
        (|| _ = generate::one_of([0; 0]), "generate::one_of"),
    ];
    for (call, start) in cases {
        let payload = std::panic::catch_unwind(call).unwrap_err();
        let message = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref().copied());
        assert!(message.unwrap().starts_with(start), "{message:?}");
    }
}

#[test]
fn a_record_of_every_generator_repeats_from_its_seed() {
    let everything = generate::record((
        generate::numeric(),
        generate::key(),
        generate::unique_id(),
        generate::time_in(UNIX_EPOCH..UNIX_EPOCH + Duration::from_secs(3600)),
        generate::custom(|rng| rng.random::<char>()),
        generate::nullable(generate::float()),
        generate::union(generate::bool(), generate::constant(())),
        generate::function(generate::int()).map(|function| function()),
        generate::list(0..4, generate::record((generate::one_of("abc".chars()),))),
        generate::map_of(2, generate::string(3), generate::negative_int()),
        generate::fake(faker::name::en::Name()),
        generate::fake_as::<f64, _>(faker::address::en::Latitude()),
    ));
    let records = |seed| pipe!(&everything |> generate::stream(seeded(seed)) |> take(20) |> to_vec);
    assert_eq!(records(1), records(1));
    assert_ne!(records(1), records(2));
}

#[test]
fn choices_are_even() {
    fn share(generator: impl Distribution<bool>) -> f64 {
        pipe!(generator |> generate::stream(seeded(1)) |> take(10_000) |> map(f64::from(_)) |> mean).unwrap()
    }
    let shares = [
        share(generate::bool()),
        share(generate::nullable(generate::int()).map(|value| value.is_some())),
        share(generate::numeric().map(|value| value.is_left())),
        share(generate::one_of([true, false])),
    ];
    assert!(pipe!(shares |> all(|share| (share - 0.5).abs() < 0.02)), "{shares:?}");
}

#[test]
fn a_clone_of_a_stream_goes_on_with_the_same_values() {
    let mut stream = generate::stream(seeded(1), generate::int());
    stream.next();
    assert!(stream.clone().take(9).eq(stream.take(9)));
}
