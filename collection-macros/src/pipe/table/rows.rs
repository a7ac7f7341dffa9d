//! The one place where an operation is declared, besides its function. Tests check it against the signatures.

use super::Key::{Compared, Hashed, Kept};
use super::Note::{
    AggregatesFound, ChecksArguments, GivesFunction, GivesFuture, GivesResult, HoldsKey, LendsPart, ReadsText,
    YieldsItem,
};
use super::Reads::{AllAtOnce, AllForValue, AsRead, Part, PartForValue};
use super::Role::{self, Aggregates, Callee, Compare, Fold, Give, Keyed, Lend, Stage, Try, Value};
use super::{Entry, Kind};

const MAP_FIRST: &str = "`map(…) |> NAME`";
const FILTER_FIRST: &str = "`filter(…) |> NAME`";
const BY_KEY: &str = "`NAME_by(…)`";

/// Each row has the names, the roles of the arguments before the piped value, and whatever else applies.
///
/// The rows without a function serve twice. As a test or a key, as in `max_by(sum)`, such an operation is
/// instantiated for each item, so that its type parameter can be a short borrow. And as a stage, one that lacks its
/// arguments gets an error that names it.
#[rustfmt::skip]
pub const TABLE: &[Entry] = &[
    // A function that is given each item.
    operation("map", &[Give]).reads(AsRead),
    operation("flat_map", &[Give]).reads(AsRead).sample("Try, Items"),
    operation("map_keys map_values", &[Give]).reads(AsRead).sample("Give, Pairs"),
    operation("map_ok", &[Give]).sample("Give, Results"),
    operation("and_then", &[Give]).sample("fn(Item) -> Result<Item, Item>, Results"),
    ending("all any position", &[Give]).reads(PartForValue).sample("Check, Items"),
    operation("positions", &[Give]).sample("Check, Items"),
    ending("last_position none", &[Give]).sample("Check, Items"),
    ending("for_each", &[Give]).reads(AllForValue).sample("fn(Item), Items"),
    ending("try_for_each", &[Give]).note(GivesResult).sample("fn(Item) -> Option<()>, Items"),
    operation("iterate times", &[Give]).of_any_value().sample("Give, Item"),
    ending("partition_map", &[Give]).std().sample("fn(Item) -> Either<Item, Item>, Items"),
    operation("outline", &[Value, Give]).std().sample("&'static str, Give, Pairs"),
    operation("when", &[Value, Give]).of_any_value().sample("bool, fn(Items) -> Items, Items"),
    operation("filter_map", &[Try]).reads(AsRead),
    ending("find_map", &[Try]).reads(PartForValue),
    operation("map_while", &[Try]),
    operation("filter_map_ok", &[Try]).sample("Try, Results"),

    // A test.
    operation("filter reject", &[Lend]).reads(AsRead),
    operation("take_while", &[Lend]).reads(Part),
    ending("find", &[Lend]).reads(PartForValue),
    operation("since skip_while stop_when until", &[Lend]),
    ending("find_last", &[Lend]),
    operation("skip_last_while span split_after split_before split_on take_last_while", &[Lend]).std(),
    ending("partition", &[Lend]).std(),
    operation("inspect", &[Lend]).sample("fn(&Item), Items"),
    operation("map_if", &[Lend, Give]),
    operation("filter_keys filter_values", &[Lend]).note(LendsPart).reads(AsRead).sample("Lend, Pairs"),
    operation("filter_ok sort_by_ref", &[Lend]).note(LendsPart),
    operation("tap", &[Lend]).note(LendsPart).of_any_value(),

    // A key.
    ending("is_sorted_by position_max_by position_min_by", &[Keyed(Compared)]),
    ending("max_by min_by", &[Keyed(Compared)]).reads(AllForValue).par(),
    operation("sort_by sort_by_desc", &[Keyed(Compared)]).std().note(HoldsKey).reads(AllAtOnce).par().ending_in_par()
        .remedy("the keys as a tuple, as in `NAME((_.city, Reverse(_.age)))`"),
    operation("dense_rank_by rank_by runs_by", &[Keyed(Compared)]).std().note(HoldsKey),
    operation("largest_by smallest_by", &[Value, Keyed(Compared)]).std().note(HoldsKey),
    operation("merge_by", &[Value, Keyed(Compared)]).note(HoldsKey).sample("Items, Key, Items"),
    operation("dedup_by", &[Keyed(Hashed)]).note(HoldsKey),
    operation("distinct_by duplicates_by", &[Keyed(Hashed)]).std().note(HoldsKey),
    ending("count_by", &[Keyed(Hashed)]).std(),
    ending("group_by", &[Keyed(Hashed)]).std().remedy("`group_by(key) |> map_values(map(…) |> to_vec)`"),
    ending("index_by", &[Keyed(Hashed)]).std().remedy("`associate(key, value) |> to_map`"),
    ending("fold_by", &[Keyed(Hashed), Value, Fold]).std(),
    operation("anti_join full_join group_join inner_join left_join semi_join", &[Value, Keyed(Hashed), Keyed(Kept)])
        .std().sample("Items, Key, Key, Items"),
    operation("associate", &[Keyed(Kept), Give]),
    ending("nest", &[Keyed(Kept), Keyed(Kept)])
        .std().note(GivesResult).sample("Key, fn(&Item) -> Option<Item>, Items"),

    // A function of two.
    operation("scan1", &[Fold]).note(YieldsItem),
    ending("reduce", &[Fold]).note(YieldsItem),
    operation("scan_right1", &[Fold]).note(YieldsItem).std(),
    ending("reduce_right", &[Fold]).note(YieldsItem).std(),
    ending("fold", &[Value, Fold]).reads(AllForValue),
    operation("scan", &[Value, Fold]),
    operation("scan_right", &[Value, Fold]).std(),
    ending("fold_right", &[Value, Fold]).std(),
    ending("try_fold", &[Value, Fold]).note(GivesResult).sample("Item, fn(Item, Item) -> Option<Item>, Items"),
    operation("zip_with", &[Value, Fold]).sample("Items, Fold, Items"),
    ending("max_with min_with", &[Compare]),
    operation("dedup_with", &[Compare]).sample("fn(&Item, &Item) -> bool, Items"),
    operation("runs_with", &[Compare]).std().sample("fn(&Item, &Item) -> bool, Items"),
    operation("sort_with", &[Compare]).std().reads(AllAtOnce),

    // Stages or aggregates.
    operation("dataflow::through", &[Stage]),
    ending("try_through", &[Stage]).note(GivesResult),
    operation("running", &[Aggregates]),
    ending("aggregate", &[Aggregates]),
    ending("aggregate_by", &[Keyed(Hashed), Aggregates]).std().par(),
    operation("rolling", &[Value, Aggregates]).std().note(ChecksArguments),

    // Window functions.
    operation("series::with_aggregate series::with_running", &[Aggregates]),
    operation("series::with_aggregate_by series::with_running_by", &[Keyed(Kept), Aggregates]),
    operation("series::with_rolling", &[Value, Aggregates]).note(ChecksArguments),
    operation("series::with_rolling_by", &[Keyed(Kept), Value, Aggregates]).note(ChecksArguments),
    operation("series::with_next series::with_previous", &[Keyed(Kept)]),
    operation("series::with_next_by series::with_previous_by", &[Keyed(Kept), Keyed(Kept)]),
    operation("series::sessions series::with_trailing", &[Keyed(Kept), Value, Aggregates]).note(ChecksArguments),
    operation("series::sessions_by series::with_trailing_by", &[Keyed(Kept), Keyed(Kept), Value, Aggregates])
        .note(ChecksArguments),
    operation("par::asof_join series::asof_join", &[Value, Keyed(Kept), Keyed(Kept)]).sample("Items, Key, Key, Items"),
    operation("par::asof_join_by series::asof_join_by", &[Value, Keyed(Kept), Keyed(Kept)])
        .sample("Items, KeyAndTime, KeyAndTime, Items"),

    // Async streams.
    operation("stream::iter", &[]),
    of_stream("stream::dedup stream::distinct stream::enumerate", &[]),
    of_stream("stream::skip stream::take", &[Value]),
    of_stream("stream::chunk", &[Value]).note(ChecksArguments),
    of_stream("stream::batch", &[Value, Value]).note(ChecksArguments),
    of_stream("stream::flat_map stream::map stream::map_ok stream::then", &[Give]),
    of_stream("stream::concurrent stream::concurrent_unordered", &[Value, Give]).note(ChecksArguments),
    of_stream("stream::filter_map", &[Try]),
    of_stream("stream::filter stream::inspect stream::reject stream::skip_while stream::take_while", &[Lend]),
    of_stream("stream::filter_ok", &[Lend]).note(LendsPart),
    of_stream("stream::dedup_by stream::distinct_by", &[Keyed(Kept)]),
    of_stream("stream::scan", &[Value, Fold]),
    of_stream("stream::running", &[Aggregates]),
    of_stream("stream::count stream::first stream::sum stream::to_vec stream::try_to_vec", &[]).note(GivesFuture),
    of_stream("stream::all stream::any stream::for_each", &[Give]).note(GivesFuture),
    of_stream("stream::find", &[Lend]).note(GivesFuture),
    of_stream("stream::fold", &[Value, Fold]).note(GivesFuture),
    of_stream("stream::aggregate", &[Aggregates]).note(GivesFuture),
    of_stream("stream::aggregate_by", &[Keyed(Kept), Aggregates]).note(GivesFuture),
    of_stream("stream::count_by stream::group_by", &[Keyed(Kept)]).note(GivesFuture),

    // The value alone, where the operation could serve as a test or a key.
    ending("count", &[]).reads(AllForValue).par().remedy(FILTER_FIRST),
    ending("last", &[]).reads(AllForValue).remedy("`find_last(…)` for a test, or `take_last(…)` for a number"),
    ending("max min", &[]).reads(AllForValue).par()
        .remedy("`NAME_by(…)` for the item, or `map(…) |> NAME` for the key"),
    ending("mean", &[]).reads(AllForValue).par().remedy(MAP_FIRST),
    ending("median to_vec", &[]).std().reads(AllForValue).remedy(MAP_FIRST),
    ending("first", &[]).reads(PartForValue).remedy("`find(…)` for a test, or `take(…)` for a number"),
    ending("is_empty", &[]).reads(PartForValue).remedy("`none(…)`"),
    // A total of `Result`s or `Option`s stops at the first that has no value.
    ending("sum", &[]).reads(PartForValue).note(GivesResult).par().remedy(MAP_FIRST),
    ending("product", &[]).reads(PartForValue).note(GivesResult).remedy(MAP_FIRST),
    ending("single", &[]).remedy(FILTER_FIRST),
    ending("is_sorted", &[]).remedy(BY_KEY),
    ending("all_equal dispersion variance", &[]).remedy(MAP_FIRST),
    ending("all_distinct entropy std_dev", &[]).std().remedy(MAP_FIRST),
    ending("unlines unwords", &[]),
    operation("float_key id", &[]).of_any_value(),

    // The value alone, where a variable of that name is the likelier test or key.
    unfitted("enumerate", &[]).reads(AsRead),
    unfitted("cloned copied", &[]).reads(AsRead).sample("&'static [Item]"),
    unfitted("keys values", &[]).reads(AsRead).sample("Pairs"),
    unfitted("flatten", &[]).reads(AsRead).sample("[Items; 0]").remedy("`flat_map(…)`"),
    unfitted("distinct", &[]).std().reads(AsRead).par().ending_in_par().remedy(BY_KEY),
    unfitted("reverse", &[]).std().reads(AllAtOnce),
    unfitted("sort", &[]).std().reads(AllAtOnce).par().ending_in_par()
        .remedy("`sort_by(…)` for a key, or `sort_with(…)` for a comparison"),
    unfitted("sort_desc", &[]).std().reads(AllAtOnce).remedy("`sort_by_desc(…)`"),
    unfitted("frequency", &[]).ending().std().reads(AllForValue).par().remedy("`count_by(…)`"),
    unfitted("to_map", &[]).ending().std().reads(AllForValue).sample("Pairs").remedy("`index_by(…)`"),
    unfitted("dedup", &[]).remedy(BY_KEY),
    unfitted("duplicates runs", &[]).std().remedy(BY_KEY),
    unfitted("min_max", &[]).ending().remedy(MAP_FIRST),
    unfitted("mode", &[]).ending().std().remedy(MAP_FIRST),
    unfitted("transpose try_to_vec", &[]).ending().note(GivesResult),
    unfitted("cache cartesian_all compact cycle init inits merge_all pairwise permutations shuffle subsets", &[]),
    unfitted("collect", &[]).ending(),
    unfitted("flatten_ok flip_pairs pair_up running_mean unpair unwindow", &[]),
    unfitted("group_pairs partition_results unzip", &[]).ending(),
    unfitted("leaves post_order pre_order tail tails", &[]),
    unfitted("natural natural_caseless seeded", &[]).ending().of_any_value(),

    // Plain arguments.
    operation("skip", &[Value]).reads(AsRead),
    operation("take", &[Value]).reads(Part),
    ending("contains nth", &[Value]).reads(PartForValue),
    ending("join", &[Value]).std().reads(AllForValue).sample("&'static str, Items"),
    operation("append append_all cartesian interleave intersperse merge prepend prepend_all zip zip_longest", &[Value]),
    operation("diff intersect union", &[Value]),
    ending("contains_all equals equals_unordered extend_into", &[Value]),
    operation("only_keys with_keys without_keys", &[Value]),
    ending("get insert_missing", &[Value]),
    operation("combinations combinations_with_replacement sample shuffle_using skip_last take_last", &[Value]),
    operation("chunk chunk_sizes sample_rate step_by trailing_window window", &[Value]).note(ChecksArguments),
    ending("quantile", &[Value]).note(ChecksArguments),
    operation("pad sample_using slice", &[Value, Value]),
    operation("intersperse_every range rescale rescale_log sample_rate_using", &[Value, Value]).note(ChecksArguments),

    ending("io::csv_to io::excel_csv_to io::json_lines_to", &[Value]).note(GivesResult),
    ending("io::write_csv io::write_excel_csv io::write_json_lines", &[Value]).note(GivesResult),
    unfitted("io::to_table", &[]).ending(),

    combinator(1, "not", &[Give]),
    combinator(1, "both either", &[Give, Give]),
    combinator(1, "if_else", &[Give, Give, Give]),
    combinator(1, "compose", &[Callee, Give]),
    combinator(1, "converge", &[Callee, Give, Give]),
    combinator(1, "spread", &[Callee]),
    combinator(1, "eq ge gt le lt ne", &[Value]),
    combinator(2, "flip", &[Callee]),
    combinator(2, "on", &[Callee, Give]),

    aggregate("agg::count", &[]),
    aggregate("agg::all agg::any", &[Lend]),
    aggregate("agg::count_distinct agg::first agg::last agg::list agg::max agg::min", &[Keyed(Kept)]),
    aggregate("agg::mean agg::median agg::std_dev agg::sum agg::variance", &[Keyed(Kept)]),
    aggregate("agg::correlation agg::covariance agg::max_by agg::min_by", &[Keyed(Kept), Keyed(Kept)]),
    aggregate("agg::largest agg::smallest", &[Value, Keyed(Kept)]),
    aggregate("agg::largest_by agg::smallest_by", &[Value, Keyed(Kept), Keyed(Kept)]),
    aggregate("agg::quantile", &[Value, Keyed(Kept)]).note(ChecksArguments),
    aggregate("agg::filter", &[Lend, Aggregates]),
    aggregate("agg::filter_map", &[Keyed(Kept), Aggregates]).note(AggregatesFound),
    aggregate("agg::by", &[Keyed(Kept), Aggregates]),
    aggregate("agg::map", &[Callee, Aggregates]),

    unfitted("chars lines words", &[]).note(ReadsText).of_any_value(),
    unfitted("blocks_of matching pluck read_blocks", &[Value]).note(ChecksArguments),
    unfitted("insert try_insert", &[Value, Value]).note(ChecksArguments),
    unfitted("json::number json::text", &[Value]).note(GivesFunction),
];

