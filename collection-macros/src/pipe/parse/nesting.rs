//! Reads back the markers in what `syn` has parsed, and leaves the forms of [`nested`].
//!
//! A head reaches as far to the left as that of an assignment does, so `return`, `+=` and a closure's body each take
//! the whole pipeline. A stage ends at the next `|>`.
//!
//! ```text
//! n += a |> f |> g    n += __pipeline(a, f, g)
//! ```

use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Error, Expr, ExprBinary, ExprClosure, Member, Pat, ReturnType, Stmt};

use super::MISSING_STAGE;
use super::markers::{MISSING, OPERAND, THEN};
use crate::syntax::expression::{body_of, bound_names, enclosing_place, is_compound_assignment, start_of};
use crate::syntax::nested::{self, MOVE, PIPELINE};
use crate::syntax::tokens::{is_punct, mentions};

pub fn gathered(mut expression: Expr) -> Expr {
    Gather.visit_expr_mut(&mut expression);
    expression
}

struct Gather;

impl VisitMut for Gather {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Some(mut rest) = cut_after_head(expression) {
            let mut parts = vec![take(expression)];
            while let Some(later) = cut_after_stage(&mut rest) {
                parts.push(std::mem::replace(&mut rest, later));
            }
            parts.push(rest);
            parts.iter_mut().for_each(|part| self.visit_expr_mut(part));
            *expression = if parts.iter().any(has_let) { as_condition(parts) } else { joined(parts) };
            return;
        }
        visit_mut::visit_expr_mut(self, expression);
        if let Some(moved) = after_marker(expression, MOVE) {
            *expression = nested::call(MOVE, vec![moved]);
        }
        *expression = match take(expression) {
            Expr::Field(field) if matches!(&field.member, Member::Named(name) if name == OPERAND) => *field.base,
            Expr::Paren(inner) if matches!(&*inner.expr, Expr::Struct(record) if nested::is_record(record)) => {
                *inner.expr
            }
            missing if nested::is_name(&missing, MISSING) => {
                Expr::Verbatim(Error::new(start_of(&missing), MISSING_STAGE).into_compile_error())
            }
            other => other,
        };
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        for index in (1..block.stmts.len()).rev() {
            if let Some(product) = as_product(&block.stmts[index - 1], &block.stmts[index]) {
                block.stmts.splice(index - 1..=index, [product]);
            }
        }
        visit_mut::visit_block_mut(self, block);
    }
}

fn take(expression: &mut Expr) -> Expr {
    std::mem::replace(expression, Expr::PLACEHOLDER)
}

/// Takes the body out of a closure that is the marker `name`.
fn after_marker(expression: &mut Expr, name: &str) -> Option<Expr> {
    let Expr::Closure(closure) = expression else { return None };
    matches!(closure.inputs.first()?, Pat::Ident(parameter) if parameter.ident == name).then(|| take(&mut closure.body))
}

/// If the expression is a pipeline, leaves its head and gives all that follows the first `|>`.
fn cut_after_head(expression: &mut Expr) -> Option<Expr> {
    match expression {
        Expr::Binary(ExprBinary { left, op: BinOp::Or(_), right, .. }) => {
            let rest = after_marker(right, THEN)?;
            *expression = take(left);
            Some(rest)
        }
        Expr::Range(range) => {
            let end = range.end.as_mut()?;
            cut_after_head(end).or_else(|| after_marker(range.end.as_mut()?, THEN).inspect(|_| range.end = None))
        }
        _ => None,
    }
}

/// The same for a stage, which ends at a `|>` that Rust would give to its last operand.
fn cut_after_stage(stage: &mut Expr) -> Option<Expr> {
    cut_after_head(stage).or_else(|| match stage {
        Expr::Assign(syn::ExprAssign { right: last, .. })
        | Expr::Binary(ExprBinary { right: last, .. })
        | Expr::Closure(ExprClosure { body: last, .. })
        | Expr::Reference(syn::ExprReference { expr: last, .. })
        | Expr::Break(syn::ExprBreak { expr: Some(last), .. })
        | Expr::Return(syn::ExprReturn { expr: Some(last), .. }) => cut_after_stage(last),
        _ => None,
    })
}

