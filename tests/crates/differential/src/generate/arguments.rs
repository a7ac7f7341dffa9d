//! What stands where a stage takes a function, a count or aggregates.

use super::Dice;
use super::expressions::{Item, given, lent};
use super::spellings::{Spellings, fill, same, stage, two};
use super::types::Type::{self, Bool, Float, Int, Label, List, Optional, Ref, Row, Size, Text};

impl Dice {
    pub fn size(&mut self) -> Spellings {
        same(self.pick(&["1", "2", "2", "3", "size", "size + 1", "guard(2).size", "noted(2) as usize"]))
    }

    /// Any function that is given the item, and the type of its result.
    pub fn mapping(&mut self, of: &Type) -> (Spellings, Type) {
        let item = given(of);
        let as_function = |(body, of): (Spellings, Type)| (body.function(), of);
        let special = match self.below(13) {
            0..3 => self.parts(item, |_| true).map(as_function),
            3 => self.through_row(item).map(as_function),
            4 => self.named(item).map(|function| (function, Int)),
            5 => self.nested(item).map(|function| (function, Int)),
            6 => Some((same(&self.number(item).function().plain), Int)),
            7 => {
                let operand = self.operand(item);
                Some((self.statements(&operand).function(), Int))
            }
            8 | 9 => {
                let operand = same(&self.operand(item).plain);
                Some((fill("|x| #0", &[&self.statements(&operand)]), Int))
            }
            _ => None,
        };
        special.unwrap_or_else(|| match self.below(8) {
            0 => (fill("format!(\"{:?}{}\", #0, 10 * $expr)", &[&two("_", "x")]).function(), Text),
            1 => (two("move #0 + limit", "move |x| #0 + limit").filled(&[&self.operand(item)]), Int),
            _ => (self.number(item).function(), Int),
        })
    }

    /// A named function or a partial application, which is fitted to the item and gives an `i32`.
    fn named(&mut self, item: Item<'_>) -> Option<Spellings> {
        let functions = match item.of.shed().0 {
            Int => vec![
                two("noted", "|x| noted(#0)"),
                two("by_reference", "|x| by_reference(&#0)"),
                two("plus(2)", "|x| plus(2, #0)"),
                two("scaled(limit)", "|x| scaled(limit)(#0)"),
                two("$path", "|x| $path(#0)"),
                two("halve", "move |x| halve(#0)"),
            ],
            Text => vec![two("width", "|x| width(&#0)")],
            Row => vec![two("weight", "|x| weight(&#0)")],
            _ => return None,
        };
        Some(self.pick(&functions).filled(&[&item.shed(&item.of.fields()[0])]))
    }

    /// A pipeline over a list that the item has, with `_` or a closure's parameter at its head. It gives an `i32`.
    fn nested(&mut self, item: Item<'_>) -> Option<Spellings> {
        let list = self.pick_any(&item.fields(|of| *of == Int.inside(List)))?;
        let member = Int.inside(Ref);
        let body = self.number(given(&member)).function();
        let stages = stage("map", &[&body]).then(&stage("sum", &[]));
        let head = fill("#0.iter()", &[&item.place(&list)]);
        if self.chance(0.5) {
            return Some(head.then(&stages).function());
        }
        let outer = format!("outer{}", list.path);
        let with_outer =
            stage("map", &[&two(format!("_ + {outer}.len() as i32"), format!("|x| x + {outer}.len() as i32"))]);
        let body = same(&format!("{outer}.iter()")).then(&with_outer).then(&stage("sum", &[]));
        Some(fill(self.pick(&["|outer| #0", "|outer| { #0 }", "|outer| { let total = #0; total }"]), &[&body]))
    }

    /// Any function that is lent the item and gives a `bool`.
    pub fn predicate(&mut self, of: &Type) -> Spellings {
        let item = lent(of);
        if *of.shed().0 != Int || self.chance(0.6) {
            let test = self.test(item).function();
            return if self.chance(0.15) { same(&test.plain) } else { test };
        }
        let tests = [
            two("is_even", "|x| is_even(#0)"),
            two("not(is_even)", "|x| !is_even(#0)"),
            two("both(is_even, _ < job.rate)", "|x| is_even(#0) && #0 < job.rate"),
            two("either(is_even, cell.replace(_) > *shared)", "|x| is_even(#0) || cell.replace(#0) > *shared"),
        ];
        self.pick(&tests).filled(&[&item.shed(&of.fields()[0])])
    }

    pub fn hashed_key(&mut self, of: &Type) -> (Spellings, Type) {
        let item = lent(of);
        if let Some((body, key)) = self.chance(0.2).then(|| self.label(item, false)).flatten() {
            return (body.function(), key);
        }
        let (body, key) = match self.parts(item, Type::is_hashed) {
            Some(parts) if self.chance(0.7) => parts,
            _ => (fill(self.pick(&["#0 % 2", "#0 % 3", "noted(#0) % 2"]), &[&self.operand(item)]), Int),
        };
        (body.function(), key)
    }

    /// A key with the literal of a struct in it, which owns its text. A `Reverse` has no [`Type`].
    fn label(&mut self, item: Item<'_>, may_reverse: bool) -> Option<(Spellings, Type)> {
        let mut texts = item.of.fields();
        texts.retain(|field| !field.path.is_empty() && field.of == Text);
        let text = item.place(&self.pick_any(&texts)?);
        let label = two("Label { name: #0, n: 1 }", "Label { name: #0.clone(), n: 1 }").filled(&[&text]);
        let (key, of) = match self.below(4) {
            0 => (label, Label),
            1 => (fill("Some(#0)", &[&label]), Label.inside(Optional)),
            _ => self.tuple_or_record((label, Label), (same("0"), Int)),
        };
        Some((if may_reverse && self.chance(0.4) { fill("Reverse(#0)", &[&key]) } else { key }, of))
    }

