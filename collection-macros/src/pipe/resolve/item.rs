//! Puts a hole wherever the body of one function means its item, or a field of it.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Expr, ExprBinary, ExprCall, UnOp};

use super::captures::Captures;
use super::comparisons::{self, Comparison};
use super::paths::{self, Path, is_field, is_field_of_call};
use super::{Resolver, effects};
use crate::pipe::table::{Key, Role};
use crate::pipe::tree::{Access, Asked, Code, Effect, Field, Hole, Purpose, Root, Step, Use};
use crate::syntax::application::MAX_ARITY;
use crate::syntax::expression::{enclosing_place, is_variable_or_item, start_of};
use crate::syntax::placeholder::{self, Place, Substitute};
use crate::syntax::temporaries::may_leave_temporary;

pub struct Item<'a> {
    resolver: &'a mut Resolver,
    captures: Captures,
    paths: Vec<Path>,
    access: Access,
    /// What becomes of a field that is given to the literal of a struct. In a key, the struct may have to own it.
    in_struct: Use,
}

impl<'a> Item<'a> {
    pub fn new(resolver: &'a mut Resolver, captures: Captures, body: &Expr, role: Role) -> Self {
        let in_struct = match (role, body) {
            (Role::Keyed(_), Expr::Struct(_)) => Use::Cloned,
            (Role::Keyed(_), _) => Use::Owned,
            _ => Use::Borrowed,
        };
        let paths = paths::paths_from_item(body);
        let mut body = body.clone();
        let parts = paths::parts(&mut body, true);
        let is_plain = parts.iter().all(|part| effects::of(part) != Effect::Any);
        let access = match paths.len() {
            _ if role.lends() => Access::Lent,
            1 if parts.len() == 1 => Access::Alone,
            _ if (is_plain || paths.len() == 1) && paths.iter().all(|path| !path.is_empty()) => Access::Read,
            _ => Access::Mixed,
        };
        Self { resolver, captures, paths, access, in_struct }
    }

    /// Resolves the whole body of a function in `role`, and says in which form it is a key.
    pub fn result(&mut self, body: &mut Expr, role: Role) -> Option<Asked> {
        if role == Role::Lend {
            placeholder::substitute(body, self);
            return None;
        }
        let key = if let Role::Keyed(key) = role { Some(key) } else { None };
        let is_whole_option = role == Role::Try && (is_field(body) || is_field_of_call(body));
        let mut parts = paths::parts(body, key != Some(Key::Hashed));
        let is_field = |part: &Expr| is_field(part) || key.is_some() && placeholder::is_bare(part);
        let has_field = parts.iter().any(|part| is_field(part));
        let is_computed = parts.iter().any(|part| !is_field(part) && may_borrow(part));
        let asked = match key {
            Some(Key::Compared) if has_field || is_computed => Some(Asked::Compared { has_field, is_computed }),
            Some(Key::Hashed) if has_field => Some(Asked::Hashed),
            _ => None,
        };
        let kept = if is_whole_option { Use::Tried } else { Use::Cloned };
        let used = if asked.is_some() { Use::Asked } else { kept };
        for index in 0..parts.len() {
            let can_move = !parts[index + 1..].iter().any(|later| paths::overlaps(parts[index], later));
            let (span, part) = (start_of(parts[index]), &mut *parts[index]);
            if key.is_some() && placeholder::is_bare(part) {
                *part = self.resolver.hole(Hole::Itself(used), span);
                continue;
            }
            if is_field(part) {
                *part = self.field(part, Purpose::Result { can_move }, used);
                continue;
            }
            if is_field_of_call(part) && has_plain_steps(part) {
                *part = self.field(part, Purpose::Result { can_move: true }, kept);
            } else if key == Some(Key::Hashed) && paths::is_wrapper(part, true) {
                // What a hashed key wraps in another type is made for each item.
                self.result(part, Role::Keyed(Key::Kept));
            } else {
                placeholder::substitute(part, self);
            }
            if let Some(Asked::Hashed) = asked {
                let code = self.resolver.code(part.clone());
                *part = self.resolver.hole(Hole::Computed(code), span);
            }
        }
        asked
    }

    fn is_needed_again(&self, field: &Expr) -> bool {
        let path = paths::path_of(field);
        self.paths.iter().filter(|other| paths::share_a_place(&path, other)).count() > 1
    }

