//! Any operation of the table as a pipeline's last stage.
//!
//! A row's *sample* has the types of some valid arguments, and last that of the piped value. Its `Item` is a `usize`.

use super::Dice;
use super::expressions::{given, lent};
use super::spellings::{Spellings, fill, same, stage, two};
use super::stages::Ending;
use super::table::{Entry, Note, Role, TABLE};
use super::types::Type::{self, Size};

/// For the rows whose sample the macro has no need of, where their roles suggest a wrong one.
const SAMPLES: &[(&str, &str)] = &[
    ("append_all cartesian interleave merge prepend_all zip zip_longest with_keys", "Items, Items"),
    ("diff intersect union contains_all equals equals_unordered chunk_sizes", "Items, Items"),
    ("only_keys without_keys", "Items, Pairs"),
    ("get", "Item, Pairs"),
    ("extend_into", "&mut Vec, Items"),
    ("insert_missing", "&mut Map, Pairs"),
    ("quantile sample_rate", "f64, Items"),
    ("rescale rescale_log", "Range, Range, Items"),
    ("shuffle_using", "Rng, Items"),
    ("sample_using", "Item, Rng, Items"),
    ("sample_rate_using", "f64, Rng, Items"),
    ("cartesian_all merge_all transpose unwindow", "[Items; 0]"),
    ("filter_ok", "Lend, Results"),
    ("sort_by_ref", "fn(&Item) -> &Item, Items"),
    ("compact", "Options"),
    ("flatten_ok", "Results of Items"),
    ("partition_results try_to_vec", "Results"),
    ("flip_pairs group_pairs unpair unzip", "Pairs"),
    ("leaves post_order pre_order", "Forest"),
    ("try_through", "Stage, Results"),
    ("stream::then", "Call, Items"),
    ("stream::concurrent stream::concurrent_unordered", "Item, Call, Items"),
    ("stream::batch", "Item, Duration, Items"),
];

/// The first two differ from run to run. The others take a number, a stream, JSON, a file, a writer or threads.
const LEFT_OUT: &str = "sample shuffle range dataflow::through par::asof_join par::asof_join_by \
                        insert try_insert matching pluck json::number json::text blocks_of read_blocks \
                        io::csv_to io::excel_csv_to io::json_lines_to io::to_table \
                        io::write_csv io::write_excel_csv io::write_json_lines";

const STREAM: &str = "stream::";

/// Each operation that takes items or an async stream, by its name.
pub fn operations() -> Vec<(&'static str, Entry)> {
    let is_stage = |name: &str| !LEFT_OUT.split(' ').any(|other| other == name);
    let named = |entry: &Entry| entry.names().map(|name| (name, *entry)).collect::<Vec<_>>();
    let takes_items = |(name, entry): &(&str, Entry)| entry.takes_items || name.starts_with(STREAM);
    TABLE.iter().flat_map(named).filter(takes_items).filter(|(name, _)| is_stage(name)).collect()
}

impl Dice {
    /// The stages that bring such items to the type that the operation takes, and then the operation.
    pub fn operation(&mut self, name: &str, entry: Entry, of: &Type) -> Ending {
        let mut types = sample(name, entry);
        let input = input(&types.pop().unwrap_or_default());
        let arguments = Vec::from_iter(types.iter().map(|of| self.argument(of)));
        let callee = match name {
            "collect" => "collect::<Vec<_>>",
            // The programs have a variable of that name.
            "mode" => "statistics::mode",
            other => other,
        };
        let mut numbers = stage("map", &[&self.small_number(given(of)).function()]);
        if name == "cycle" {
            // Not every function can be cloned.
            numbers = numbers.then(&stage("collect::<Vec<_>>", &[]));
        }
        let mut stages = vec![stage(callee, &Vec::from_iter(&arguments))];
        let is_awaited = name.starts_with(STREAM) && self.chance(0.5);
        if name.starts_with(STREAM) {
            stages.splice(..0, (!entry.takes_items).then(|| stage("stream::iter", &[])));
            stages.extend((!entry.has(Note::GivesFuture)).then(|| stage("stream::to_vec", &[])));
            stages.extend((!is_awaited).then(|| stage("waited", &[])));
        }
        let all = input.iter().chain(&stages).fold(numbers, Spellings::then);
        let all = if is_awaited { fill("#0.await", &[&all]) } else { all };
        Ending { stages: Some(all), is_lazy: entry.holds_input && !is_awaited }
    }

