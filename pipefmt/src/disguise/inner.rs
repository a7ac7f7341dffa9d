//! The stand-ins for what is inside a head or a stage.
//!
//! | Written | Stand-in | So that it is laid out as |
//! | --- | --- | --- |
//! | `a \|> f` | `a \|\| f` | a chain of operators |
//! | `if let A = a \|> f` | `if let A = a >> f` | the same, where Rust allows no `\|\|` |
//! | `.method()` | `_.method()` | a method call |
//! | `0.._`, `return _` | `0..z`, `return z` | any name |
//! | `move _ + n` | `&mut _ + n` | any argument |
//! | `{ a: 1, _.b }` | `R { a: 1, zzz }` | the literal of a struct |

use super::swap::{Absorbs, Swap};
use crate::syntax::grammar::{clauses, own_tokens, piped_expressions, starts_with_piped_block};
use crate::syntax::lists::{Element, closure_body, elements, is_import, is_named, is_record};
use crate::syntax::tokens::{ARROW, Kind, Token, ends_with_macro_name, expects_operand, has_arrow};

/// Swaps, in the order in which those at one place are to be applied.
#[derive(Default)]
pub struct Swaps(pub Vec<Swap>);

impl Swaps {
    pub fn push(&mut self, swap: Swap) {
        self.0.push(swap);
    }

    /// Everything but the pipelines that these tokens make up themselves.
    pub fn expression(&mut self, tokens: &[Token]) {
        for (index, token) in tokens.iter().enumerate() {
            let (before, onward) = tokens.split_at(index);
            let moves_argument =
                || closure_body(onward).is_none() && !before.last().is_some_and(|last| last.is("async"));
            if token.is(".") && expects_operand(before) {
                self.push(Swap::before(token, "_"));
            } else if token.is("_") && may_end_expression(before) {
                self.push(Swap::of(token, "z"));
            } else if token.is("move") && moves_argument() {
                self.push(Swap::new(token.span.clone(), "&mut ", "move ").absorbing(Absorbs::SpaceAfter));
            } else if ends_with_macro_name(before) || is_import(before, token) {
                // A macro's input may mean anything. If it is `pipe!`, it has a disguise of its own.
            } else if is_record(before, token) {
                self.record(token);
            } else {
                self.contents(&token.contents);
            }
        }
    }

    fn contents(&mut self, tokens: &[Token]) {
        for place in piped_expressions(tokens) {
            // Rust allows no `||` in the value of a `let … else`.
            let precedes_else = tokens.get(place.end).is_some_and(|next| next.is("else"));
            if precedes_else {
                self.parenthesize(&tokens[place.clone()]);
            }
            self.pipelines(&tokens[place]);
        }
        self.expression(tokens);
    }

    /// The pipeline that an expression may be, and those in its clauses.
    fn pipelines(&mut self, tokens: &[Token]) {
        if !has_arrow(tokens) {
            return;
        }
        let places_of = |text| own_tokens(tokens).filter(move |(_, token)| token.is(text)).map(|(index, _)| index);
        let operator = if places_of("let").next().is_some() { ">>" } else { "||" };
        if operator != "||" {
            let alternatives = places_of("||").filter(|index| !expects_operand(&tokens[..*index]));
            self.0.extend(alternatives.map(|index| Swap::of(&tokens[index], operator)));
        }
        let arrows = Vec::from_iter(places_of(ARROW));
        if let Some(first) = arrows.first() {
            self.head(tokens, *first);
        }
        for (index, arrow) in arrows.iter().enumerate() {
            let next = arrows.get(index + 1);
            let stage = &tokens[arrow + 1..*next.unwrap_or(&tokens.len())];
            self.push(Swap::of(&tokens[*arrow], operator));
            self.keep_braces(stage, |body| own_tokens(body).any(|(_, token)| token.is(ARROW)));
            self.operand(stage, next.is_some());
        }
        clauses(tokens).into_iter().for_each(|clause| self.pipelines(&tokens[clause]));
    }

