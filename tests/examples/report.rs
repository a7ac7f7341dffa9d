use crate::program::{Run, run, savings};

const ROWS: &str = r#"{"team": {"name": "blå"}, "score": 1, "tags": ["x"]}
{"team": {"name": "red"}, "score": 10, "tags": []}

{"team": {"name": "blå"}, "score": 4.0, "tags": ["y", "x"], "late": true}
"#;

const BY_TEAM: [&str; 5] = ["-", "--group", "team.name", "--average", "score"];

fn report(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    run("report", arguments, input)
}

#[test]
fn the_sample_is_ranked_by_average() {
    let table = [
        "customer.city  rows  average total",
        "Kraków            1         210.25",
        "Oslo              3          80.00",
        "Lima              2          50.00",
        "(none)            1          15.00",
    ];
    assert_eq!(report(&[], "").lines(), table);
    assert_eq!(report(&["--top", "1"], "").lines(), table[..2]);
}

#[test]
fn json_lines_and_documents_give_the_same_table_however_they_were_saved() {
    let rows: Vec<serde_json::Value> = ROWS.lines().filter_map(|line| line.parse().ok()).collect();
    let texts = [ROWS.into(), serde_json::to_string(&rows).unwrap(), serde_json::to_string_pretty(&rows).unwrap()];
    for bytes in texts.iter().flat_map(|text| savings(text)) {
        assert_eq!(
            report(&BY_TEAM, bytes).lines(),
            ["team.name  rows  average score", "red           1          10.00", "blå           2           2.50"]
        );
    }
}

#[test]
fn without_an_average_groups_are_ranked_by_their_rows() {
    assert_eq!(report(&BY_TEAM[..3], ROWS).lines(), ["team.name  rows", "blå           2", "red           1"]);
}

#[test]
fn names_that_look_alike_are_one_group() {
    let rows = r#"[{"k": "bl\u00e5"}, {"k": " bla\u030a"}]"#;
    assert_eq!(report(&["-", "--group", "k", "--where", "k=blå"], rows).lines(), ["k    rows", "blå     2"]);
}

#[test]
fn conditions_compare_as_the_type_that_the_row_has() {
    let cases = [("score=4", 1), ("score > 2", 2), ("score<=4", 2), ("team.name!=red", 2), ("late=true", 1)];
    for (condition, rows) in cases.into_iter().chain([("late!=true", 2), ("late=null", 2), ("tags.*=x", 2)]) {
        assert_eq!(report(&["-", "--where", condition], ROWS).lines()[1], format!("(all)     {rows}"), "{condition}");
    }
    assert_eq!(report(&["-", "--where", "score>1", "--where", "score<4"], ROWS).lines(), ["group  rows"]);
}

#[test]
fn a_bad_line_is_reported_by_its_number() {
    report(&BY_TEAM, format!("\n{ROWS}{{\"score\": }}")).fails_with(&["line 6, column 11", "`{\"score\": }`"]);
    report(&BY_TEAM, format!("{{\"score\": 1\n{ROWS}")).fails_with(&["line 1,"]);
    report(&BY_TEAM, format!("{ROWS}7")).fails_with(&["line 5", "object"]);
    report(&BY_TEAM, "\n[\n{},\n{oops}\n]").fails_with(&["line 4,"]);
    report(&BY_TEAM, "[{}, 7]").fails_with(&["row 2", "object"]);
}

#[test]
fn a_bad_or_misspelt_path_is_named() {
    report(&["-", "--group", "a..b"], ROWS).fails_with(&["--group", "a..b"]);
    report(&["-", "--group", "tags.*"], ROWS).fails_with(&["wildcard"]);
    report(&["-", "--group", "taem"], ROWS).fails_with(&["no row", "taem"]);
    report(&["-", "--average", "scroe"], ROWS).fails_with(&["no row", "scroe"]);
    report(&["-", "--where", "late"], ROWS).fails_with(&["--where", "late"]);
}

#[test]
fn rows_left_out_of_an_average_are_counted_aloud() {
    let run = report(&["-", "--average", "n"], r#"[{"n": 3}, {"n": "5"}, {}]"#);
    assert_eq!(run.lines()[1], "(all)     3       3.00");
    assert!(run.stderr().contains("2 of 3 rows"), "{}", run.stderr());
}

#[test]
fn csv_gives_the_same_table_as_json() {
    for text in ["team.name,score\nblå,1\nred,10\nblå,4.0\n", "\nscore;team.name\n1;blå\n10;\"red\"\n4,0;blå\n"] {
        for bytes in savings(text) {
            assert_eq!(report(&BY_TEAM, bytes).lines(), report(&BY_TEAM, ROWS).lines());
        }
    }
}

#[test]
fn an_ambiguous_number_names_the_flag_that_settles_it() {
    let prices = "n\tprice\n1\t1,250\n";
    report(&["-", "--average", "price"], prices).fails_with(&["line 2", "1,250", "--decimal-mark"]);
    assert!(report(&["-", "--average", "price", "--decimal-mark", ","], prices).lines()[1].ends_with(" 1.25"));
    report(&["-", "--decimal-mark", "x"], prices).fails_with(&["bad --decimal-mark"]);
}
