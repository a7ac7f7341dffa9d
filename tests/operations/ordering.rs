use collection_core::{prelude::*, rand::RngExt};

/// Random, few-valued, constant, rising, falling and periodic keys.
fn shapes(length: usize) -> Vec<Vec<usize>> {
    let mut rng = seeded(1);
    let random: Vec<usize> = (0..length).map(|_| rng.random_range(0..1 << 20)).collect();
    let shapes: [fn(usize, usize) -> usize; 6] =
        [|_, x| x, |_, x| x % 3, |_, _| 0, |i, _| i / 2, |i, _| usize::MAX - i / 2, |i, _| i % 32];
    shapes.iter().map(|shape| random.iter().enumerate().map(|(i, x)| shape(i, *x)).collect()).collect()
}

#[test]
fn a_long_sort_is_stable_wherever_the_reader_changes_its_manner() {
    for keys in [129, 1000, 9000].into_iter().flat_map(shapes) {
        let mut expected: Vec<usize> = (0..keys.len()).collect();
        expected.sort_by_key(|index| keys[*index]);
        for pulled in [1, 100, keys.len()] {
            let mut sorted = sort_by(|index| keys[*index], 0..keys.len());
            let head: Vec<usize> = (0..pulled).flat_map(|_| sorted.next()).collect();
            assert_eq!(sorted.len(), keys.len() - pulled);
            assert_eq!([head, sorted.collect()].concat(), expected);
            assert_eq!(to_vec(smallest_by(pulled, |index| keys[*index], 0..keys.len())), expected[..pulled]);
        }
    }
}

#[test]
fn a_selection_is_stable_whatever_share_of_the_items_it_keeps() {
    for keys in shapes(40_000) {
        let mut expected: Vec<usize> = (0..keys.len()).collect();
        expected.sort_by_key(|index| keys[*index]);
        for n in [2, 17, 128, 129, 4000] {
            assert_eq!(pipe!(0..keys.len() |> sort_by(|index| keys[*index]) |> take(n) |> to_vec), expected[..n]);
            assert_eq!(to_vec(smallest_by(n, |index| keys[*index], 0..keys.len())), expected[..n]);
        }
    }
}

#[test]
fn reading_a_few_sorted_items_takes_a_linear_number_of_comparisons() {
    for keys in shapes(50_000) {
        let mut comparisons = 0;
        let counting = |a: &&usize, b: &&usize| {
            comparisons += 1;
            a.cmp(b)
        };
        assert_eq!(sort_with(counting, &keys).take(100).count(), 100);
        assert!(comparisons < 2 * keys.len(), "{comparisons}");
    }
}

#[test]
fn a_key_that_owns_memory_is_computed_once_per_item() {
    let mut calls = 0;
    let key = |n: &i32| {
        calls += 1;
        n.to_string()
    };
    assert_eq!((sort_by(key, 0..1000).last(), calls), (Some(999), 1000));
}

#[test]
fn nan_comes_last_whatever_the_order_of_the_input() {
    for order in permutations([f64::NAN, 2.0, 5.0, -f64::NAN]) {
        let show = |all: Vec<&f64>| join(" ", all);
        assert_eq!(show(to_vec(sort(&order))), "2 5 NaN NaN");
        assert_eq!(show(to_vec(sort_by_desc(|x| (0, **x), &order))), "5 2 NaN NaN");
        assert_eq!(show(to_vec(smallest_by(1, |x| **x, &order))), "2");
        assert_eq!(show(to_vec(largest_by(3, |x| **x, &order))), "5 2 NaN");
        assert_eq!((min(&order), max_by(|x| **x, &order)), (Some(&2.0), Some(&5.0)));
        assert!(median(&order).unwrap().is_nan() && mean(&order).unwrap().is_nan());
    }
    assert!(max([f64::NAN]).unwrap().is_nan());
}

#[test]
fn natural_order_compares_numbers_of_any_length() {
    let (long, longer) = (format!("a{}", "9".repeat(255)), format!("a1{}", "0".repeat(300)));
    let expected = ["", "a", "a 1", "a0", "a2", "a2b", "a010", &long, &longer, "ab"];
    assert!(sort_by(|text| natural(text), reverse(expected)).eq(expected));
    assert_eq!(natural_caseless("ΟΔΟΣ 07"), natural_caseless("οδος 7"));
}

#[test]
fn a_sort_by_stored_keys_is_stable_in_both_directions() {
    for keys in shapes(1000) {
        let key = |index: &usize| vec![keys[*index]];
        let (mut rising, mut falling) = (to_vec(0..keys.len()), to_vec(0..keys.len()));
        rising.sort_by_key(key);
        falling.sort_by_key(|index| std::cmp::Reverse(key(index)));
        assert_eq!(to_vec(sort_by(key, 0..keys.len())), rising);
        assert!(sort_by_desc(key, 0..keys.len()).eq(falling));
    }
}

#[test]
fn many_integers_sort_as_they_do_in_std_whatever_order_they_are_in() {
    fn check<N: Ord + Copy + std::fmt::Debug>(numbers: impl Iterator<Item = N>) {
        let numbers = Vec::from_iter(numbers);
        let mut expected = numbers.clone();
        expected.sort();
        assert_eq!(to_vec(sort(numbers.clone())), expected);
        assert!(sort_desc(numbers).collect::<Vec<_>>().iter().eq(expected.iter().rev()));
    }
    let scrambled = || (0..2000u32).map(|n| n.wrapping_mul(0x9E37_79B9));
    check(scrambled());
    check(scrambled().map(u32::cast_signed));
    check(scrambled().map(|n| i64::from(n % 7) - 3));
    check((0..2000usize).rev().chain([5, 5000]));
}
