//! rustfmt adds and drops braces, which must change neither what a `|>` applies to nor what a closure captures.

use std::path::Path;

use differential::{Compiler, Outcome};

use crate::project::{checkout, formatted};

const HEADER: &str = "fn program() {";
const ITEMS: &str = "
    fn double(x: i32) -> i32 { x * 2 }
    #[derive(Clone, Copy)]
    struct Counter(i32);
    impl Counter { fn next(&mut self) -> Option<i32> { self.0 += 1; Some(self.0) } }";

/// Each block, and its value.
const CASES: [(&str, &str); 16] = [
    ("let mut n = 0; pipe!([1, 2] |> for_each(|x| { n += x |> double })); n", "6"),
    ("let mut n = 0; pipe!([1, 2] |> for_each(|x| n += x |> double |> double |> double)); n", "24"),
    ("pipe!([1, 2] |> map(|x| { return x |> double }) |> to_vec)", "[2, 4]"),
    ("pipe!([1, 2] |> map(|x| loop { break x |> double; }) |> to_vec)", "[2, 4]"),
    (
        "let mut c = Counter(0);
        let _: Vec<i32> = pipe!([0, 0] |> map(|x| { x |> i32::max(c.next().unwrap()) }) |> collect);
        c.0",
        "2",
    ),
    (
        "fn long(rows: Vec<Vec<u8>>, least: u8) -> impl Iterator<Item = usize> {
            pipe!(rows |> map(|row| row |> filter(_ > least) |> distinct |> count))
        }
        sum(long(vec![vec![1, 5]], 2))",
        "1",
    ),
    ("pipe!([1, 2] |> map(|x| { let a = if x > 1 { 10 } else { 20 } - x |> double; a }) |> to_vec)", "[38, 16]"),
    ("pipe!([1, 2] |> map(|x| if x > 1 { 10 } else { 20 } - x |> double) |> to_vec)", "[38, 16]"),
    ("pipe!([1, 2] |> map(|x| if x > 1 { 1000000 } else { 2000000 } |> double |> _ / 1000) |> sum)", "6000"),
    ("pipe!([1, 2] |> map(|x| { { n: x } |> .n }) |> sum)", "3"),
    ("pipe!([[1, 2]] |> map(|v| { let mut n = 0; for t in v |> take(1) { n += t } n }) |> sum)", "1"),
    ("pipe!([[1, 2]] |> map(|v| if let Some(t @ 1..=2) = v |> last { t } else { 0 }) |> sum)", "2"),
    ("pipe!([[1, 2]] |> map(|v| { let Some(t) = v |> last else { return 0 }; t }) |> sum)", "2"),
    ("pipe!([[1, 2]] |> map(|v| match v |> last { Some(t) => { t |> double } None => 0 }) |> sum)", "4"),
    ("pipe!([[1, 2]] |> map(|v| { let mut n = 1; n <<= v |> count; n }) |> sum)", "4"),
    ("pipe!([(vec![1, 2], 0)] |> map(_ |> |row: (Vec<i32>, u8)| { &row.0 } |> count) |> sum)", "2"),
];

#[test]
fn programs_have_the_same_values_at_every_width() {
    let program = |(block, value)| format!("{ITEMS}\nlet value = {{ {block} }};\nassert_eq!(value, {value});");
    let mut bodies = Vec::from(CASES.map(program));
    let source = String::from_iter(bodies.iter().map(|body| format!("{HEADER}\n{body}\n}}\n")));
    for config in ["max_width = 120", "max_width = 50"] {
        let file = formatted(&source, config);
        bodies.extend(file.split(HEADER).skip(1).map(|rest| rest.trim_end().strip_suffix('}').unwrap().to_owned()));
    }
    let compiler = Compiler::new(checkout(), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("differential")).unwrap();
    let nothing = compiler.run(&[""]).remove(0);
    assert!(matches!(nothing, Outcome::Ran(_)));
    for (body, outcome) in bodies.iter().zip(compiler.run(&Vec::from_iter(bodies.iter().map(String::as_str)))) {
        assert_eq!(outcome, nothing, "{body}");
    }
}
