use crate::program::run;

#[test]
fn a_seed_repeats_its_orders() {
    let [one, again, other] = ["1", "1", "2"].map(|seed| run("fixtures", &["5", seed], ""));
    assert_eq!(one.lines().len(), 5);
    assert_eq!(one.lines(), again.lines());
    assert_ne!(one.lines(), other.lines());
}

#[test]
fn report_reads_the_orders() {
    let orders = run("fixtures", &["200"], "").lines().join("\n");
    let report = run("report", &["-", "--group", "customer.city", "--average", "total"], orders);
    let rows = |line: &&str| line.split_whitespace().nth_back(1).unwrap().parse::<usize>().unwrap();
    assert_eq!(report.lines()[1..].iter().map(rows).sum::<usize>(), 200);
    assert_eq!((report.lines().len(), report.stderr()), (7, ""));
}

#[test]
fn a_bad_number_is_named() {
    run("fixtures", &["5", "x"], "").fails_with(&["SEED", "whole number"]);
}
