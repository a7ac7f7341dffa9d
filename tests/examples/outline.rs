use crate::program::run;

#[test]
fn the_sample_is_indented_by_depth_in_the_order_of_its_rows() {
    let tree = ["Fruit", "  Citrus", "    Lemon", "    Lime", "  Berries", "Vegetables", "  Leek"];
    assert_eq!(run("outline", &[], "").lines(), tree);
}

#[test]
fn the_paths_can_be_named_and_a_row_without_a_label_shows_its_id() {
    let rows = r#"[{"key": "b", "up": {"key": 1}}, {"key": "1", "title": "top"}]"#;
    let arguments = ["-", "--id", "key", "--parent", "up.key", "--label", "title"];
    assert_eq!(run("outline", &arguments, rows).lines(), ["top", "  b"]);
}

#[test]
fn rows_that_make_no_tree_are_named() {
    run("outline", &["-"], r#"[{"id": "a", "parent": "a"}]"#).fails_with(&["\"a\""]);
    run("outline", &["-"], r#"[{"id": 7}, {"id": 7, "parent": 1}]"#).fails_with(&["\"7\""]);
    run("outline", &["-"], r#"[{"id": 7}, {}]"#).fails_with(&["row 2", "--id"]);
}

#[test]
fn a_flat_tree_comes_with_a_hint() {
    let flat = run("outline", &["-"], r#"[{"id": 1}, {"id": 2, "parent_id": 1}]"#);
    assert_eq!(flat.lines(), ["1", "2"]);
    assert!(flat.stderr().contains("--parent"));
}
