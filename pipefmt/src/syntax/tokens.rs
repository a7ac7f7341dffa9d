//! Token trees that know their place in the text.

use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub const ARROW: &str = "|>";

/// The operators that must not be taken for their first character. Any other stays in single characters.
const OPERATORS: [&str; 6] = ["||", "=>", "->", "::", "..", "..="];

/// The keywords that an expression or a pattern can follow.
const LEADING_KEYWORDS: [&str; 11] =
    ["async", "break", "else", "for", "if", "in", "match", "move", "mut", "return", "while"];

pub struct Token<'a> {
    pub kind: Kind,
    /// For a group, everything from one delimiter to the other.
    pub text: &'a str,
    pub span: Range<usize>,
    pub contents: Vec<Token<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A name, a keyword, `_`, or a macro's `$fragment`.
    Word,
    Literal,
    Punct,
    Group(Delimiter),
}

impl Token<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    pub fn is_braced(&self) -> bool {
        self.kind == Kind::Group(Delimiter::Brace)
    }

    pub fn is_name(&self) -> bool {
        self.kind == Kind::Word && !LEADING_KEYWORDS.contains(&self.text)
    }

    /// Whether `test` holds for this token or for one inside it, at any depth.
    pub fn any(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.contents.iter().any(|token| token.any(test))
    }
}

/// The tokens of `text`, without its comments, or `None` if it has an unclosed string or delimiter.
pub fn lex(text: &str) -> Option<Vec<Token<'_>>> {
    let has_shebang = text.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
    let start = if has_shebang { text.find('\n')? } else { 0 };
    let tokens = text[start..].parse().ok().map(|stream| trees(stream, text, start));
    // Otherwise `proc_macro2` keeps a copy of every text that it has read.
    proc_macro2::extra::invalidate_current_thread_spans();
    tokens
}

fn trees(stream: TokenStream, text: &str, offset: usize) -> Vec<Token<'_>> {
    let mut tokens = Vec::<Token>::new();
    for tree in stream {
        let range = tree.span().byte_range();
        let mut span = range.start + offset..range.end + offset;
        // A doc comment comes as the tokens of an attribute, each with the span of the whole.
        if ["//", "/*"].iter().any(|opener| text[span.clone()].starts_with(opener)) {
            continue;
        }
        let (kind, contents) = match tree {
            TokenTree::Ident(_) => (Kind::Word, Vec::new()),
            TokenTree::Literal(_) => (Kind::Literal, Vec::new()),
            TokenTree::Punct(_) => (Kind::Punct, Vec::new()),
            TokenTree::Group(group) => (Kind::Group(group.delimiter()), trees(group.stream(), text, offset)),
        };
        let continues =
            |last: &mut Token| last.kind == Kind::Punct && is_one_token(&text[last.span.start..span.end], kind);
        if let Some(first_half) = tokens.pop_if(continues) {
            span.start = first_half.span.start;
        }
        let written = &text[span.clone()];
        tokens.push(Token { kind, text: if is_arrow(written) { ARROW } else { written }, span, contents });
    }
    tokens
}

fn is_one_token(written: &str, last: Kind) -> bool {
    OPERATORS.contains(&written) || is_arrow(written) || last == Kind::Word && written.starts_with('$')
}

/// `pipe!` lets space stand between the two characters.
fn is_arrow(written: &str) -> bool {
    written.strip_prefix('|').is_some_and(|rest| rest.trim_start() == ">")
}

pub fn has_arrow(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.is(ARROW))
}

/// Whether an operand comes after these tokens, as opposed to an operator.
pub fn expects_operand(before: &[Token]) -> bool {
    before.last().is_none_or(|last| match last.kind {
        Kind::Word => !last.is_name(),
        Kind::Punct => !last.is("?") && !last.is(">"),
        Kind::Literal | Kind::Group(_) => false,
    })
}

/// Whether a group after these tokens is the input of a macro.
pub fn ends_with_macro_name(before: &[Token]) -> bool {
    matches!(before, [.., name, bang] if name.is_name() && bang.is("!"))
}

/// A `\` at the end of a line leaves the break out, but not in a raw string.
pub fn has_line_break_in_value(literal: &str) -> bool {
    let is_raw = literal.trim_start_matches(['b', 'c']).starts_with('r');
    let is_continued = |line: &str| !is_raw && (line.len() - line.trim_end_matches('\\').len()) % 2 == 1;
    literal.lines().rev().skip(1).any(|line| !is_continued(line))
}

/// The tokens with no space between them.
pub fn joined(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text).collect()
}

/// From the first token to the last. There must be one.
pub fn span_of(tokens: &[Token]) -> Range<usize> {
    tokens[0].span.start..tokens[tokens.len() - 1].span.end
}