    /// Its only effect is one that the log marks as a key's.
    pub fn compared_key(&mut self, of: &Type) -> Spellings {
        let item = lent(of);
        if let Some((body, _)) = self.chance(0.2).then(|| self.label(item, true)).flatten() {
            return body.function();
        }
        let mut fields = of.fields();
        fields.retain(|field| !field.path.is_empty() && field.of.is_clone() && field.of.is_ordered());
        let body = match self.pick_any(&fields) {
            Some(field) if self.chance(0.7) => {
                let wrappers = [
                    same("#0"),
                    same("Reverse(#0)"),
                    same("(#0, noted_key(0))"),
                    two("{ a: 0, b: #0 }", "Record { a: 0, b: #0 }"),
                ];
                self.pick(&wrappers).filled(&[&item.result(&field).0])
            }
            _ => fill(
                self.pick(&["format!(\"{:?}\", #0).len()", "noted_key(format!(\"{:?}\", #0).len() as i32)"]),
                &[&two("_", "x")],
            ),
        };
        body.function()
    }

    /// A function of a group of such members. Most are reducing stages, and the others just miss being one.
    pub fn reducer(&mut self, member: &Type) -> (Spellings, Type) {
        let (mut steps, mut of) = (Vec::new(), member.clone());
        for _ in 0..self.below(3) {
            let (item, loan) = (given(&of), lent(&of));
            let (step, result) = match self.below(10) {
                0..3 => (stage("map", &[&self.plain_number(item).function()]), Int),
                3 => (
                    stage("map", &[&fill("choices[#0 as usize]", &[&self.operand(item)]).function()]),
                    Int.inside(Optional),
                ),
                4 | 5 => match self.parts(item, |_| true) {
                    Some((parts, result)) => (stage("map", &[&parts.function()]), result),
                    None => continue,
                },
                6 | 7 => (stage(self.pick(&["filter", "reject"]), &[&self.plain_test(loan).function()]), of.clone()),
                8 => (stage("map", &[&self.number(item).function()]), Int),
                _ => (stage("skip", &[&same("1")]), of.clone()),
            };
            steps.push(step);
            of = result;
        }
        let (end, result) = self.reduction(&of);
        (steps.into_iter().rev().fold(end, |later, step| step.then(&later)).of_group(), result)
    }

    /// A stage that makes one value of such items.
    pub fn reduction(&mut self, of: &Type) -> (Spellings, Type) {
        let optional = of.clone().inside(Optional);
        let mut ends =
            vec![("count", Size), ("first", optional.clone()), ("last", optional.clone()), ("is_empty", Bool)];
        if of.is_ordered() {
            ends.extend([("min", optional.clone()), ("max", optional)]);
        }
        let owned = if let Ref(inner) = of { inner } else { of };
        if matches!(owned, Int | Float) {
            ends.push(("mean", Float.inside(Optional)));
        }
        if matches!(owned, Int | Float) || *of == Int.inside(Optional) {
            ends.extend(["sum", "sum", "sum", "product"].map(|name| (name, owned.clone())));
        }
        if self.chance(0.12) {
            return (stage(self.pick(&["any", "all"]), &[&self.plain_test(given(of)).function()]), Bool);
        }
        let (name, result) = self.pick(&ends);
        (stage(name, &[]), result)
    }

    /// One aggregate, or a tuple or a record of them.
    pub fn aggregates(&mut self, of: &Type) -> (Spellings, Type) {
        let (first, second) = (self.aggregate(of), self.aggregate(of));
        let parts = [&first.0, &second.0];
        match self.below(3) {
            0 => first,
            1 => (fill("(#0, #1)", &parts), first.1.beside(second.1)),
            _ => (
                two("{ a: #0, b: #1 }", "agg::map(|(a, b)| Record { a, b }, (#0, #1))").filled(&parts),
                Type::Record(Box::new(first.1), Box::new(second.1)),
            ),
        }
    }

    /// The plain spelling tells its closures the type of the items through `item`, which the stage declares.
    fn aggregate(&mut self, of: &Type) -> (Spellings, Type) {
        let function = |body: Spellings| two("#0", "item.lend(|x| #0)").filled(&[&body]);
        let number = function(fill(self.pick(&["#0 % 5", "#0 + 1", "noted(#0)"]), &[&self.operand(lent(of))]));
        match self.below(7) {
            0 => (same("agg::count()"), Size),
            1 => (fill("agg::max(#0)", &[&number]), Int.inside(Optional)),
            2 => (fill("agg::largest(#0, #1)", &[&self.size(), &number]), Int.inside(List)),
            3 => (fill("agg::filter(#0, agg::count())", &[&function(self.plain_test(lent(of)))]), Size),
            4 => {
                let (kept, result) =
                    self.parts(lent(of), |_| true).map_or((number, Int), |(parts, of)| (function(parts), of));
                (fill("agg::list(#0)", &[&kept]), result.inside(List))
            }
            5 => (fill("agg::map(|counts: Map<_, usize>| counts.len(), agg::by(#0, agg::count()))", &[&number]), Size),
            _ => (fill("agg::sum(#0)", &[&number]), Int),
        }
    }
}
