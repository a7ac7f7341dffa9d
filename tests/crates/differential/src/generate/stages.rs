//! Heads, the steps after them, and endings. A step is one stage, or a run that a rule looks for.

use super::Dice;
use super::expressions::{given, lent};
use super::operations::operations;
use super::spellings::{Spellings, fill, same, stage, two};
use super::types::Type::{self, Float, Int, List, Mut, Optional, Packed, Ref, Row, Size, Text};

/// Some stages, and the type of the items after them.
type Step = (Spellings, Type);

pub struct Ending {
    pub stages: Option<Spellings>,
    /// The result may hold the functions of the stages.
    pub is_lazy: bool,
}

/// Each gives nothing if it does not suit the items.
const STEPS: &[fn(&mut Dice, &Type) -> Option<Step>] = &[
    Dice::mapped,
    Dice::mapped,
    Dice::filtered,
    Dice::sliced,
    Dice::paired,
    Dice::of_another_form,
    Dice::sorted,
    Dice::grouped,
    Dice::grouped,
    Dice::adjacent,
    Dice::adjacent,
    Dice::keyed,
    Dice::aggregated,
];

impl Dice {
    /// The declaration of `job`, whose items the head is made of, and the head with the type of its items.
    pub fn head(&mut self) -> (String, Step) {
        let (maker, of) = self.pick(&[
            ("ints", Int),
            ("ints", Int),
            ("rows", Row),
            ("rows", Row),
            ("floats", Float),
            ("options", Int.inside(Optional)),
            ("texts", Text),
            ("packed", Packed),
        ]);
        let (length, extreme) = (self.pick(&[0, 1, 3, 5, 5, 7, 20]), self.pick(&[0.0, 0.0, 0.0, 0.3]));
        let seeds =
            Vec::from_iter((0..length).map(|_| if self.chance(extreme) { i32::MAX } else { self.below(7) as i32 }));
        let job =
            format!("let mut job = Job {{ items: {maker}({seeds:?}), rate: 4, total: 0, label: \"job\".to_owned() }};");
        let (head, of) = match self.below(5) {
            0 | 1 => ("job.items", of),
            2 | 3 => ("&job.items", of.inside(Ref)),
            _ => ("&mut job.items", of.inside(Mut)),
        };
        let head = fill(self.pick(&["#0", "#0", "pulled(#0)"]), &[&same(head)]);
        (job, (if self.chance(0.15) { head.then(&stage("reverse", &[])) } else { head }, of))
    }

    pub fn step(&mut self, of: &Type) -> Step {
        loop {
            if let Some(step) = self.pick(STEPS)(self, of) {
                return step;
            }
        }
    }

    pub fn ending(&mut self, of: &Type, operation: Option<usize>) -> Ending {
        let operations = operations();
        if let Some(index) = operation.or_else(|| self.chance(0.3).then(|| self.below(operations.len()))) {
            let (name, entry) = operations[index];
            return self.operation(name, entry, of);
        }
        let to_vec = stage("to_vec", &[]);
        let ending = match self.below(14) {
            0 => return Ending { stages: None, is_lazy: true },
            1..4 => self.reduction(of).0,
            4 => stage("for_each", &[&same("|item| log(\"item\", item)")]),
            5 => stage("for_each", &[&fill("job.total += #0 % 5", &[&self.operand(given(of))]).function()]),
            6 => stage("find", &[&self.predicate(of)]),
            7 => stage("fold", &[&same(self.pick(&["0", "guard(3).n"])), &same("|total, _| noted(total) + 1")]),
            8 => stage(self.pick(&["max_by", "min_by"]), &[&self.compared_key(of)]),
            9 => to_vec.then(&two(".len()", "VALUE.len()")).then(&two("_ * 2", "VALUE * 2")),
            10 => two("first?", "first(VALUE)?"),
            _ => to_vec,
        };
        Ending { stages: Some(ending), is_lazy: false }
    }

    fn mapped(&mut self, of: &Type) -> Option<Step> {
        let (function, result) = self.mapping(of);
        Some((stage("map", &[&function]), result))
    }

    fn filtered(&mut self, of: &Type) -> Option<Step> {
        let name = self.pick(&["filter", "filter", "reject", "take_while", "skip_while"]);
        Some((stage(name, &[&self.predicate(of)]), of.clone()))
    }

    fn sliced(&mut self, of: &Type) -> Option<Step> {
        Some((stage(self.pick(&["take", "skip", "step_by"]), &[&self.size()]), of.clone()))
    }

