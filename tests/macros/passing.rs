//! Fields as arguments and after calls, comparisons of text, and pipelines in closures.

use std::collections::{HashMap, HashSet};

use collection_core::prelude::*;

struct Shop {
    id: u32,
    name: String,
    region: Option<String>,
    tags: Vec<String>,
}

fn shops() -> Vec<Shop> {
    let shop = |id, name: &str, region: Option<&str>, tags: &str| Shop {
        id,
        name: name.into(),
        region: region.map(String::from),
        tags: tags.split(' ').map(String::from).collect(),
    };
    vec![shop(1, "dock", Some("WA"), "new big"), shop(2, "mill", None, "old")]
}

fn shout(text: &str) -> String {
    text.to_uppercase()
}

#[test]
fn a_field_is_borrowed_or_copied_to_fit_a_parameter() {
    let (ids, rents) = (HashSet::from([2]), HashMap::from([("dock".to_owned(), 5), ("mill".to_owned(), 7)]));
    assert_eq!(pipe!(&shops() |> filter(ids.contains(_.id)) |> map(shout(_.name)) |> to_vec), ["MILL"]);
    assert_eq!(pipe!(shops() |> filter(shout(_.tags[0]) == "NEW") |> count), 1);
    assert_eq!(pipe!(&shops() |> map(rents[_.name]) |> sum), 12);
    assert_eq!(pipe!([(&3u32, 0)] |> map(2u32.pow(_.0)) |> to_vec), [8]);
    assert_eq!(pipe!([(&mut 3u32, 0)] |> filter(2u32.pow(_.0) == 8) |> count), 1);
}

#[test]
fn a_field_is_lent_mutably_to_a_function_that_changes_it() {
    let mut shops = shops();
    pipe!(&mut shops |> for_each(String::clear(_.name)));
    assert!(shops.iter().all(|shop| shop.name.is_empty()));
}

#[test]
fn one_field_is_lent_while_another_is_moved() {
    assert_eq!(pipe!(shops() |> map((_.region, shout(_.name))) |> last), Some((None, "MILL".to_owned())));

    struct Sealed(String, String);
    impl Drop for Sealed {
        fn drop(&mut self) {}
    }
    assert_eq!(pipe!([Sealed("a".into(), "b".into())] |> map(shout(_.0) + &shout(_.1)) |> to_vec), ["AB"]);
}

#[test]
fn an_argument_that_compiles_as_written_keeps_its_type() {
    let _: Vec<Option<String>> = pipe!(shops() |> map(true.then_some(_.name)) |> to_vec);
    let _: Vec<Box<u32>> = pipe!(&shops() |> map(Box::new(_.id)) |> to_vec);

    let mut written = Vec::new();
    pipe!(
        [(&mut written,)]
        |> for_each({
            Vec::push(_.0, 1);
            Vec::push(_.0, 2)
        })
    );
    assert_eq!(written, [1, 2]);
}

#[test]
fn a_field_may_follow_a_call() {
    let shops = shops();
    assert_eq!(pipe!([shops.first()] |> map(_.unwrap().name) |> to_vec), ["dock"]);
    assert_eq!(pipe!([shops.first()] |> filter_map(_.unwrap().region) |> to_vec), ["WA"]);
    assert_eq!(pipe!([shops.last()] |> map(shout(_.unwrap().name)) |> to_vec), ["MILL"]);
    let _: Vec<String> = pipe!(shops |> map(Some) |> map(_.unwrap().name) |> to_vec);
}

#[test]
fn text_compares_in_any_order_and_inside_some() {
    let from = "e";
    assert_eq!(pipe!(&shops() |> filter(_.name >= "e" && "z" > _.name && _.name > from) |> count), 1);
    assert_eq!(pipe!(shops() |> filter(shout(_.name) < "E") |> count), 1);
    assert_eq!(pipe!(&shops() |> filter(_.region == Some("WA")) |> map(_.id) |> to_vec), [1]);
    assert_eq!(pipe!(&shops() |> map(if _.name == "dock" { u8::from(_.name < "e") } else { 0 }) |> sum), 1);
    assert_eq!(pipe!([Box::<str>::from("a")] |> filter(_ == "a") |> count), 1);
}

#[test]
fn the_body_of_a_closure_runs_to_the_end_of_its_argument() {
    let shops = shops();
    assert_eq!(
        pipe!(&shops |> flat_map(|shop| &shop.tags |> map((shop.id, _.len()))) |> to_vec),
        [(1, 3), (1, 3), (2, 3)]
    );
    assert_eq!(pipe!([vec![1, 2, 3]] |> map(|row| &row |> take(row.len() - 1) |> sum) |> to_vec), [3]);
    assert_eq!(pipe!([3] |> map(_ + 1 |> |n| 0..n |> map(_ * n) |> sum) |> to_vec), [24]);
    assert_eq!(pipe!(3 |> |n| n + 1 |> _ * 2), 8);
}

#[test]
fn a_pipeline_may_be_a_statement_or_an_arm() {
    let total = |n: u32| {
        pipe!(
            n
            |> |n| {
                let squares = 1..=n |> map((_, _ * _)) |> collect::<HashMap<_, _>>;
                match n {
                    0 => 0,
                    _ => &squares |> values |> sum,
                }
            }
        )
    };
    assert_eq!([0, 3].map(total), [0, 14]);
}

#[test]
fn stages_after_a_closure_can_outlive_a_number() {
    fn scaled(rows: Vec<Vec<u8>>, factor: usize) -> impl Iterator<Item = usize> {
        pipe!(rows |> map(|row| row.len() |> _ * factor))
    }
    assert_eq!(scaled(vec![vec![1, 2]], 3).sum::<usize>(), 6);
}
