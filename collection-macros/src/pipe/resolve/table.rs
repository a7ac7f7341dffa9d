//! All that the macro knows about each operation, by the end of its path.
//!
//! A test checks it against the signatures of the operations.

use syn::Expr;

use self::Key::{Compared, Hashed, Kept};
use self::Kind::{Aggregate, Combinator, Operation, Unfitted};
use self::Note::{ChecksArguments, GivesFunction, LendsPart, ReadsText, YieldsItem};
use self::Role::{Aggregates, Callee, Compare, Fold, Give, Keyed, Lend, Stage, Try, Value};

/// What an operation does with one of the arguments that come before the piped value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It is not a function.
    Value,
    /// A function that is given an item.
    Give,
    /// The same, where it returns an `Option`.
    Try,
    /// A test, or another function that is lent an item and gives back no part of it.
    Lend,
    /// A function that is lent an item, and may give back a part of it.
    Keyed(Key),
    /// A function that is given an accumulator and an item.
    Fold,
    /// A function that is lent two items.
    Compare,
    /// A function whose arguments come from another function, so that there is nothing to fit it to.
    Callee,
    /// A function that is lent the whole input, once, so that it can be any stage.
    Stage,
    /// An aggregate, or a tuple of them.
    Aggregates,
}

/// What an operation does with a key. For the first two it has a twin in the runtime's `twin` module.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Compared,
    /// Looks it up, and keeps only a new one.
    Hashed,
    Kept,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Takes one piped value, and may keep its functions in the iterator that it returns.
    Operation,
    /// Takes this many values, and is done with its functions when it returns.
    Combinator(usize),
    /// Takes no piped value, and stands where an operation takes aggregates.
    Aggregate,
    /// Works on data coming in, and gets all of its arguments as they are written.
    Unfitted,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Note {
    /// It panics on a bad argument, so it is called directly and the panic has the user's line.
    ChecksArguments,
    /// It takes no piped value, and returns a function of the item.
    GivesFunction,
    /// Its function is lent something other than an item, or is no test, so only its signature tells what fits.
    LendsPart,
    /// Its value is a `&str`.
    ReadsText,
    /// What its function returns must be an item again.
    YieldsItem,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub kind: Kind,
    pub roles: &'static [Role],
    pub note: Option<Note>,
}