    fn argument(&mut self, of: &str) -> Spellings {
        let (number, test) = (self.small_number(given(&Size)), self.test(given(&Size)));
        match of {
            "Give" => number.function(),
            "Check" => test.function(),
            "Try" => fill("Some(#0)", &[&number]).function(),
            "Lend" => self.test(lent(&Size)).function(),
            "Key" => self.small_number(lent(&Size)).function(),
            "KeyAndTime" => {
                fill("(#0 % 2, #1)", &[&self.small_number(lent(&Size)), &self.small_number(lent(&Size))]).function()
            }
            "Call" => fill("std::future::ready(#0)", &[&number]).function(),
            "fn(Item)" => fill("log(\"item\", #0)", &[&number]).function(),
            "fn(&Item)" => fill("log(\"item\", #0)", &[&self.number(lent(&Size))]).function(),
            "fn(Item) -> Option<()>" => fill("(#0).then_some(())", &[&test]).function(),
            "fn(&Item) -> Option<Item>" => fill("(#0).checked_sub(4)", &[&self.small_number(lent(&Size))]).function(),
            "fn(Item) -> Result<Item, Item>" => fill("checked(#0)", &[&number]).function(),
            "fn(Item) -> Either<Item, Item>" => fill("Either::from(checked(#0))", &[&number]).function(),
            "fn(Item, Item) -> Option<Item>" => same("|a, b| (a ^ b).checked_sub(noted(1) as usize)"),
            "fn(&Item, &Item) -> bool" => same("|a, b| a.abs_diff(*b) < size"),
            "fn(&Item) -> &Item" => same("|n| n"),
            "Fold" => same("|a, b| a ^ b ^ noted(1) as usize"),
            "Compare" => same("|a, b| (a % size).cmp(&(b % size))"),
            "Stage" => two("skip(1) |> to_vec", "|items| to_vec(skip(1, items))"),
            "Count" => same("agg::count()"),
            "Item" => self.size(),
            "Items" => same("[1usize, 2, 3]"),
            "Range" => same("1.0..=9.0"),
            "Rng" => same("seeded(1)"),
            "Duration" => same("std::time::Duration::MAX"),
            "f64" => same("1.0"),
            "&'static str" => same("mode"),
            "&mut Vec" => same("&mut Vec::<usize>::new()"),
            "&mut Map" => same("&mut collection_core::Map::default()"),
            other => panic!("the generator has no argument of the type `{other}`"),
        }
    }
}

fn sample(name: &str, entry: Entry) -> Vec<String> {
    let bare = name.strip_prefix(STREAM).unwrap_or_default();
    if let Some(namesake) = TABLE.iter().find(|other| other.has_name(bare) && other.roles.len() == entry.roles.len()) {
        return sample(bare, *namesake);
    }
    let own = SAMPLES.iter().find(|(names, _)| names.split(' ').any(|own| own == name));
    let Some(sample) = entry.sample.or(own.map(|(_, sample)| *sample)) else {
        return entry.roles.iter().copied().map(Role::sample).chain(["Items"]).map(String::from).collect();
    };
    // Only the commas inside a function's type have `Item` or `&Item` after them and a closing bracket after that.
    let mut types = Vec::<String>::new();
    for part in sample.split(", ") {
        match types.last_mut().filter(|_| ["Item)", "&Item)", "Item>"].iter().any(|end| part.starts_with(end))) {
            Some(function) => *function += &format!(", {part}"),
            None => types.push(part.to_owned()),
        }
    }
    types
}

/// What makes such a value of `usize`s.
fn input(of: &str) -> Vec<Spellings> {
    let mapped = |function: &str| stage("map", &[&same(function)]);
    match of {
        "Items" => Vec::new(),
        "Pairs" => vec![stage("enumerate", &[])],
        "Options" => vec![mapped("|n: usize| n.checked_sub(3)")],
        "Results" => vec![mapped("checked")],
        "Results of Items" => vec![mapped("|n| checked(n).map(|n| [n, n])")],
        "[Items; 0]" => vec![stage("chunk", &[&same("2")])],
        "&'static [Item]" => vec![mapped("|n: usize| &[4usize, 5, 6][n % 3]")],
        "Forest" => vec![stage("forest", &[])],
        other => panic!("the generator has no input of the type `{other}`"),
    }
}
