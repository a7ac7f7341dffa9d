//! The facts that can be stated about an operation.

use self::Role::{Aggregates, Callee, Compare, Fold, Give, Keyed, Lend, Stage, Try, Value};
use super::name_filter::NameFilter;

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
    /// Gets all of its arguments as they are written, and is never completed by an item.
    Unfitted,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Note {
    /// Its aggregates are given what its function finds, and not the items.
    AggregatesFound,
    /// It panics on a bad argument, so it is called directly and the panic has the user's line.
    ChecksArguments,
    /// It may return a `Result`, which the next stage could take for its items.
    GivesResult,
    /// It takes no piped value, and returns a function of the item.
    GivesFunction,
    /// Its result holds its input until that is awaited, and is then a value.
    GivesFuture,
    /// It returns an iterator that holds its key.
    HoldsKey,
    /// Its function is lent something other than an item, or is no test, so only its signature tells what fits.
    LendsPart,
    /// Its value is a `&str`.
    ReadsText,
    /// What its function returns must be an item again.
    YieldsItem,
}

/// How much of its input an operation reads. A rewrite looks past a stage only if this is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reads {
    /// All of it, if all that it yields is read.
    AsRead,
    /// All of it, as soon as anything is read from it.
    AllAtOnce,
    Part,
    /// All of it, and it gives a value whose type does not mention the input's.
    AllForValue,
    PartForValue,
}

/// What comes before a callee's name. The functions of a module may have the prelude's names, and then share their rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Module {
    Unnamed,
    Parallel,
    Dataflow,
    Other,
}

impl Module {
    pub const PARALLEL: &str = "par";

    pub fn named(name: &str) -> Self {
        match name {
            Self::PARALLEL => Self::Parallel,
            "dataflow" => Self::Dataflow,
            _ => Self::Other,
        }
    }
}

/// The facts that hold for each of some names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    names: &'static str,
    pub(super) name_filter: NameFilter,
    pub kind: Kind,
    pub roles: &'static [Role],
    /// A bit for each [`Note`].
    notes: u32,
    pub reads: Option<Reads>,
    /// Its result may hold its input or its functions. Otherwise it ends in a value, and is done with them.
    pub holds_input: bool,
    /// Its parallel form gives a collection, where it gives an iterator.
    ends_in_par: bool,
    pub needs_std: bool,
    /// Expansions ask about its parallel form too, which needs a twin if it takes a key.
    pub is_asked_in_par: bool,
    /// Its piped value is any `IntoIterator`.
    pub takes_items: bool,
    /// What to write for a call with one argument too many. `NAME` stands for the operation's.
    pub remedy: Option<&'static str>,
    /// The types of some valid arguments, where the roles do not suggest any.
    pub sample: Option<&'static str>,
}

impl Entry {
    /// Spaces separate the names, which either all have their module before them or are all bare.
    pub const fn new(kind: Kind, names: &'static str, roles: &'static [Role]) -> Self {
        let takes_items = matches!(kind, Kind::Operation | Kind::Unfitted);
        Self {
            names,
            name_filter: NameFilter::of(names),
            kind,
            roles,
            notes: 0,
            reads: None,
            holds_input: true,
            ends_in_par: false,
            needs_std: false,
            is_asked_in_par: false,
            takes_items,
            remedy: None,
            sample: None,
        }
    }

    pub const fn note(self, note: Note) -> Self {
        Self { notes: self.notes | 1 << note as u32, ..self }
    }

    pub const fn reads(self, reads: Reads) -> Self {
        Self { reads: Some(reads), ..self }
    }

    pub const fn ending(self) -> Self {
        Self { holds_input: false, ..self }
    }

    pub const fn ending_in_par(self) -> Self {
        Self { ends_in_par: true, ..self }
    }

    pub const fn std(self) -> Self {
        Self { needs_std: true, ..self }
    }

    pub const fn par(self) -> Self {
        Self { is_asked_in_par: true, ..self }
    }

    pub const fn of_any_value(self) -> Self {
        Self { takes_items: false, ..self }
    }

    pub const fn remedy(self, remedy: &'static str) -> Self {
        Self { remedy: Some(remedy), ..self }
    }

    pub const fn sample(self, types: &'static str) -> Self {
        Self { sample: Some(types), ..self }
    }

    /// The facts about its namesake in `module`. In `dataflow` every result is a stream, which has the stages before it.
    pub fn in_module(self, module: Module) -> Self {
        match module {
            Module::Dataflow => Self { holds_input: true, ..self },
            Module::Parallel if self.ends_in_par => self.ending(),
            _ => self,
        }
    }

    pub fn has(self, note: Note) -> bool {
        self.notes & 1 << note as u32 != 0
    }

    /// Such a name is found only through its module. Nothing asks whether it is ours, so the row is all that it needs: its
    /// arguments are routed as those of a user's function are, and it has no twin.
    pub fn has_module(self) -> bool {
        self.names.contains(':')
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.names.split_whitespace()
    }

    pub fn has_name(self, name: &str) -> bool {
        // A search through the text is far quicker than splitting it.
        self.names.contains(name) && self.names().any(|own| own == name)
    }

    /// How many piped values or items complete a call that has the other arguments.
    pub fn values(self) -> usize {
        match self.kind {
            Kind::Operation => 1,
            Kind::Combinator(values) => values,
            Kind::Aggregate | Kind::Unfitted => 0,
        }
    }

    pub fn takes_functions(self) -> bool {
        self.values() > 0 && self.roles.iter().any(|role| *role != Value)
    }

    /// Whether the routes of its arguments depend on whether the name is ours.
    pub fn routes_by_owner(self) -> bool {
        let has_function_of_item = self.roles.iter().any(|role| role.items() > 0 || *role == Aggregates);
        self.kind == Kind::Operation && has_function_of_item && !self.has(Note::LendsPart) && !self.has_module()
    }

    /// Whether an expansion can ask if the name is ours.
    pub fn is_asked_about(self) -> bool {
        self.routes_by_owner() || self.reads.is_some() || self.remedy.is_some()
    }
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

    /// The type of a valid argument, by its name in the runtime's `twin::names`.
    pub fn sample(self) -> &'static str {
        match self {
            Value | Callee | Stage => "Item",
            Give => "Give",
            Try => "Try",
            Lend => "Lend",
            Keyed(_) => "Key",
            Fold => "Fold",
            Compare => "Compare",
            Aggregates => "Count",
        }
    }

    pub fn lends(self) -> bool {
        matches!(self, Lend | Keyed(_) | Compare)
    }
}
