//! Reads a pipeline into its head and stages.
//!
//! The input is first cut at each `|>`, which no Rust expression contains, so a closure stage ends there. Commas
//! do occur in expressions, so each piece is then parsed as a list.

mod braces;
pub mod markers;
mod nesting;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, ExprClosure, Result, Token, Type};

use self::markers::{chain_root, is_chain_root};
use crate::syntax::application::Application;
use crate::syntax::expression::{parse_expression, start_of};
use crate::syntax::placeholder;
use crate::syntax::salvage::{Fault, parse_or_salvage};
use crate::syntax::tokens::is_punct;

pub struct Pipeline {
    pub head: Head,
    pub stages: Vec<Stage>,
}

pub enum Head {
    Value(Expr),
    /// `_`, `_: Type`, or either after `move`: the pipeline is a closure.
    Parameter {
        capture: Option<Token![move]>,
        span: Span,
        annotation: Option<Type>,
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
    /// `f(a, b)`, `f(a)(b)` or `f(a, _)`.
    Call(Application),
    /// `.method(a).field`, with a stand-in for the value at its root.
    Chain(Expr),
    Closure(ExprClosure),
    /// An expression in which `_` is the value.
    Template(Expr),
    /// An expression that is called with the value.
    Function(Expr),
    Faulty(Fault),
}

pub fn pipeline(input: TokenStream) -> Pipeline {
    let mut parts = Parts { head: None, stages: Vec::new() };
    for piece in pieces(input) {
        parts.read(&piece);
    }
    let missing = || Head::Faulty(Error::new(Span::call_site(), MISSING_HEAD));
    Pipeline { head: parts.head.unwrap_or_else(missing), stages: parts.stages }
}

const MISSING_HEAD: &str = "a pipeline starts with a value, as in `pipe!(1..4 |> sum)`, or with `_` to make a closure";
const MISSING_STAGE: &str = "expected a stage after this `|>`; add one, or remove the `|>`";

/// The tokens between two separators.
struct Piece {
    opener: Option<TokenStream>,
    tokens: Vec<TokenTree>,
}

fn pieces(input: TokenStream) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut current = Piece { opener: None, tokens: Vec::new() };
    let mut tokens = input.into_iter().peekable();
    while let Some(token) = tokens.next() {
        if is_punct(Some(&token), '|') && is_punct(tokens.peek(), '>') {
            let opener: TokenStream = [token].into_iter().chain(tokens.next()).collect();
            pieces.push(std::mem::replace(&mut current, Piece { opener: Some(opener), tokens: Vec::new() }));
            continue;
        }
        let starts_stage = match current.tokens.last() {
            None => current.opener.is_some(),
            last => is_punct(last, ','),
        };
        if starts_stage && is_punct(Some(&token), '.') && !is_punct(tokens.peek(), '.') {
            current.tokens.push(chain_root(&token).into());
        }
        current.tokens.push(token);
    }
    pieces.push(current);
    pieces
}

struct Parts {
    head: Option<Head>,
    stages: Vec<Stage>,
}

impl Parts {
    fn read(&mut self, piece: &Piece) {
        if piece.tokens.is_empty() {
            return self.fail(match &piece.opener {
                Some(opener) => Error::new_spanned(opener, MISSING_STAGE),
                None => Error::new(Span::call_site(), MISSING_HEAD),
            });
        }
        let list = |input: ParseStream<'_>| list(input, piece.opener.is_none());
        let marked = |tokens| markers::in_groups(&Vec::from_iter(tokens), Delimiter::None).into_iter().collect();
        let (parsed, fault) = parse_or_salvage(&piece.tokens, |tokens| list.parse2(marked(tokens)));
        if let Some(Parts { head, stages }) = parsed {
            self.head = self.head.take().or(head);
            self.stages.extend(stages);
        }
        match fault {
            Some(Fault::Error(error)) => self.fail(reword(error, piece)),
            Some(fault) => self.stages.push(Stage::faulty(fault)),
            None => {}
        }
    }

    fn fail(&mut self, error: Error) {
        match self.head {
            None => self.head = Some(Head::Faulty(error)),
            Some(_) => self.stages.push(Stage::faulty(Fault::Error(error))),
        }
    }
}

/// Where a piece ends too soon, `syn` blames the whole macro call.
fn reword(error: Error, piece: &Piece) -> Error {
    let message = error.to_string();
    match (message.strip_prefix("unexpected end of input, "), piece.tokens.last()) {
        (Some(expected), Some(last)) => Error::new(last.span(), format!("this is unfinished: {expected}")),
        _ => error,
    }
}

fn list(input: ParseStream<'_>, starts_with_head: bool) -> Result<Parts> {
    let mut stages = Vec::new();
    let head = starts_with_head.then(|| head(input)).transpose()?;
    if head.is_none() {
        stages.push(stage(input)?);
    }
    while !input.is_empty() {
        input
            .parse::<Token![,]>()
            .map_err(|error| Error::new(error.span(), "expected `|>` or `,` before this stage"))?;
        if !input.is_empty() {
            stages.push(stage(input)?);
        }
    }
    Ok(Parts { head, stages })
}

