//! Sorts the arguments that stand where an operation takes a function, and fits items to parameters.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, Ident, Pat};

use super::placeholder;
use super::table::{self, Entry, Role};
use crate::runtime::{Runtime, local, site};
use crate::syntax::application::{Application, MAX_ARITY};
use crate::syntax::expression::{as_identifier, is_lowercase, last_name, macro_name};

pub enum Function {
    /// A closure, an expression with `_` in it, a block, or what cannot be a function.
    AsWritten(Expr),
    /// The path of a function. It is named anew for each item, so a generic one can take a short borrow.
    Item(Expr),
    /// Something to evaluate once and hold. It may prove not to be a function.
    Value(Expr),
    /// A call that is complete and gives the function, or that the item completes.
    Call(Application),
    /// One of our operations or combinators, which the item completes. Its own functions are fitted in turn.
    Known(Application, Entry),
}

impl Function {
    /// A combinator passes its functions one type of value, so there a closure that names its type is fitted too.
    pub fn of(argument: Expr, role: Role, in_combinator: bool) -> Self {
        match &argument {
            Expr::Paren(parenthesized) => Self::of((*parenthesized.expr).clone(), role, in_combinator),
            Expr::Closure(closure)
                if in_combinator && closure.inputs.iter().any(|input| matches!(input, Pat::Type(_))) =>
            {
                Self::Value(argument)
            }
            Expr::Call(_) => Self::of_call(argument, role),
            _ if stays_in_place(&argument) => Self::AsWritten(argument),
            _ if is_item(&argument, role) => Self::Item(argument),
            Expr::Block(block) => match block.block.stmts.as_slice() {
                // The braces would be reported as unused.
                [syn::Stmt::Expr(inner, None)] if block.label.is_none() => Self::AsWritten(inner.clone()),
                _ => Self::AsWritten(argument),
            },
            _ => Self::Value(argument),
        }
    }

    fn of_call(argument: Expr, role: Role) -> Self {
        let call = Application::of(argument.clone());
        let entry = call
            .name()
            .and_then(|name| table::find(&name.to_string(), call.arguments.len()))
            .filter(|entry| entry.values() == role.items() && completes(&call, *entry, role));
        match entry {
            Some(entry) => Self::Known(call, entry),
            None if placeholder::count(&argument) > 0 => Self::AsWritten(argument),
            None if table::is_complete_and_checked(&call.callee) => Self::Value(argument),
            None if (1..=MAX_ARITY).contains(&call.arguments.len()) && call.has_named_callee() => Self::Call(call),
            None => Self::Value(argument),
        }
    }
}

/// Whether the item is the value that `call` lacks. It is not if a `_` among the plain arguments claims it.
fn completes(call: &Application, entry: Entry, role: Role) -> bool {
    if !entry.takes_functions() {
        // The name may be the user's, and then to repeat the call must cost no clone.
        return role.lends() && call.arguments.iter().all(is_literal);
    }
    call.arguments.iter().zip(entry.roles).all(|(argument, role)| {
        !placeholder::is_alone(argument) && (*role != Role::Value || placeholder::count(argument) == 0)
    })
}

/// A path of one plain name could be a variable, which must be moved or borrowed just once.
fn is_item(argument: &Expr, role: Role) -> bool {
    match as_identifier(argument) {
        Some(name) => role.lends() && table::find(&name.to_string(), 0).is_some(),
        None => last_name(argument).is_some_and(is_lowercase),
    }
}

/// A closure must stand at the call to have its types inferred, and neither it nor a literal has effects to order.
pub fn stays_in_place(argument: &Expr) -> bool {
    is_closure(argument) || is_literal(argument) || placeholder::count(argument) > 0
}

pub fn is_closure(argument: &Expr) -> bool {
    match argument {
        Expr::Macro(call) => macro_name(&call.mac) == "pipe",
        other => matches!(other, Expr::Closure(_)),
    }
}

/// Whether the expression has no effect and reads no variable, so that it can be written anywhere.
pub fn is_literal(expression: &Expr) -> bool {
    match expression {
        Expr::Lit(_) => true,
        Expr::Unary(syn::ExprUnary { expr, .. }) | Expr::Reference(syn::ExprReference { expr, .. }) => is_literal(expr),
        Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }) => {
            elems.iter().all(is_literal)
        }
        _ => false,
    }
}

/// Where the runtime's ladder of conversions starts.
#[derive(Clone, Copy)]
pub enum Fit {
    Given,
    Shed,
}

impl Fit {
    pub fn of(role: Role) -> Self {
        if role.lends() { Self::Shed } else { Self::Given }
    }
}

/// A closure of the items that a function in `role` gets. `body` is given them, fitted to where it puts them.
pub fn fitted_closure(
    runtime: &Runtime,
    role: Role,
    fit: Fit,
    span: Span,
    body: impl FnOnce(Vec<TokenStream>) -> TokenStream,
) -> TokenStream {
    let items: Vec<Ident> = (0..role.items()).map(|index| local(format_args!("item{index}"), span)).collect();
    let mut slots = Slots::default();
    let body = body(items.iter().map(|item| slots.fit(runtime, fit, item)).collect());
    quote_spanned!(site(span)=> |#(#items),*| { #slots #body })
}

/// The variables in which fitted items wait to be passed. They are declared at the top of the closure.
#[derive(Default)]
pub struct Slots(Vec<Ident>);

impl Slots {
    /// An argument that is `item`, converted to the type that the call expects.
    pub fn fit(&mut self, runtime: &Runtime, fit: Fit, item: &Ident) -> TokenStream {
        let span = item.span();
        let (private, probe) = (runtime.private(span), local("probe", span));
        let slot = local(format_args!("slot{}", self.0.len()), span);
        let start = Ident::new(if matches!(fit, Fit::Shed) { "shed" } else { "given" }, site(span));
        self.0.push(slot.clone());
        quote_spanned!(site(span)=> {
            let #probe = #private::fit::#start(&#item);
            if false { #probe.expected() } else { #slot = #probe.pick(#item); #slot.get() }
        })
    }
}

impl ToTokens for Slots {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().map(|slot| quote_spanned!(slot.span()=> let mut #slot;)));
    }
}