    fn paired(&mut self, of: &Type) -> Option<Step> {
        Some(match of {
            Type::Pair(_, value) if self.chance(0.7) => (stage("values", &[]), (**value).clone()),
            _ if self.chance(0.5) => (stage("enumerate", &[]), Size.beside(of.clone())),
            _ => {
                let others = same("[1, 2, 3, 4]").then(&stage("map", &[&self.plain_number(given(&Int)).function()]));
                (stage("zip", &[&others]), of.clone().beside(Int))
            }
        })
    }

    fn of_another_form(&mut self, of: &Type) -> Option<Step> {
        let stages = self.pick(&[
            two(".into_iter().skip(1)", "(VALUE).into_iter().skip(1)"),
            two("(|items| skip(1, items))", "apply(VALUE, |items| skip(1, items))"),
            two("skip(noted(1) as usize, _)", "call1(skip, VALUE, noted(1) as usize)"),
            two("Vec::from_iter()", "Vec::from_iter(VALUE)"),
            two("Some |> _.unwrap()", "Some(VALUE).unwrap()"),
            two("pipe!(_ |> skip(1))", "skip(1, VALUE)"),
            stage("inspect", &[&same("|item| log(\"seen\", item)")]),
        ]);
        Some((stages, of.clone()))
    }

    fn sorted(&mut self, of: &Type) -> Option<Step> {
        let sort = if of.is_ordered() && self.chance(0.4) {
            stage(self.pick(&["sort", "sort_desc"]), &[])
        } else {
            stage(self.pick(&["sort_by", "sort_by_desc"]), &[&self.compared_key(of)])
        };
        let size = if self.chance(0.1) { same("0") } else { self.size() };
        Some((if self.chance(0.7) { sort.then(&stage("take", &[&size])) } else { sort }, of.clone()))
    }

    fn grouped(&mut self, of: &Type) -> Option<Step> {
        let ((key, key_type), (reducer, result)) = (self.hashed_key(of), self.reducer(of));
        Some((stage("group_by", &[&key]).then(&stage("map_values", &[&reducer])), key_type.beside(result)))
    }

    fn adjacent(&mut self, of: &Type) -> Option<Step> {
        let groups = match self.below(8) {
            0..3 => stage("chunk", &[&self.size()]),
            3..6 if of.is_clone() => stage(self.pick(&["window", "window", "trailing_window"]), &[&self.size()]),
            6 => stage("runs_by", &[&self.compared_key(of)]),
            _ => stage(self.pick(&["split_on", "split_after", "split_before"]), &[&self.predicate(of)]),
        };
        Some(match self.reducer(of) {
            _ if self.chance(0.15) => (groups, of.clone().inside(List)),
            (reducer, Optional(found)) if self.chance(0.5) => (groups.then(&stage("filter_map", &[&reducer])), *found),
            (reducer, result) => (groups.then(&stage("map", &[&reducer])), result),
        })
    }

    fn keyed(&mut self, of: &Type) -> Option<Step> {
        let (key, key_type) = self.hashed_key(of);
        Some(match self.below(6) {
            0 => (stage("count_by", &[&key]), key_type.beside(Size)),
            1 => (stage("index_by", &[&key]), key_type.beside(of.clone())),
            2 | 3 => (stage(self.pick(&["distinct_by", "dedup_by"]), &[&key]), of.clone()),
            4 => {
                let record = two("{ a: #0 % 3, b: 5 }", "Record { a: #0 % 3, b: 5 }");
                let counts = same("[1, 2, 1]")
                    .then(&stage("count_by", &[&record.clone().filled(&[&two("_", "*x")]).function()]));
                let key = record.filled(&[&self.operand(lent(of))]).function();
                (stage("semi_join", &[&counts, &key, &two("_.0", "|x| x.0")]), of.clone())
            }
            _ => {
                let key = fill("#0 % 3", &[&self.operand(lent(of))]).function();
                let join = stage("inner_join", &[&same("[(1, 5), (2, 6), (1, 7)]"), &key, &two("_.0", "|x| x.0")]);
                (of.is_clone().then_some(join)?, of.clone().beside(Int.beside(Int)))
            }
        })
    }

    fn aggregated(&mut self, of: &Type) -> Option<Step> {
        let ((key, key_type), (aggregates, result)) = (self.hashed_key(of), self.aggregates(of));
        let call = two("aggregate_by(#0, #1)", "call2(aggregate_by, item.of(VALUE), #0, #1)");
        Some((call.filled(&[&key, &aggregates]), key_type.beside(result)))
    }
}
