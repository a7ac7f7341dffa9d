//! A pipeline with every decision made that can be made without types.

use proc_macro2::{Span, TokenStream};
use syn::{BinOp, Error, Expr, Ident, Member, Token, Type};

use crate::syntax::placeholder::Place;

pub struct Pipeline {
    pub head: Head,
    pub stages: Vec<Stage>,
}

pub enum Head {
    Value(Code),
    /// The pipeline is a closure. Without a type, its parameter may be fitted to the first stage.
    Parameter {
        span: Span,
        annotation: Option<Box<Type>>,
        fit: Option<Fit>,
        capture: Capture,
    },
    Faulty(Error),
}

pub struct Stage {
    pub form: Form,
    /// Each `?` and `.await` that follows the stage, in order.
    pub suffixes: TokenStream,
    pub span: Span,
}

pub enum Form {
    /// A function that is called with the value alone.
    Function(Callee, Manner),
    /// A call of which some arguments are the value.
    Call(Call),
    /// A call of something in the table that takes functions. The value is its last argument.
    Operation(Operation, Borrow),
    /// A closure, and the type that it gives its parameter.
    Closure(Code, Option<Box<Type>>),
    /// A method chain or an expression with `_`. Unless the value is bound first, it goes into [`Hole::Piped`].
    Expression {
        code: Code,
        binds: bool,
    },
    Rewritten(Run),
    Faulty(Error),
}

/// How a function gets the value.
#[derive(Clone, Copy, PartialEq)]
pub enum Manner {
    Direct,
    /// It has the name of an operation that needs more arguments, so a misfit gets an error that says so.
    Checked,
    /// It reads text, and is lent a `String` that stays in its variable.
    LentVariable,
    /// It reads text, and is lent a `String` that lives as long as a temporary does.
    LentTemporary,
    /// It may be a closure whose parameter has no type.
    Passed,
    /// It ends a reducing stage of a [`Run`], and its twin may do better once the type of the items is known.
    Reducer,
    /// It is a place, which must not be borrowed until the value is there.
    AfterValue,
    Computed,
}

pub struct Callee {
    pub code: Code,
    /// The path, where the callee is nothing more.
    pub path: Option<Expr>,
    /// The verdicts of the runs that it is part of, outermost first.
    pub verdicts: Vec<Verdict>,
    /// Its key is in the form that only its twin makes use of.
    pub has_asked_key: bool,
    /// Its iterator holds that key and may leave the pipeline, so the key is made an ordinary function if it can be.
    pub shows_key: bool,
    pub slip: Option<Slip>,
}

/// The words of an error that a call gets unless the name is the user's.
pub struct Slip {
    pub message: String,
    pub label: &'static str,
    pub note: String,
}

impl Callee {
    pub fn new(code: Code, path: Option<Expr>) -> Self {
        Self { code, path, verdicts: Vec::new(), has_asked_key: false, shows_key: false, slip: None }
    }
}

pub struct Call {
    pub callee: Callee,
    pub span: Span,
    /// How the value is passed where it first stands, and at which position.
    pub piped: (Borrow, usize),
    pub others: Vec<Operand>,
    /// The value, the callee and the arguments are evaluated before the call.
    pub binds: bool,
    /// The call is made at the user's own line, for the sake of a panic.
    pub is_located: bool,
}

/// Nothing for `_`, and otherwise the tokens before it in `&_` or `&mut _`.
pub type Borrow = Option<(Span, Option<Token![mut]>)>;

#[allow(clippy::large_enum_variant, reason = "a pipeline has few nodes, and boxes would get in the way of patterns")]
pub enum Operand {
    Piped(Borrow),
    /// It needs the call around it to have its types inferred, or has no effect to order.
    InPlace(Argument),
    Evaluated(Code, Span),
}

pub struct Operation {
    pub callee: Callee,
    pub span: Span,
    pub arguments: Vec<Argument>,
    pub is_located: bool,
    /// Its routes can be told whether the callee is ours.
    pub routes_by_owner: bool,
}

pub enum Argument {
    Plain(Code),
    /// A value that the enclosing function holds, passed anew for each item.
    Held(Ident, Reuse),
    Function(Function),
    /// A pipeline whose head is a parameter.
    Pipeline(Pipeline),
    /// Something that is evaluated once. If it proves to be a function that needs fitting, [`Function`] calls it.
    Routed(Source, Function),
    Holding(Holding, Function),
    /// Aggregates, whose functions are [`Hole::OfItem`].
    Aggregates(Holding, Code, Span),
}

/// The values that are evaluated once, before an argument is made.
#[derive(Default)]
pub struct Holding {
    pub values: Vec<(Ident, Given)>,
    /// They stay temporaries of the statement, so that the function need not `move`.
    pub are_borrowed: bool,
}

#[derive(Clone, Copy)]
pub enum Reuse {
    /// It is passed only once.
    Moved,
    Borrowed,
    Cloned,
    /// The function is borrowed, and the arguments that it was given are cloned.
    Lent,
}

pub enum Source {
    /// It is evaluated in place.
    Here(Given),
    /// It is evaluated in place, and fitted even if it could be passed as it is.
    Fitted(Given),
    /// A plain name that stands as a test. If it is a generic function, it is named anew for each item.
    Test(Ident),
    Held(Ident, Reuse),
}

pub enum Given {
    Value(Code),
    /// What may be a function.
    Whole(Code, Span),
    /// A call that is complete and gives the function, or that the items complete.
    Call(Expr, Vec<Code>, Span),
}

