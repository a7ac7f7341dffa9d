use crate::program::run;

#[test]
fn the_samples_give_a_row_for_each_symbol() {
    let table = run("trades", &[], "");
    let cells = Vec::from_iter(table.lines().iter().map(|line| Vec::from_iter(line.split_whitespace()).join(" ")));
    assert_eq!(cells[0], "symbol trades volume busiest spread");
    assert_eq!(cells[cells.len() - 2..], ["TEA 3 270 170 0.75", "JAM 2 50 40 0.25"]);
}

#[test]
fn files_in_the_wrong_order_are_refused() {
    let [trades, quotes] =
        ["trades", "quotes"].map(|name| format!("{}/examples/trades/{name}.csv", env!("CARGO_MANIFEST_DIR")));
    assert_eq!(run("trades", &[&trades, &quotes], "").lines(), run("trades", &[], "").lines());
    run("trades", &[&quotes, &trades], "").fails_with(&["quotes.csv", "size"]);
    run("trades", &[&trades], "").fails_with(&["QUOTES"]);
}
