//! The rules, and the stages that each looks for.

/// A run of stages for which the runtime has twins.
pub struct Rule {
    /// The runtime's function that says whether the rule takes the value.
    pub name: &'static str,
    pub follows: Follows,
    pub run: &'static [Part],
    pub needs: Needs,
}

pub enum Follows {
    Anything,
    Head,
    OneOf(&'static [&'static str]),
}

pub enum Part {
    Swapped(&'static [&'static str]),
    /// Its function must be a reducing stage, perhaps after [`STEPS`] with plain functions.
    Reducing(&'static [&'static str]),
}

/// What the stages after the run must do.
#[derive(PartialEq)]
pub enum Needs {
    /// The twins give the same type.
    Nothing,
    /// They give another, so the stages must be ours and end in a value.
    Value,
    /// They also reduce every group at once, so one that can panic must be sure to be read.
    EveryGroup,
}

pub const RULES: &[Rule] = &[
    Rule {
        name: "sorted",
        follows: Follows::OneOf(&["sort", "sort_by", "sort_by_desc", "sort_by_ref", "sort_desc", "sort_with"]),
        run: &[Part::Swapped(&["first", "take"])],
        needs: Needs::Nothing,
    },
    Rule {
        name: "keyed",
        follows: Follows::Anything,
        run: &[Part::Swapped(&["group_by"]), Part::Reducing(&["map_values"])],
        needs: Needs::EveryGroup,
    },
    Rule {
        name: "adjacent",
        follows: Follows::OneOf(&[
            "chunk",
            "chunk_sizes",
            "runs",
            "runs_by",
            "split_after",
            "split_before",
            "split_on",
            "trailing_window",
            "window",
        ]),
        run: &[Part::Reducing(&["filter_map", "map"])],
        needs: Needs::Value,
    },
    Rule { name: "reversed", follows: Follows::Head, run: &[Part::Swapped(&["reverse"])], needs: Needs::Value },
];

pub const STEPS: &[&str] = &["copied", "filter", "map", "reject"];
pub const REDUCERS: &[&str] =
    &["all", "any", "count", "first", "is_empty", "last", "max", "mean", "min", "product", "sum"];
/// The reducers that can overflow.
pub const TOTALS: &[&str] = &["product", "sum"];

#[cfg(test)]
pub fn names_asked_about() -> impl Iterator<Item = &'static str> {
    let runs = RULES.iter().flat_map(|rule| rule.run).map(|(Part::Swapped(names) | Part::Reducing(names))| *names);
    runs.chain([STEPS, REDUCERS]).flatten().copied()
}