/// A closure that the macro writes.
pub struct Function {
    pub body: Body,
    pub capture: Capture,
    /// It is a key, in the form that can borrow from a lent item.
    pub asked: Option<Asked>,
    pub span: Span,
}

pub enum Body {
    /// An expression with `_` in it. A plain one has only fields, literals, variables and operators.
    Expression { code: Code, is_plain: bool },
    /// A closure of the user's, whose body is a pipeline.
    Written(Code),
    /// A call with this many items, each converted to the type of its parameter.
    Fitted { target: Target, items: usize, fit: Fit, outcome: Outcome },
}

pub enum Target {
    /// A path, which is named anew for each item so that a generic function can take a short borrow.
    Path(Expr),
    /// The routed function.
    Whole,
    /// The routed call.
    Partial,
    Operation(Box<Operation>),
}

/// What becomes of the result of a fitted call.
#[derive(Clone, Copy)]
pub enum Outcome {
    Returned,
    /// It must have the items' type.
    NextItem,
    /// It is a hashed key, which is made for each item.
    Computed,
    /// It is the lent item, which serves as its own key.
    Itself(Use),
}

/// Where the runtime's ladder of conversions starts.
#[derive(Clone, Copy)]
pub enum Fit {
    Given,
    Shed,
}

#[derive(Clone, Copy)]
pub enum Asked {
    Hashed,
    Compared { has_field: bool, is_computed: bool },
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Taking {
    #[default]
    Inferred,
    /// It moves, once the variables in the lists of its [`Capture`] have been prepared.
    Prepared,
    Moved,
}

/// How a closure takes the user's variables.
#[derive(Default)]
pub struct Capture {
    pub taking: Taking,
    /// It borrows some variable, unless it is made to move.
    pub borrows: bool,
    /// Copied if they are `Copy`, and otherwise borrowed.
    pub read: Vec<Ident>,
    /// Reborrowed if they are `&mut`, and otherwise moved.
    pub passed: Vec<Ident>,
    /// Values of the macro's own that an outer closure holds.
    pub cloned: Vec<Ident>,
}

/// The user's tokens, in which each named hole stands for a node.
pub struct Code {
    pub tokens: TokenStream,
    pub holes: Vec<(Ident, Hole)>,
}

pub enum Hole {
    /// The value that is piped into the stage.
    Piped,
    /// The item. An operator must borrow a repeated one, or its first use would take it from the others.
    Item {
        place: Place,
        is_repeated: bool,
    },
    /// One side of a comparison, without its references.
    Comparand(Code),
    /// A comparison whose sides are read as `str` if they are text that cannot be compared as it is.
    TextComparison {
        operator: BinOp,
        sides: [Code; 2],
        are_shed: [bool; 2],
    },
    Record(Vec<(Ident, Code)>),
    /// A call of a plain or curried function, with the item among its arguments.
    Call(Expr, Vec<Code>),
    Callee(Box<Callee>),
    Field(Field),
    /// The lent item, as a key or a part of one.
    Itself(Use),
    /// A part of a hashed key that is not a field.
    Computed(Code),
    Pipeline(Pipeline),
    Argument(Argument),
    /// A function that an aggregate lends the items to.
    OfItem(Argument),
    /// A call with a function of the item, and aggregates whose items are what that finds.
    OfFound {
        callee: Expr,
        finder: Box<Argument>,
        aggregates: Code,
    },
}

/// Steps from `_` or from a call, to a place that is copied, borrowed, moved or cloned as its types allow.
pub struct Field {
    pub root: Root,
    pub steps: Vec<Step>,
    pub purpose: Purpose,
    pub used: Use,
}

impl Field {
    pub fn has_index(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Index(..)))
    }

    /// Another field of the item may have been moved, so this one is moved too, to be lent from there.
    pub fn may_be_slotted(&self) -> bool {
        matches!(
            (&self.root, self.purpose, &self.steps[..]),
            (Root::Item(Access::Read | Access::Mixed), Purpose::Argument { can_move: true }, [Step::Member(..)])
        )
    }
}

pub enum Root {
    Item(Access),
    Call(Code),
}

/// How the function has its item.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Lent,
    /// It is given, and used once.
    Alone,
    /// It is given, and only its fields are used, by operators or as results.
    Read,
    /// It is given, and used in any other ways.
    Mixed,
}

/// Where a field stands. It can move unless another part of the function needs it.
#[derive(Clone, Copy)]
pub enum Purpose {
    Result { can_move: bool },
    Head { can_move: bool },
    Argument { can_move: bool },
}

pub enum Step {
    Member(Token![.], Member),
    Index(Span, Code),
}

/// What is done with a field that can be neither copied nor moved, nor borrowed for longer than the call.
#[derive(Clone, Copy)]
pub enum Use {
    Cloned,
    Borrowed,
    /// Cloned too. But a field that can be borrowed is an `Option`, and is given as an `Option` of a reference.
    Tried,
    /// Whatever the asker of the key wants.
    Asked,
}

/// Stages whose callees are swapped for twins, provided that all the names are ours and the rule takes the value.
pub struct Run {
    pub rule: &'static str,
    /// The rule changes nothing, and only gives these words as a warning if it takes the value.
    pub warning: Option<&'static str>,
    pub names: Vec<(Ident, Expr)>,
    pub stages: Vec<Stage>,
}

/// A callee's part in a [`Run`].
pub struct Verdict {
    /// The variable that says whether the run applies.
    pub variable: Ident,
    /// Otherwise the callee only has to be ours.
    pub is_swapped: bool,
    /// The callee may be a closure that is used again.
    pub is_borrowed: bool,
}
