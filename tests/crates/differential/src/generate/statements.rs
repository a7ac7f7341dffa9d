//! Statements and control flow around a pipeline that is inside an argument.

use super::Dice;
use super::spellings::{Spellings, fill, same, stage, two};

/// Each gives an `i32`. They are filled with pipelines that give an `i32`, a `bool`, an `Option` and an iterator.
const AROUND: &[&str] = &[
    "#0",
    "{ #0 }",
    "return #0",
    "{ return #0; }",
    "{ if limit > 5 { return #0 } #0 }",
    "loop { break #0; }",
    "'found: { if limit < 5 { break 'found #0; } 0 }",
    "{ let mut n = 1; n += #0; n }",
    "{ let mut n = 1; n -= #0; n ^= #0; n }",
    "{ let n; n = #0; n }",
    "{ let (a, b): (i32, i32) = (#0, #0); a - b }",
    "{ #0; #0 }",
    "{ for n in 0..2 { noted(n); } #0 }",
    "{ use std::{mem, {cmp::max, cmp::min}}; max(#0, 2) }",
    "if #1 { #0 } else if #1 { 1 } else { 2 }",
    "match #0 { 0 => #0, n if #1 => n, _ => { #0 } }",
    "match #2 { Some(1..=3) | None => 0, Some(n) => n }",
    "if let Some(n) = #2 { n } else { 0 }",
    "if let Some(n) = #2 && n > 1 { n } else { 0 }",
    "{ let Some(n) = #2 else { return 0 }; n }",
    "{ let mut total = 0; while let Some(n) = #2 { total += n; break } total }",
    "{ let mut total = 0; while #1 { total += 1; break } total }",
    "{ let mut total = 0; for n in #3 { total += n } total }",
    "plus(#0, #0)",
    "[#0, 1][0]",
    "View { name: \"\", n: #0 }.n",
];

/// Each is an `i32`.
const HEADS: &[&str] = &[
    "#0 % 7",
    "#0 % 7",
    "-(#0 % 7)",
    "1 + #0 % 7 * 2",
    "(#0 % 7) as i32",
    "if #0 % 4 > 1 { 10 } else { 20 }",
    "match #0 % 4 { 0 => 10, n => n }",
    "{ #0 % 7 }",
];

impl Dice {
    /// An expression that gives an `i32`, with pipelines that start from `operand`.
    pub fn statements(&mut self, operand: &Spellings) -> Spellings {
        // The operand may be written twice, and a function is given an owned item for good.
        let operand = &two(operand.piped.replace("width(_)", "width(&_)"), &operand.plain);
        let number = self.of_number(operand);
        let test = number.clone().then(&self.pick(&[stage("is_even", &[]), two("_ > 2", "(VALUE) > 2")]));
        let option = number.clone().then(&self.pick(&[stage("Some", &[]), same(".checked_mul(2)").on_value()]));
        let range = fill(self.pick(&["0..#0 % 3", "1..=#0 % 3", "#0 % 3.."]), &[operand]);
        let items = range.then(&stage("take", &[&same("2")]));
        fill(self.pick(AROUND), &[&number, &test, &option, &items])
    }

    fn of_number(&mut self, operand: &Spellings) -> Spellings {
        let stages = [
            stage("noted", &[]),
            stage("plus", &[&same("2")]),
            two("scaled(3)", "scaled(3)(VALUE)"),
            two("_ * 2", "((VALUE) * 2)"),
            same(".pow(2)").on_value(),
            two("|n: i32| n - 1", "apply(VALUE, |n: i32| n - 1)"),
        ];
        let head = fill(self.pick(HEADS), &[operand]).then(&stage("noted", &[]));
        (0..self.below(3)).fold(head, |pipeline, _| pipeline.then(&self.pick(&stages)))
    }
}