fn head(input: ParseStream<'_>) -> Result<Head> {
    let capture: Option<Token![move]> = if input.peek2(Token![_]) { input.parse()? } else { None };
    if input.peek(Token![_]) && input.peek2(Token![:]) {
        let span = input.parse::<Token![_]>()?.span;
        input.parse::<Token![:]>()?;
        return Ok(Head::Parameter { capture, span, annotation: Some(input.parse()?) });
    }
    match nesting::gathered(parse_expression(input)?) {
        Expr::Infer(placeholder) => Ok(Head::Parameter { capture, span: start_of(&placeholder), annotation: None }),
        value => Ok(Head::Value(value)),
    }
}

fn stage(input: ParseStream<'_>) -> Result<Stage> {
    if input.peek(Token![,]) {
        return Err(input.error("expected a stage before this `,`; add one, or remove the `,`"));
    }
    Ok(stage_of(nesting::gathered(parse_expression(input)?)))
}

pub fn stage_of(mut expression: Expr) -> Stage {
    let first = expression.to_token_stream().into_iter().next();
    let span = first.as_ref().map_or_else(Span::call_site, TokenTree::span);
    let is_chain = matches!(&first, Some(TokenTree::Ident(name)) if is_chain_root(name));
    let mut suffixes = TokenStream::new();
    let form = loop {
        let (inner, suffix) = match expression {
            chain if is_chain => break Form::Chain(chain),
            Expr::Try(tried) => (tried.expr, tried.question_token.into_token_stream()),
            Expr::Await(syn::ExprAwait { base, dot_token, await_token, .. }) => (base, quote!(#dot_token #await_token)),
            other => break form_of(other),
        };
        (expression, suffixes) = (*inner, quote!(#suffix #suffixes));
    };
    Stage { form, suffixes, span }
}

fn form_of(expression: Expr) -> Form {
    match expression {
        Expr::Closure(closure) => Form::Closure(closure),
        Expr::Paren(parenthesized) if matches!(*parenthesized.expr, Expr::Closure(_)) => form_of(*parenthesized.expr),
        Expr::Call(call) if call.args.is_empty() && matches!(*call.func, Expr::Path(_)) => Form::Function(*call.func),
        other => match Application::of(other.clone()) {
            application if placeholder::count(&application.callee) > 0 => Form::Template(other),
            application if application.arguments.is_empty() => Form::Function(other),
            application => Form::Call(application),
        },
    }
}

impl Stage {
    pub fn is_awaited(&self) -> bool {
        self.suffixes
            .clone()
            .into_iter()
            .any(|token| matches!(token, proc_macro2::TokenTree::Ident(word) if word == "await"))
    }

    fn faulty(fault: Fault) -> Self {
        Self { span: fault.span(), form: Form::Faulty(fault), suffixes: TokenStream::new() }
    }

    /// The expressions that the user wrote in this stage.
    pub fn expressions(&self) -> Vec<Expr> {
        match &self.form {
            Form::Call(application) => application.arguments.clone(),
            Form::Closure(closure) => vec![Expr::Closure(closure.clone())],
            Form::Chain(expression) | Form::Template(expression) => vec![expression.clone()],
            Form::Function(Expr::Path(_)) | Form::Faulty(_) => Vec::new(),
            Form::Function(expression) => vec![expression.clone()],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn forms(input: TokenStream) -> Vec<&'static str> {
        let name = |stage: &Stage| match stage.form {
            Form::Call(_) => "call",
            Form::Chain(_) => "chain",
            Form::Closure(_) => "closure",
            Form::Template(_) => "template",
            Form::Function(_) => "function",
            Form::Faulty(_) => "faulty",
        };
        pipeline(input).stages.iter().map(name).collect()
    }

    #[test]
    fn each_form_of_stage_is_told_apart() {
        let input = quote!(1 |> f |> f() |> f(a)(b) |> .m().0 |> |x| x | 1 |> _ + 1 |> _(1) |> m!(_) |> a.b(c));
        let expected =
            ["function", "function", "call", "chain", "closure", "template", "template", "template", "function"];
        assert_eq!(forms(input), expected);
    }

    #[test]
    fn commas_inside_a_stage_do_not_end_it() {
        assert_eq!(
            forms(quote!(1, f::<A, B>, |a, b| a, .m(), _ as Pair<A, B>,)),
            ["function", "closure", "chain", "template"]
        );
    }

    #[test]
    fn a_range_is_not_a_method_chain() {
        assert_eq!(forms(quote!(1 |> .._)), ["template"]);
    }

    #[test]
    fn suffixes_keep_their_order() {
        assert_eq!(pipeline(quote!(1 |> f.await??)).stages[0].suffixes.to_string(), ". await ? ?");
    }

    #[test]
    fn a_head_may_be_a_typed_and_moving_parameter() {
        let head = pipeline(quote!(move _: Map<A, B>, f)).head;
        assert!(matches!(head, Head::Parameter { capture: Some(_), annotation: Some(_), .. }));
    }

    #[test]
    fn a_half_typed_stage_keeps_its_start_and_the_stages_after_it() {
        assert_eq!(forms(quote!(1 |> .trim(). |> count)), ["chain", "faulty", "function"]);
    }
}