    fn field(&mut self, mut place: &Expr, purpose: Purpose, used: Use) -> Expr {
        let mut steps = Vec::new();
        loop {
            place = match place {
                Expr::Field(field) => {
                    steps.push(Step::Member(field.dot_token, field.member.clone()));
                    &field.base
                }
                Expr::Index(indexed) => {
                    let index = self.resolved(&indexed.index);
                    steps.push(Step::Index(indexed.bracket_token.span.join(), index));
                    &indexed.expr
                }
                Expr::Paren(parenthesized) => &parenthesized.expr,
                _ => break,
            };
        }
        steps.reverse();
        let root = match place {
            Expr::Infer(_) => Root::Item(self.access),
            call => Root::Call(self.resolved(call)),
        };
        self.resolver.hole(Hole::Field(Field { root, steps, purpose, used }), start_of(place))
    }

    fn resolved(&mut self, expression: &Expr) -> Code {
        let mut expression = expression.clone();
        placeholder::substitute(&mut expression, self);
        self.resolver.code(expression)
    }

    fn hole_beside_operator(&mut self, hole: Hole, span: Span) -> Expr {
        Expr::Verbatim(Place::Operand.as_the_users(&self.resolver.hole(hole, span), span))
    }
}

impl Substitute for Item<'_> {
    fn placeholder(&mut self, place: Place, span: Span) -> TokenStream {
        let hole = self.resolver.hole(Hole::Item { place, is_repeated: self.paths.len() > 1 }, span);
        place.as_the_users(&hole, span)
    }

    /// A pipeline only reads its head, so a field that cannot be moved is borrowed.
    fn head(&mut self, head: &Expr) -> Option<Expr> {
        let purpose = Purpose::Head { can_move: is_field(head) && !self.is_needed_again(head) };
        is_field(head).then(|| self.field(head, purpose, Use::Borrowed))
    }

    fn argument(&mut self, argument: &Expr, is_in_struct: bool) -> Option<Expr> {
        if !(is_field(argument) || is_field_of_call(argument)) || !has_plain_steps(argument) {
            return None;
        }
        let used = if is_in_struct { self.in_struct } else { Use::Borrowed };
        let can_move = is_field(argument) && !self.is_needed_again(argument);
        Some(self.field(argument, Purpose::Argument { can_move }, used))
    }

    fn comparison(&mut self, written: &ExprBinary, resolved: &mut ExprBinary) -> Option<Expr> {
        let Comparison { sheds, may_be_text } = comparisons::read(written, &self.captures);
        let span = start_of(written);
        if may_be_text {
            let sides = [&resolved.left, &resolved.right].map(|side| self.resolver.code((**side).clone()));
            let are_shed = [&written.left, &written.right].map(|side| sheds && !comparisons::is_text(side));
            return Some(self.resolver.hole(Hole::TextComparison { operator: written.op, sides, are_shed }, span));
        }
        for (written, side) in [(&written.left, &mut *resolved.left), (&written.right, &mut *resolved.right)] {
            if sheds && !comparisons::is_scalar(side) {
                let code = self.resolver.code(side.clone());
                *side = self.hole_beside_operator(Hole::Comparand(code), start_of(written));
            }
        }
        None
    }

    /// Lets `affine(_, 10, 5)` call a curried function.
    fn call(&mut self, call: &ExprCall) -> Option<TokenStream> {
        if !is_variable_or_item(&call.func) || !(2..=MAX_ARITY).contains(&call.args.len()) {
            return None;
        }
        let arguments = call.args.iter().map(|argument| self.resolver.code(argument.clone())).collect();
        let hole = Hole::Call((*call.func).clone(), arguments);
        Some(self.resolver.hole(hole, start_of(&call.func)).into_token_stream())
    }
}

/// What an operator or a cast gives is a value of its own.
fn may_borrow(expression: &Expr) -> bool {
    match expression {
        Expr::Binary(_) | Expr::Cast(_) | Expr::Lit(_) => false,
        Expr::Unary(unary) => matches!(unary.op, UnOp::Deref(_)),
        _ => true,
    }
}

/// An index of the item is evaluated in a branch, where a temporary would end sooner. A range gives what cannot be passed whole.
fn has_plain_steps(field: &Expr) -> bool {
    let is_plain = |index: &Expr| !matches!(index, Expr::Range(_)) && !may_leave_temporary(index);
    !matches!(field, Expr::Index(indexed) if !is_plain(&indexed.index))
        && enclosing_place(field).is_none_or(has_plain_steps)
}
