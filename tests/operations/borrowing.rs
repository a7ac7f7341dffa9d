use collection_core::prelude::*;
use std::{
    collections::{BTreeMap, HashMap},
    iter::Sum,
};

#[test]
fn values_are_found_however_either_side_is_borrowed() {
    let (numbers, names) = (vec![1, 2, 3], ["a", "b"].map(String::from));
    assert!(pipe!(&numbers |> contains(3)) && pipe!(&numbers |> contains(&3)) && pipe!(1..=3 |> contains(&3)));
    assert!(pipe!(&names |> contains("b")) && pipe!(["a", "b"] |> equals(&names)));
    assert!(pipe!(&numbers |> contains_all([3, 1])) && pipe!([3, 1, 2] |> equals_unordered(&numbers)));
    assert!(pipe!(1..=4 |> chunk(2) |> equals([[1, 2], [3, 4]])));
    assert_eq!(pipe!(0..5 |> diff(&numbers) |> to_vec), [0, 4]);
    assert_eq!(pipe!(&names |> intersect(["b"]) |> to_vec), ["b"]);
}

#[test]
fn a_borrowed_map_and_a_slice_of_pairs_behave_alike() {
    let pairs = [("a".to_owned(), 1), ("b".to_owned(), 2)];
    let map = BTreeMap::from(pairs.clone());
    assert_eq!((pipe!(&map |> get("b")), pipe!(&pairs |> get("b"))), (Some(&2), Some(&2)));
    assert_eq!(pipe!(&pairs |> only_keys(["a"]) |> unzip), pipe!(&map |> without_keys(["b"]) |> unzip));
    let mut target = HashMap::from([("a".to_owned(), 0)]);
    pipe!(&pairs |> insert_missing(&mut target));
    assert_eq!((target["a"], target["b"]), (0, 2));
}

#[test]
fn the_type_of_a_sum_follows_from_its_items_or_its_use() {
    #[derive(Debug, PartialEq)]
    struct Cents(u32);
    impl Sum for Cents {
        fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
            Self(all.map(|cents| cents.0).sum())
        }
    }
    assert_eq!(pipe!([Cents(1), Cents(2)] |> sum), Cents(3));
    assert_eq!(pipe!(1..=20 |> product), 2_432_902_008_176_640_000u64);
    assert_eq!(pipe!(&[&1.5, &2.0] |> sum), 3.5);
}
