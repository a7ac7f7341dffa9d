//! Where operations take functions, by the last segment of their path.
//!
//! A test checks it against the signatures of the operations.

use syn::{Expr, Ident};

use self::Kind::{Combinator, Operation};
use self::Role::{Callee, Compare, Fold, Give, Lend, Stage, Value};

/// What an operation does with one of the arguments that come before the piped value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It is not a function.
    Value,
    /// A function that is given an item.
    Give,
    /// A function that is lent an item.
    Lend,
    /// A function that is given an accumulator and an item.
    Fold,
    /// A function that is lent two items.
    Compare,
    /// A function whose arguments come from another function, so that there is nothing to fit it to.
    Callee,
    /// A function that is lent the whole input, once, so that it can be any stage.
    Stage,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Takes one piped value, and may keep its functions in the iterator that it returns.
    Operation,
    /// Takes this many values, and is done with its functions when it returns.
    Combinator(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub kind: Kind,
    pub roles: &'static [Role],
}

/// Each row: a kind, the roles of the arguments, and the names that have them.
///
/// The rows without a function serve twice. As a test or a key, as in `max_by(sum)`, such an operation is
/// instantiated for each item, so that its type parameter can be a short borrow. And as a stage, one that lacks its
/// arguments gets an error that names it.
#[rustfmt::skip]
pub const TABLE: &[(Kind, &[Role], &[&str])] = &[
    (Operation, &[Give], &[
        "all", "and_then", "any", "filter_map", "flat_map", "for_each", "iterate", "last_position", "map", "map_keys",
        "map_ok", "map_values", "none", "position", "times",
    ]),
    (Operation, &[Lend], &[
        "count_by", "distinct_by", "filter", "filter_keys", "filter_ok", "filter_values", "find", "find_last",
        "group_by", "index_by", "inspect", "max_by", "min_by", "partition", "reject", "runs_by", "since",
        "skip_last_while", "skip_while", "sort_by", "sort_by_desc", "sort_by_ref", "span", "split_after",
        "split_before", "split_on", "stop_when", "take_last_while", "take_while", "tap", "until",
    ]),
    (Operation, &[Stage], &["try_through"]),
    (Operation, &[Fold], &["reduce", "reduce_right", "scan1", "scan_right1"]),
    (Operation, &[Compare], &["max_with", "min_with", "sort_with"]),
    (Operation, &[Value, Give], &["outline", "when"]),
    (Operation, &[Value, Lend], &["largest_by", "smallest_by"]),
    (Operation, &[Value, Fold], &["fold", "fold_right", "scan", "scan_right", "zip_with"]),
    (Operation, &[Lend, Give], &["associate", "map_if"]),
    (Operation, &[Lend, Lend], &["nest"]),
    (Operation, &[Lend, Value, Fold], &["fold_by"]),

    (Combinator(1), &[Give], &["not"]),
    (Combinator(1), &[Give, Give], &["both", "either"]),
    (Combinator(1), &[Give, Give, Give], &["if_else"]),
    (Combinator(1), &[Callee, Give], &["compose"]),
    (Combinator(1), &[Callee, Give, Give], &["converge"]),
    (Combinator(1), &[Callee], &["spread"]),
    (Combinator(2), &[Callee], &["flip"]),
    (Combinator(2), &[Callee, Give], &["on"]),

    (Operation, &[], &[
        "count", "dispersion", "entropy", "first", "id", "is_empty", "last", "max", "mean", "median", "min", "product",
        "single", "sum", "to_vec", "unlines", "unwords",
    ]),
    (Operation, &[Value], &[
        "append", "append_all", "cartesian", "chunk", "chunk_sizes", "combinations", "contains", "contains_all", "diff",
        "equals", "equals_unordered", "extend_into", "get", "insert_missing", "intersect", "intersperse", "join", "nth",
        "only_keys", "prepend", "prepend_all", "sample", "sample_rate", "shuffle_using", "skip", "skip_last", "step_by",
        "take", "take_last", "trailing_window", "union", "window", "with_keys", "without_keys", "zip", "zip_longest",
    ]),
    (Operation, &[Value, Value], &[
        "intersperse_every", "pad", "range", "rescale", "rescale_log", "sample_rate_using", "sample_using", "slice",
    ]),
    (Combinator(1), &[Value], &["eq", "ge", "gt", "le", "lt", "ne"]),
];

/// The operations that panic on a bad argument. They are called directly, so that the panic has the user's line.
#[rustfmt::skip]
pub const CHECK_THEIR_ARGUMENTS: &[&str] = &[
    "blocks_of", "chunk", "chunk_sizes", "insert", "intersperse_every", "matching", "pluck", "range", "read_blocks",
    "rescale", "rescale_log", "sample_rate", "sample_rate_using", "step_by", "trailing_window", "try_insert", "window",
];

/// Whether a call of `callee` checks its argument and returns a function, so that it too is to be made directly.
pub fn is_complete_and_checked(callee: &Expr) -> bool {
    let Expr::Path(callee) = callee else { return false };
    let names: Vec<&Ident> = callee.path.segments.iter().map(|segment| &segment.ident).collect();
    matches!(names[..], [.., module, name] if module == "json" && (name == "number" || name == "text"))
}

/// Finds a call by its name and the number of arguments before the piped value.
pub fn find(name: &str, arguments: usize) -> Option<Entry> {
    TABLE
        .iter()
        .find(|(_, roles, names)| roles.len() == arguments && names.contains(&name))
        .map(|&(kind, roles, _)| Entry { kind, roles })
}

pub fn takes_arguments(name: &str) -> bool {
    TABLE.iter().any(|(_, roles, names)| !roles.is_empty() && names.contains(&name))
}

impl Role {
    /// How many items a function in this role is fitted to.
    pub fn items(self) -> usize {
        match self {
            Value | Callee | Stage => 0,
            Give | Lend => 1,
            Fold | Compare => 2,
        }
    }

    pub fn lends(self) -> bool {
        matches!(self, Lend | Compare)
    }
}

impl Entry {
    pub fn values(self) -> usize {
        match self.kind {
            Operation => 1,
            Combinator(values) => values,
        }
    }

    pub fn takes_functions(self) -> bool {
        self.roles.iter().any(|role| *role != Value)
    }
}
