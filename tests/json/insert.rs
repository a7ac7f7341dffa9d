use collection_core::json::{self, Value, json};
use collection_core::prelude::*;

fn inserted(path: &str, row: Value) -> Result<Value, json::InsertError> {
    pipe!([row] |> json::try_insert(path, [9]) |> single).unwrap()
}

#[test]
fn the_way_is_made_where_it_is_missing_or_null() {
    assert_eq!(inserted("a.b.c", json!({"a": null, "z": 1})), Ok(json!({"a": {"b": {"c": 9}}, "z": 1})));
    assert_eq!(inserted(r"a\.b.0", json!({})), Ok(json!({"a.b": {"0": 9}})));
}

#[test]
fn the_value_at_the_end_of_the_path_is_replaced() {
    assert_eq!(inserted("a", json!({"a": [1]})), Ok(json!({"a": 9})));
}

#[test]
fn an_index_replaces_an_item_or_adds_the_next_one() {
    assert_eq!(inserted("0", json!([1, 2])), Ok(json!([9, 2])));
    assert_eq!(inserted("2.a", json!([1, 2])), Ok(json!([1, 2, {"a": 9}])));
}

#[test]
fn a_row_with_something_in_the_way_comes_back_untouched() {
    for row in [json!(1), json!({"a": "text"}), json!({"a": false}), json!({"a": [1]}), json!([])] {
        assert_eq!(inserted("a.5.b", row.clone()).unwrap_err().into_parts(), (row.clone(), json!(9)));
        assert_eq!(pipe!([&row] |> json::insert("a.5.b", [9]) |> single), Some(row.clone()));
    }
}

#[test]
fn values_go_by_position_even_past_a_row_that_refuses_its_own() {
    let rows = [json!({}), json!(0), json!({}), json!({})];
    let filled = pipe!(&rows |> json::insert("n", ["a", "b", "c"]));
    assert_eq!(filled.len(), 4);
    assert_eq!(pipe!(filled |> to_vec), [json!({"n": "a"}), json!(0), json!({"n": "c"}), json!({"n": null})]);
    assert_eq!(pipe!(rows |> json::try_insert("n", 0..) |> try_to_vec).unwrap_err().index(), 1);
}