/// The functions of `par` that take items, with the types of some valid arguments. They have their namesakes' rows.
pub const PARALLEL: &[(&str, &str)] = &[
    ("count distinct frequency max mean min sort sum to_vec", "Items"),
    ("count_by group_by max_by min_by sort_by sort_by_desc", "Key, Items"),
    ("anti_join asof_join inner_join left_join semi_join", "Items, Key, Key, Items"),
    ("asof_join_by", "Items, KeyAndTime, KeyAndTime, Items"),
    ("filter reject", "Lend, Items"),
    ("filter_map flat_map map", "Try, Items"),
    ("all any", "Check, Items"),
    ("for_each", "fn(Item), Items"),
    ("reduce", "Fold, Items"),
    ("fold_by", "Key, Item, Fold, Items"),
    ("aggregate", "Count, Items"),
    ("aggregate_by", "Key, Count, Items"),
    ("try_through", "ParallelStages, Results"),
];

const fn operation(names: &'static str, roles: &'static [Role]) -> Entry {
    Entry::new(Kind::Operation, names, roles)
}

const fn of_stream(names: &'static str, roles: &'static [Role]) -> Entry {
    operation(names, roles).of_any_value()
}

/// An operation whose result holds neither its input nor its functions.
const fn ending(names: &'static str, roles: &'static [Role]) -> Entry {
    operation(names, roles).ending()
}

const fn combinator(values: usize, names: &'static str, roles: &'static [Role]) -> Entry {
    Entry::new(Kind::Combinator(values), names, roles)
}

const fn aggregate(names: &'static str, roles: &'static [Role]) -> Entry {
    Entry::new(Kind::Aggregate, names, roles)
}

const fn unfitted(names: &'static str, roles: &'static [Role]) -> Entry {
    Entry::new(Kind::Unfitted, names, roles)
}