/// One part as it is, or the pipeline of several. A closure's body runs to the end of the last.
fn joined(mut parts: Vec<Expr>) -> Expr {
    let takes_rest = |index: &usize| match &parts[*index] {
        Expr::Closure(closure) if matches!(closure.output, ReturnType::Default) => {
            *index == 0 || needs_its_body(closure, &parts[index + 1..])
        }
        _ => false,
    };
    if let Some(index) = (0..parts.len() - 1).find(takes_rest) {
        let rest = parts.split_off(index + 1);
        if let Expr::Closure(closure) = &mut parts[index] {
            *closure.body = joined([body_of(closure).clone()].into_iter().chain(rest).collect());
        }
    }
    if parts.len() == 1 { parts.remove(0) } else { nested::call(PIPELINE, parts) }
}

/// Whether the stages after a closure that is itself a stage need its parameter. If not, they mean the same outside
/// it, and there a `?` still leaves the function around them.
fn needs_its_body(closure: &ExprClosure, later: &[Expr]) -> bool {
    let body = body_of(closure);
    let lends = matches!(body, Expr::Reference(_)) || enclosing_place(body).is_some();
    let has_suffix = later.iter().any(|stage| matches!(stage, Expr::Try(_) | Expr::Await(_)));
    let mut parameters = closure.inputs.iter().flat_map(bound_names);
    lends && !has_suffix || parameters.any(|name| mentions(quote!(#(#later)*), &name))
}

fn has_let(condition: &Expr) -> bool {
    match condition {
        Expr::Binary(ExprBinary { left, op: BinOp::And(_), right, .. }) => has_let(left) || has_let(right),
        other => matches!(other, Expr::Let(_)),
    }
}

/// A `let` cannot be piped. So in a condition that has one, a pipeline starts after its `=`, and ends at `&&`.
fn as_condition(parts: Vec<Expr>) -> Expr {
    let mut operands = Vec::<Vec<Expr>>::new();
    for part in parts {
        let mut own = operands_of_and(part).into_iter();
        if let Some(pipeline) = operands.last_mut() {
            pipeline.extend(own.next());
        }
        operands.extend(own.map(|operand| vec![operand]));
    }
    let operand = |mut parts: Vec<Expr>| match take(&mut parts[0]) {
        Expr::Let(mut test) => {
            parts[0] = *test.expr;
            test.expr = Box::new(joined(parts));
            Expr::Let(test)
        }
        head => {
            parts[0] = head;
            joined(parts)
        }
    };
    let and = |left: Expr, right: Expr| {
        let op = BinOp::And(syn::Token![&&](start_of(&right)));
        Expr::Binary(ExprBinary { attrs: Vec::new(), left: Box::new(left), op, right: Box::new(right) })
    };
    operands.into_iter().map(operand).reduce(and).unwrap_or(Expr::PLACEHOLDER)
}

fn operands_of_and(condition: Expr) -> Vec<Expr> {
    match condition {
        Expr::Binary(ExprBinary { left, op: BinOp::And(_), right, .. }) => {
            operands_of_and(*left).into_iter().chain([*right]).collect()
        }
        other => vec![other],
    }
}

/// Rust reads `if a { 1 } else { 2 } * b |> f` as two statements, of which the first could not compile.
fn as_product(first: &Stmt, second: &Stmt) -> Option<Stmt> {
    let (Stmt::Expr(factor, None), Stmt::Expr(rest, semicolon)) = (first, second) else { return None };
    let is_product = has_value(factor)
        && is_punct(quote!(#rest).into_iter().next().as_ref(), '*')
        && cut_after_head(&mut rest.clone()).is_some();
    is_product.then(|| syn::parse2(quote!((#factor) #rest)).ok()).flatten().map(|head| Stmt::Expr(head, *semicolon))
}

/// Whether an expression at the end of a block may be anything but `()`.
fn has_value(expression: &Expr) -> bool {
    let ends_in_value = |block: &Block| matches!(block.stmts.last(), Some(Stmt::Expr(last, None)) if has_value(last));
    match expression {
        Expr::Block(syn::ExprBlock { block, .. }) => ends_in_value(block),
        Expr::If(choice) => {
            choice.else_branch.as_ref().is_some_and(|(_, other)| ends_in_value(&choice.then_branch) || has_value(other))
        }
        Expr::Match(choice) => choice.arms.iter().any(|arm| has_value(&arm.body)),
        Expr::Binary(binary) => !is_compound_assignment(binary.op),
        other => !matches!(other, Expr::Assign(_) | Expr::ForLoop(_) | Expr::While(_) | Expr::Loop(_)),
    }
}
