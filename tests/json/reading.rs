use collection_core::json::{self, Value, json, serde_json};
use collection_core::prelude::*;

#[test]
fn reading_a_field_allocates_nothing_per_row() {
    let allocations = |length| {
        let rows = vec![json!({"a": {"n": 1}, "padding": ["x", "y"]}); length];
        let conditions = json!({"a.n": 1});
        let usage = allocation_counter::measure(|| {
            assert_eq!(pipe!(&rows |> json::matching(&conditions) |> filter_map(json::number("a.n")) |> count), length);
            assert_eq!(pipe!(&rows |> json::pluck("padding") |> count), length);
            assert_eq!(pipe!(rows |> json::pluck("padding") |> count), length);
        });
        usage.count_total
    };
    assert_eq!(allocations(100), allocations(1));
}

#[test]
fn number_and_text_take_only_scalars_of_their_kind() {
    let rows = [json!([1.5]), json!(["2"]), json!([true]), json!([null]), json!([[1]]), json!([])];
    assert_eq!(pipe!(&rows |> filter_map(json::number("0")) |> to_vec), [1.5]);
    assert_eq!(pipe!(&rows |> filter_map(json::text("0")) |> to_vec), ["1.5", "2", "true"]);
}

#[test]
fn a_key_outlives_the_text_of_its_path() {
    let key = json::number(&String::from("n"));
    assert_eq!(std::thread::spawn(move || key(&json!({"n": 2}))).join().unwrap(), Some(2.0));
}

fn matches(wanted: Value, found: Value) -> bool {
    pipe!([json!({"a": found})] |> json::matching(json!({"a": wanted})) |> count) == 1
}

#[test]
fn numbers_match_by_exact_value_at_any_depth() {
    assert!(matches(json!([1, {"b": 2.0}]), json!([1.0, {"b": 2}])));
    assert!(matches(json!(0), json!(-0.0)));
    assert!(!matches(json!(2), json!(2.5)));
    assert!(!matches(json!(2), json!("2")));
    assert!(!matches(json!(u64::MAX), json!(u64::MAX - 1)));
    assert!(!matches(json!((1u64 << 53) + 1), json!((1u64 << 53) as f64)));
    assert!(!matches(json!({"b": null}), json!({"c": null})));
    assert!(!matches(json!([1]), json!([1, 1])));
}

#[test]
fn every_condition_must_hold_and_a_missing_field_is_null() {
    let rows = [json!({"a": 1}), json!({"a": 1, "b": 2}), json!({})];
    assert_eq!(pipe!(&rows |> json::matching(json!({"a": 1, "b": null})) |> to_vec), [&rows[0]]);
    assert_eq!(pipe!(&rows |> json::matching(json!({})) |> count), 3);
}

#[test]
#[should_panic = "json::matching: the conditions must be an object of paths and values, but are [1]"]
fn conditions_are_an_object() {
    let _ = json::matching(json!([1]), Vec::<Value>::new());
}

#[test]
fn flattening_leaves_objects_whole_and_a_depth_of_zero_changes_nothing() {
    let rows = [json!([[], {"a": [1]}]), json!([])];
    assert_eq!(pipe!(&rows |> json::flatten_depth(9) |> to_vec), [&json!({"a": [1]})]);
    assert!(pipe!(&rows |> json::flatten_depth(0) |> equals(&rows)));
}

#[test]
fn a_very_deep_list_is_flattened_without_recursion() {
    let deep = pipe!(0..100_000 |> fold(json!(7), |inner, _| Value::Array(vec![inner])));
    assert_eq!(pipe!([deep] |> json::flatten_depth(usize::MAX) |> to_vec), [7]);
}

#[test]
fn every_column_has_a_value_for_every_row() {
    let rows = [json!({"b": 1}), json!([2]), json!({"a": 3, "b": 4}), json!("scalar")];
    let expected = r#"{"b":[1,null,4,null],"0":[null,2,null,null],"a":[null,null,3,null]}"#;
    assert_eq!(serde_json::to_string(&json::columns(&rows)).unwrap(), expected);
    assert_eq!(serde_json::to_string(&json::columns(rows)).unwrap(), expected);
}

#[test]
fn truth_is_as_in_php() {
    let falsy = json!([null, false, 0, 0.0, -0.0, "", "0", [], {}]);
    let truthy = json!([true, -1, 0.1, " ", "0.0", "false", [0], {"a": null}]);
    assert!(pipe!([falsy] |> json::pluck("*") |> none(json::truthy)));
    assert!(pipe!([truthy] |> json::pluck("*") |> all(json::truthy)));
}

#[test]
fn a_forest_serialises() {
    let forest = pipe!([(1, None), (2, Some(1))] |> nest(_.0, _.1)).unwrap();
    assert_eq!(json!(forest), json!([{"item": [1, null], "children": [{"item": [2, 1], "children": []}]}]));
}
