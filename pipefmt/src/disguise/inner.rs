//! The stand-ins for what is inside a head or a stage.
//!
//! | Written | Stand-in | So that it is laid out as |
//! | --- | --- | --- |
//! | `a \|> f` | `a \|\| f` | a chain of operators |
//! | `.method()` | `_.method()` | a method call |
//! | `move _ + n` | `&mut _ + n` | any argument |
//! | `{ a: 1, _.b }` | `R { a: 1, zzz }` | the literal of a struct |

use super::swap::{Absorbs, Swap};
use crate::syntax::lists::{Element, closure_body, elements, is_named, is_record, parts};
use crate::syntax::tokens::{Kind, Token, ends_with_macro_name, expects_operand, has_arrow};

/// Swaps, in the order in which those at one place are to be applied.
#[derive(Default)]
pub struct Swaps(pub Vec<Swap>);

impl Swaps {
    pub fn push(&mut self, swap: Swap) {
        self.0.push(swap);
    }

    /// Tokens with no `|>` of their own.
    pub fn expression(&mut self, tokens: &[Token]) {
        for (index, token) in tokens.iter().enumerate() {
            let (before, onward) = tokens.split_at(index);
            let moves_argument =
                || closure_body(onward).is_none() && !before.last().is_some_and(|last| last.is("async"));
            if token.is(".") && expects_operand(before) {
                self.push(Swap::before(token, "_"));
            } else if token.is("move") && moves_argument() {
                self.push(Swap::new(token.span.clone(), "&mut ", "move ").absorbing(Absorbs::SpaceAfter));
            } else if ends_with_macro_name(before) {
                // Its input may mean anything. If it is `pipe!`, it has a disguise of its own.
            } else if is_record(before, token) {
                self.record(token);
            } else {
                elements(&token.contents).iter().for_each(|element| self.element(element.tokens));
            }
        }
    }

    fn element(&mut self, tokens: &[Token]) {
        if !has_arrow(tokens) {
            return self.expression(tokens);
        }
        for (index, Element { tokens: part, separator: arrow }) in parts(tokens).into_iter().enumerate() {
            if index > 0 {
                self.keep_braces(part, arrow.is_some());
                self.operand(part, arrow.is_some());
            } else {
                if part.last().is_some_and(Token::is_braced) {
                    self.keep_from_ending_statement(part);
                }
                // A closure that comes first runs to the end, as its stand-in does.
                self.operand(part, false);
            }
            self.0.extend(arrow.map(|arrow| Swap::of(arrow, "||")));
        }
    }

    /// A part that stands beside `||`. Closures and ranges bind less tightly, and would take in their neighbours.
    pub fn operand(&mut self, part: &[Token], ends_closure: bool) {
        if let ([first, .., last], true) = (part, ends_closure && closure_body(part).is_some()) {
            self.push(Swap::before(first, "("));
            self.expression(part);
            return self.push(Swap::after(last, ")"));
        }
        self.expression(part);
        for (index, range) in part.iter().enumerate().filter(|(_, token)| token.is("..") || token.is("..=")) {
            self.push(match (expects_operand(&part[..index]), index + 1 == part.len()) {
                (true, true) => Swap::of(range, "__"),
                (true, false) => Swap::of(range, "-".repeat(range.text.len())),
                (false, true) => Swap::of(range, "??"),
                (false, false) => Swap::of(range, " + ").absorbing(Absorbs::SpaceAround),
            });
        }
    }

    /// rustfmt drops the braces of a closure's body, unless an operator stands before them. In a stage they can say
    /// where the closure ends: before a `|>` of its own, or before later stages that it might otherwise take in.
    pub fn keep_braces(&mut self, stage: &[Token], may_take_later_stages: bool) {
        if let Some([body]) = closure_body(stage)
            && body.is_braced()
            && (has_arrow(&body.contents) || may_take_later_stages && may_lend(&body.contents))
        {
            self.push(Swap::before(body, "*"));
        }
    }

    /// A statement that starts with a block ends with it, unless an operator comes first.
    pub fn keep_from_ending_statement(&mut self, part: &[Token]) {
        if let [first, ..] = part
            && (first.is_braced() || ["const", "for", "if", "loop", "match", "unsafe", "while"].contains(&first.text))
        {
            self.push(Swap::before(first, "-"));
        }
    }

    fn record(&mut self, braces: &Token) {
        self.push(Swap::before(braces, "R ").absorbing(Absorbs::SpaceAfter));
        let fields = elements(&braces.contents);
        for Element { tokens: field, separator } in &fields {
            let Some(first) = field.first().filter(|_| !is_named(field)) else {
                self.element(field);
                continue;
            };
            let needed_comma = separator.filter(|_| fields.len() == 1);
            let is_path = field.iter().all(|token| matches!(token.kind, Kind::Word | Kind::Literal) || token.is("."));
            if needed_comma.is_some() || !is_path {
                self.push(Swap::before(first, "z: ").absorbing(Absorbs::SpaceAfter));
                self.element(field);
                self.0.extend(needed_comma.map(|comma| Swap::of(comma, "?").absorbing(Absorbs::CommaAfter)));
            } else if field.len() > 1 {
                self.push(Swap::name_for(field));
            }
        }
    }
}

/// Whether a closure's body may be a reference or a place. In an argument, such a closure takes in the later stages.
fn may_lend(body: &[Token]) -> bool {
    match body {
        [Token { text: "&" | "*", .. }, ..] | [.., Token { text: ".", .. }, _] => true,
        [.., last] => last.text.starts_with('[') || body.len() == 1 && last.text.starts_with('('),
        [] => false,
    }
}
