use collection_core::json::{self, Path, Value, json};
use collection_core::prelude::*;

/// What `path` plucks from `row`, which must not depend on how the row is held or how the stage is driven.
#[track_caller]
fn plucked(path: &str, row: Value) -> Value {
    let borrowed = pipe!([&row, &row] |> json::pluck(path) |> cloned |> to_vec);
    let mut owned = pipe!([row.clone(), row.clone()] |> json::pluck(path));
    let stepped_then_folded =
        pipe!(owned.next() |> append_all(owned) |> fold(vec![], |all, value| [all, vec![value]].concat()));
    assert_eq!(borrowed, stepped_then_folded);
    borrowed[..borrowed.len() / 2].into()
}

#[test]
fn digits_are_an_index_in_a_list_and_a_key_in_an_object() {
    assert_eq!(plucked("a.1", json!({"a": [5, 6]})), json!([6]));
    assert_eq!(plucked("a.1", json!({"a": {"1": 7}})), json!([7]));
}

#[test]
fn a_miss_is_null() {
    for path in ["b", "a.2", "a.x", "a.+1", "a.-1", "a.0.deeper", "a.99999999999999999999999"] {
        assert_eq!(plucked(path, json!({"a": [5, 6]})), json!([null]), "{path}");
    }
}

#[test]
fn wildcards_spread_lists_and_objects_at_any_depth() {
    let row = json!({"a": [{"b": [1, 2]}, {"b": 9}, {}, {"b": {"x": 3}}, {"b": []}]});
    assert_eq!(plucked("a.*.b.{*}", row), json!([1, 2, 3]));
    assert_eq!(plucked("*.b", json!([{"b": 1}, {}])), json!([1, null]));
    assert_eq!(plucked("*", json!(1)), json!([]));
}

#[test]
fn a_backslash_makes_a_special_character_part_of_a_key() {
    let row = json!({"a.b": 1, "a": {"b": 2}, "*": 3, "{*}": 4, "\\": {"é": 5}});
    for (path, value) in [(r"a\.b", 1), ("a.b", 2), (r"\*", 3), (r"{\*}", 4), (r"\\.é", 5)] {
        assert_eq!(plucked(path, row.clone()), json!([value]), "{path}");
    }
}

#[test]
fn a_malformed_path_is_an_error_that_quotes_it() {
    for path in ["", ".", "a.", ".a", "a..b", "*.", "a\\", r"a\n", "a*", "a.{*"] {
        let error = path.parse::<Path>().expect_err(path).to_string();
        assert!(error.contains(&format!("`{path}`")), "{error}");
    }
}

#[test]
#[should_panic = "json::pluck: the path `a..b` is malformed"]
fn a_stage_refuses_a_malformed_path_before_it_sees_a_row() {
    let _ = json::pluck("a..b", Vec::<Value>::new());
}

#[test]
#[should_panic = "json::number: the path `a.*` must name one value"]
fn a_key_cannot_have_a_wildcard() {
    let _ = json::number("a.*");
}

#[test]
fn the_length_is_known_unless_rows_are_spread() {
    let rows = [json!([]), json!([1, 2, 3])];
    assert_eq!(json::pluck("0", &rows).size_hint(), (2, Some(2)));
    assert_eq!(json::pluck("*", &rows).size_hint(), (0, None));
}

#[test]
fn rows_are_pulled_only_as_needed() {
    let mut rows = (0..9).map(|n| json!([n, n]));
    assert_eq!(pipe!(&mut rows |> json::pluck("*") |> take(4) |> to_vec), [0, 0, 1, 1]);
    assert_eq!(rows.len(), 7);
}