    /// A closure here takes the whole pipeline, as its stand-in does. rustfmt may put its body in braces, so a statement
    /// can start after its parameters too.
    fn head(&mut self, pipeline: &[Token], length: usize) {
        let head = &pipeline[..length];
        let bodies = own_tokens(head).filter(|(_, token)| is_bar(token)).map(|(index, _)| index + 1);
        for start in [0].into_iter().chain(bodies).filter(|start| starts_with_piped_block(&pipeline[*start..])) {
            self.keep_from_ending_statement(&pipeline[start]);
        }
        self.ranges(head);
    }

    /// A part that stands beside `||`. Closures and ranges bind less tightly, and would take in their neighbours.
    pub fn operand(&mut self, part: &[Token], precedes_stage: bool) {
        if !has_closure(part) {
            self.ranges(part);
        } else if precedes_stage {
            self.parenthesize(part);
        }
    }

    fn ranges(&mut self, part: &[Token]) {
        for (index, range) in own_tokens(part).filter(|(_, token)| token.is("..") || token.is("..=")) {
            self.push(match (expects_operand(&part[..index]), index + 1 == part.len()) {
                (true, true) => Swap::of(range, "__"),
                (true, false) => Swap::of(range, "-".repeat(range.text.len())),
                (false, true) => Swap::of(range, "??"),
                (false, false) => Swap::of(range, " + ").absorbing(Absorbs::SpaceAround),
            });
        }
    }

    fn parenthesize(&mut self, part: &[Token]) {
        self.0.extend(part.first().map(|first| Swap::before(first, "(")));
        self.0.extend(part.last().map(|last| Swap::after(last, ")")));
    }

    /// rustfmt drops the braces of a closure's body, unless an operator stands before them. A stage would then end at
    /// a `|>` that was in them, if the body `has_end`.
    pub fn keep_braces(&mut self, stage: &[Token], has_end: fn(&[Token]) -> bool) {
        self.0.extend(braced_body(stage).filter(|body| shields(body, has_end)).map(|body| Swap::before(body, "*")));
    }

    /// A statement that starts with a block ends with it, unless an operator comes first.
    pub fn keep_from_ending_statement(&mut self, first: &Token) {
        self.push(Swap::before(first, "-"));
    }

    fn record(&mut self, braces: &Token) {
        self.push(Swap::before(braces, "R ").absorbing(Absorbs::SpaceAfter));
        let fields = elements(&braces.contents);
        for Element { tokens: field, separator } in &fields {
            let Some(first) = field.first().filter(|_| !is_named(field)) else {
                self.contents(field);
                continue;
            };
            let needed_comma = separator.filter(|_| fields.len() == 1);
            let is_path = field.iter().all(|token| matches!(token.kind, Kind::Word | Kind::Literal) || token.is("."));
            if needed_comma.is_some() || !is_path {
                self.push(Swap::before(first, "z: ").absorbing(Absorbs::SpaceAfter));
                self.contents(field);
                self.0.extend(needed_comma.map(|comma| Swap::of(comma, "?").absorbing(Absorbs::CommaAfter)));
            } else if field.len() > 1 {
                self.push(Swap::name_for(field));
            }
        }
    }
}

/// Where an operand may be left out, rustfmt does not take `_` for one.
fn may_end_expression(before: &[Token]) -> bool {
    matches!(
        before,
        [.., Token { text: ".." | "..=" | "break" | "return", .. }]
            | [.., Token { text: "break", .. }, Token { text: "'", .. }, _]
    )
}

fn is_bar(token: &Token) -> bool {
    token.is("|") || token.is("||")
}

fn has_closure(part: &[Token]) -> bool {
    own_tokens(part).any(|(index, token)| is_bar(token) && expects_operand(&part[..index]))
}

/// That of a closure with which the tokens end.
fn braced_body<'t>(tokens: &'t [Token<'t>]) -> Option<&'t Token<'t>> {
    let [.., bar, body] = tokens else { return None };
    (is_bar(bar) && body.is_braced()).then_some(body)
}

/// Whether `test` holds for what is in these braces, or in those within them that rustfmt may drop too.
fn shields(braces: &Token, test: fn(&[Token]) -> bool) -> bool {
    match &braces.contents[..] {
        [only] => only.is_braced() && shields(only, test),
        contents => test(contents) || braced_body(contents).is_some_and(|body| shields(body, test)),
    }
}