pub type Row = (Kind, &'static [Role], Option<Note>, &'static [&'static str]);

/// Each row: a kind, the roles of the arguments, a note, and the names that have them.
///
/// The rows without a function serve twice. As a test or a key, as in `max_by(sum)`, such an operation is
/// instantiated for each item, so that its type parameter can be a short borrow. And as a stage, one that lacks its
/// arguments gets an error that names it.
#[rustfmt::skip]
pub const TABLE: &[Row] = &[
    (Operation, &[Give], None, &[
        "all", "and_then", "any", "flat_map", "for_each", "iterate", "last_position", "map", "map_keys", "map_ok",
        "map_values", "none", "partition_map", "position", "positions", "times", "try_for_each",
    ]),
    (Operation, &[Try], None, &["filter_map", "filter_map_ok", "find_map", "map_while"]),
    (Operation, &[Lend], None, &[
        "filter", "find", "find_last", "inspect", "partition", "reject", "since", "skip_last_while", "skip_while",
        "span", "split_after", "split_before", "split_on", "stop_when", "take_last_while", "take_while", "until",
    ]),
    (Operation, &[Lend], Some(LendsPart), &["filter_keys", "filter_ok", "filter_values", "sort_by_ref", "tap"]),
    (Operation, &[Keyed(Compared)], None, &[
        "is_sorted_by", "max_by", "min_by", "position_max_by", "position_min_by", "runs_by", "sort_by", "sort_by_desc",
    ]),
    (Operation, &[Keyed(Hashed)], None, &[
        "count_by", "dedup_by", "distinct_by", "duplicates_by", "group_by", "index_by",
    ]),
    (Operation, &[Stage], None, &["dataflow::through", "try_through"]),
    (Operation, &[Fold], Some(YieldsItem), &["reduce", "reduce_right", "scan1", "scan_right1"]),
    (Operation, &[Compare], None, &["max_with", "min_with", "sort_with"]),
    (Operation, &[Aggregates], None, &["aggregate"]),
    (Operation, &[Value, Give], None, &["outline", "when"]),
    (Operation, &[Value, Keyed(Compared)], None, &["largest_by", "merge_by", "smallest_by"]),
    (Operation, &[Value, Fold], None, &["fold", "fold_right", "scan", "scan_right", "try_fold", "zip_with"]),
    (Operation, &[Value, Aggregates], Some(ChecksArguments), &["rolling"]),
    (Operation, &[Lend, Give], None, &["map_if"]),
    (Operation, &[Keyed(Kept), Give], None, &["associate"]),
    (Operation, &[Keyed(Kept), Keyed(Kept)], None, &["nest"]),
    (Operation, &[Keyed(Hashed), Aggregates], None, &["aggregate_by"]),
    (Operation, &[Keyed(Hashed), Value, Fold], None, &["fold_by"]),
    (Operation, &[Value, Keyed(Hashed), Keyed(Kept)], None, &[
        "anti_join", "full_join", "group_join", "inner_join", "left_join", "semi_join",
    ]),

    (Combinator(1), &[Give], None, &["not"]),
    (Combinator(1), &[Give, Give], None, &["both", "either"]),
    (Combinator(1), &[Give, Give, Give], None, &["if_else"]),
    (Combinator(1), &[Callee, Give], None, &["compose"]),
    (Combinator(1), &[Callee, Give, Give], None, &["converge"]),
    (Combinator(1), &[Callee], None, &["spread"]),
    (Combinator(2), &[Callee], None, &["flip"]),
    (Combinator(2), &[Callee, Give], None, &["on"]),

    (Aggregate, &[], None, &["agg::count"]),
    (Aggregate, &[Lend], None, &["agg::all", "agg::any"]),
    (Aggregate, &[Keyed(Kept)], None, &[
        "agg::count_distinct", "agg::first", "agg::last", "agg::list", "agg::max", "agg::mean", "agg::median",
        "agg::min", "agg::std_dev", "agg::sum", "agg::variance",
    ]),
    (Aggregate, &[Keyed(Kept), Keyed(Kept)], None, &[
        "agg::correlation", "agg::covariance", "agg::max_by", "agg::min_by",
    ]),
    (Aggregate, &[Value, Keyed(Kept)], None, &["agg::largest", "agg::smallest"]),
    (Aggregate, &[Value, Keyed(Kept), Keyed(Kept)], None, &["agg::largest_by", "agg::smallest_by"]),
    (Aggregate, &[Value, Keyed(Kept)], Some(ChecksArguments), &["agg::quantile"]),
    (Aggregate, &[Lend, Aggregates], None, &["agg::filter"]),
    (Aggregate, &[Callee, Aggregates], None, &["agg::map"]),

    (Operation, &[], None, &[
        "all_distinct", "all_equal", "count", "dispersion", "entropy", "first", "float_key", "id", "is_empty",
        "is_sorted", "last", "max", "mean", "median", "min", "product", "single", "std_dev", "sum", "to_vec", "unlines",
        "unwords", "variance",
    ]),
    (Unfitted, &[], Some(ReadsText), &["chars", "lines", "words"]),
    (Operation, &[Value], None, &[
        "append", "append_all", "cartesian", "combinations", "combinations_with_replacement", "contains",
        "contains_all", "diff", "equals", "equals_unordered", "extend_into", "get", "insert_missing", "interleave",
        "intersect", "intersperse", "join", "merge", "nth", "only_keys", "prepend", "prepend_all", "sample",
        "shuffle_using", "skip", "skip_last", "take", "take_last", "union", "with_keys", "without_keys", "zip",
        "zip_longest",
    ]),
    (Operation, &[Value], Some(ChecksArguments), &[
        "chunk", "chunk_sizes", "quantile", "sample_rate", "step_by", "trailing_window", "window",
    ]),
    (Operation, &[Value, Value], None, &["pad", "sample_using", "slice"]),
    (Operation, &[Value, Value], Some(ChecksArguments), &[
        "intersperse_every", "range", "rescale", "rescale_log", "sample_rate_using",
    ]),
    (Combinator(1), &[Value], None, &["eq", "ge", "gt", "le", "lt", "ne"]),

    (Unfitted, &[Value], Some(ChecksArguments), &["blocks_of", "matching", "pluck", "read_blocks"]),
    (Unfitted, &[Value, Value], Some(ChecksArguments), &["insert", "try_insert"]),
    (Unfitted, &[Value], Some(GivesFunction), &["json::number", "json::text"]),
];

/// Finds a callee by its path and the number of arguments before the piped value. A name with its module wins.
pub fn find(callee: &Expr, arguments: usize) -> Option<Entry> {
    let Expr::Path(callee) = callee else { return None };
    let mut segments = callee.path.segments.iter().rev().map(|segment| &segment.ident);
    let name = segments.next()?.to_string();
    let qualified = segments.next().and_then(|module| find_name(&format!("{module}::{name}"), arguments));
    qualified.or_else(|| find_name(&name, arguments))
}

pub fn find_name(name: &str, arguments: usize) -> Option<Entry> {
    TABLE
        .iter()
        .find(|(_, roles, _, names)| roles.len() == arguments && names.contains(&name))
        .map(|&(kind, roles, note, _)| Entry { kind, roles, note })
}

pub fn takes_arguments(name: &str) -> bool {
    TABLE.iter().any(|(kind, roles, _, names)| *kind != Unfitted && !roles.is_empty() && names.contains(&name))
}

impl Role {
    /// How many items a function in this role is fitted to.
    pub fn items(self) -> usize {
        match self {
            Value | Callee | Stage | Aggregates => 0,
            Give | Try | Lend | Keyed(_) => 1,
            Fold | Compare => 2,
        }
    }

    pub fn lends(self) -> bool {
        matches!(self, Lend | Keyed(_) | Compare)
    }
}

impl Entry {
    /// How many piped values or items complete a call that has the other arguments.
    pub fn values(self) -> usize {
        match self.kind {
            Operation => 1,
            Combinator(values) => values,
            Aggregate | Unfitted => 0,
        }
    }

    /// Whether expansions ask if the name is ours, which takes an entry in the runtime's `twin::names`.
    pub fn is_asked_about(self) -> bool {
        let has_function_of_item = self.roles.iter().any(|role| role.items() > 0 || *role == Aggregates);
        self.kind == Operation && has_function_of_item && self.note != Some(LendsPart)
    }

    pub fn takes_functions(self) -> bool {
        self.values() > 0 && self.roles.iter().any(|role| *role != Value)
    }
}
