//! The law of tasks, for what a row of `laws!` cannot reach: second inputs, borrowed items, and what `pipe!` puts in place
//! of an operation.

use collection_core::{generate, io, json, prelude::*};
use serde_json::json;

#[derive(Debug, PartialEq)]
struct Person {
    name: &'static str,
    age: u32,
    boss: Option<&'static str>,
}

static PEOPLE: [Person; 4] = [
    Person { name: "Cy", age: 40, boss: None },
    Person { name: "Al", age: 30, boss: Some("Cy") },
    Person { name: "Bo", age: 1, boss: Some("Al") },
    Person { name: "Di", age: 30, boss: Some("Cy") },
];

/// Asserts that each iterator yields in a task what it yields outside one, which is something.
macro_rules! same_in_a_task {
    ($($iterator:expr;)+) => {$(
        let items = in_a_task!($iterator);
        assert!(!items.is_empty());
        assert_eq!(format!("{items:?}"), format!("{:?}", to_vec($iterator)));
    )+};
}

#[test]
fn a_second_input_may_have_a_closure_over_borrowed_items() {
    same_in_a_task! {
        pipe!(&PEOPLE |> inner_join(&PEOPLE |> filter(_.age > 1), _.boss, _.name));
        pipe!(&PEOPLE |> left_join(&PEOPLE |> filter(_.age > 1), _.boss, _.name));
        pipe!(&PEOPLE |> full_join(&PEOPLE |> filter(_.age > 1), _.boss, _.name));
        pipe!(&PEOPLE |> group_join(&PEOPLE |> filter(_.age > 1), _.boss, _.name));
        pipe!(&PEOPLE |> semi_join(&PEOPLE |> filter(_.age > 1), _.boss, _.name));
        pipe!(&PEOPLE |> anti_join(&PEOPLE |> filter(_.age > 1), _.boss, _.name));
        pipe!([1u32, 2] |> diff(&PEOPLE |> map(_.age)));
        pipe!([1u32, 2] |> intersect(&PEOPLE |> map(_.age)));
        pipe!([1u32, 2] |> union(&PEOPLE |> map(_.age)));
        pipe!([(1u32, 'a'), (2, 'b')] |> only_keys(&PEOPLE |> map(_.age)));
        pipe!([(1u32, 'a'), (2, 'b')] |> without_keys(&PEOPLE |> map(_.age)));
        pipe!([1u32, 2] |> merge(&PEOPLE |> map(_.age)));
        pipe!([1u32, 2] |> interleave(&PEOPLE |> map(_.age)));
        pipe!([1u32, 2] |> cartesian(&PEOPLE |> map(_.age)));
        pipe!([1u32, 2] |> zip_longest(&PEOPLE |> map(_.age)));
    }
}

#[test]
fn so_may_the_rows_of_an_input() {
    same_in_a_task! {
        cartesian_all(PEOPLE.chunks(2).map(|two| two.iter().map(|person| person.name)));
        merge_all(PEOPLE.chunks(2).map(|two| two.iter().map(|person| person.name)));
        flatten_ok(PEOPLE.chunks(2).map(|two| Ok::<_, ()>(two.iter().map(|person| person.name))));
    }
}

#[test]
fn a_key_may_be_a_field() {
    let owned = || to_vec(PEOPLE.iter().map(|person| (person.name.to_owned(), person.age)));
    same_in_a_task! {
        pipe!(&PEOPLE |> filter(_.age > 1) |> sort_by(_.age));
        pipe!(&PEOPLE |> filter(_.age > 1) |> sort_by_desc((_.age, _.name)));
        pipe!(&PEOPLE |> filter(_.age > 1) |> rank_by(_.name));
        pipe!(&PEOPLE |> filter(_.age > 1) |> largest_by(2, _.name));
        pipe!(&PEOPLE |> filter(_.age > 1) |> runs_by(_.boss));
        pipe!(&PEOPLE |> filter(_.age > 1) |> merge_by(&PEOPLE, _.name));
        pipe!(&PEOPLE |> filter(_.age > 1) |> distinct_by({ _.age, _.boss }));
        pipe!(&PEOPLE |> filter(_.age > 1) |> dedup_by(_.boss));
        pipe!(&PEOPLE |> map(_.name) |> distinct);
        pipe!(&PEOPLE |> map((_.name.to_owned(), _.age)) |> sort_by(_.0));
        pipe!(&PEOPLE |> map((_.name.to_owned(), _.age)) |> distinct_by(_.0));
        pipe!(&PEOPLE |> map((_.name.to_owned(), _.age)) |> inner_join(owned(), _.0, _.0));
    }
}

#[test]
fn a_pipeline_may_be_rewritten() {
    same_in_a_task! {
        pipe!(&PEOPLE |> filter(_.age > 1) |> sort_by(_.age) |> take(2));
        pipe!(&PEOPLE |> filter(_.age > 1) |> group_by(_.age) |> map_values(count));
        pipe!(&PEOPLE |> filter(_.age > 1) |> group_by(_.boss) |> map_values(map(_.name) |> max));
        pipe!(&PEOPLE |> filter(_.age > 1) |> group_by(_.boss) |> map_values(filter(_.age > 30) |> count));
        pipe!(&PEOPLE |> map(_.age) |> chunk(2) |> map(count));
        pipe!(&PEOPLE |> map(_.age) |> chunk(2) |> filter_map(max));
        pipe!(&PEOPLE |> map(_.age) |> window(2) |> filter_map(mean));
        pipe!(&PEOPLE |> runs_by(_.age) |> filter_map(map(_.name) |> min));
        pipe!(&PEOPLE |> window(2) |> map(map(_.age) |> max));
        pipe!(&PEOPLE |> reverse |> map(_.name) |> dedup);
    }
}

#[test]
fn trees_and_json_may_be_borrowed() {
    let forest = pipe!(&PEOPLE |> nest(_.name, _.boss)).unwrap();
    let rows = [json!({ "tags": [["a"], "b"] }), json!([1, [2]]), json!(null)];
    same_in_a_task! {
        pipe!(&forest |> filter(_.item.age > 1) |> pre_order);
        pipe!(&rows |> reject(_.is_null()) |> json::pluck("tags.*"));
        pipe!(&rows |> reject(_.is_null()) |> json::flatten_depth(2));
        pipe!(&PEOPLE |> map(|person| json!({ "name": person.name })) |> json::insert("age", &PEOPLE |> map(_.age)));
        span(|person| person.age > 30, PEOPLE.iter().filter(|person| person.age > 1)).1;
    }
}

#[test]
fn the_sources_can_be_held_too() {
    let text = String::from("to be\nor not");
    same_in_a_task! {
        io::lines_of(text.as_bytes());
        io::chars_of(text.as_bytes());
        io::bytes_of(text.as_bytes());
        io::blocks_of(4, text.as_bytes());
        io::csv_of::<String>(text.as_bytes());
        io::json_lines_of::<u8>(text.as_bytes());
        generate::stream(seeded(1), generate::one_of(PEOPLE.iter().map(|person| person.name))).take(3);
    }
}
