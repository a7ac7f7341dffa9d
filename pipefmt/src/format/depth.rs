//! Shows rustfmt only a few levels of nested pipelines at a time, since its time doubles with each level that it sees.
//!
//! A pipeline that is too wide for any line has a stage on each, and how those are laid out depends only on the indent.
//! So a deep one is replaced by a *stub* while the text around it is laid out, and then laid out alone, in a *scaffold*
//! of blocks that gives it the stub's indent.

use std::ops::Range;

use proc_macro2::Delimiter;
use unicode_width::UnicodeWidthStr;

use super::draft::{Draft, Layout, Warning};
use super::pipeline::{outermost_spans, tokens_with_pipelines};
use crate::rustfmt::{Rustfmt, Widths};
use crate::syntax::invocations::{Invocation, invocations};
use crate::syntax::tokens::{ARROW, Kind, Token, has_arrow};

/// The comment keeps it from fitting one line.
const STUB: &str = "z/*stub*/|>z";
/// A pipeline is deep if it is inside this many others.
const DEEP: usize = 2;

/// A text with stubs, which are padded so that all else stays in its place.
pub struct Shallow<'a> {
    source: &'a str,
    pub text: String,
    /// The index of each stub among the pipelines of `text`, and the span of what it replaces.
    stubs: Vec<(usize, Range<usize>)>,
}

impl<'a> Shallow<'a> {
    /// `None` unless a deep pipeline of the draft has another inside, which spares most texts a second reading.
    pub fn new(source: &'a str, draft: &Draft, rustfmt: &Rustfmt) -> Option<Self> {
        let tokens = (draft.depth() > DEEP + 1).then(|| tokens_with_pipelines(source))?;
        let mut shallow = Self { source, text: source.to_owned(), stubs: Vec::new() };
        let (mut around, mut index) = (Vec::<Range<usize>>::new(), 0);
        for invocation in invocations(&tokens) {
            let (span, input) = (invocation.span(), &invocation.input.span);
            if shallow.stubs.last().is_some_and(|(_, stub)| stub.contains(&span.start)) {
                continue;
            }
            around.retain(|outer| outer.contains(&span.start));
            if around.len() >= DEEP && can_stand_alone(&invocation, rustfmt) {
                let inside = input.start + 1..input.end - 1;
                shallow.text.replace_range(inside.clone(), &(STUB.to_owned() + &" ".repeat(inside.len() - STUB.len())));
                shallow.stubs.push((index, span.clone()));
            }
            around.push(span);
            index += 1;
        }
        Some(shallow)
    }

    /// Replaces the stubs in the layout of `text`. `lay_out` is for the scaffolds.
    pub fn fill(self, mut layout: Layout, rustfmt: &Rustfmt, lay_out: impl Fn(&str) -> Layout) -> Layout {
        let spans = Vec::from_iter(invocations(&tokens_with_pipelines(&layout.text)).iter().map(Invocation::span));
        for (index, span) in self.stubs.into_iter().rev() {
            let (stub, original) = (spans[index].clone(), &self.source[span.clone()]);
            // A stub that is still on one line stands in code that rustfmt leaves alone.
            let last_line = layout.text[stub.clone()].rsplit_once('\n').map(|(_, line)| line);
            let Some(levels) = last_line.zip(rustfmt.widths()).map(|(line, widths)| levels_of(line, widths)) else {
                layout.text.replace_range(stub, original);
                continue;
            };
            let opening = format!("fn f() {}", "{".repeat(levels));
            let alone = lay_out(&format!("{opening}{original};{}", "}".repeat(levels)));
            let pipeline = outermost_spans(&alone.text).pop().map_or(original, |span| &alone.text[span]);
            layout.text.replace_range(stub, pipeline);
            let moved = |warning: Warning| Warning { offset: warning.offset - opening.len() + span.start, ..warning };
            layout.warnings.extend(alone.warnings.into_iter().map(moved));
        }
        layout
    }
}

/// One with no others inside gains nothing, and a macro's `$fragment` is Rust only where it stands.
fn can_stand_alone(invocation: &Invocation, rustfmt: &Rustfmt) -> bool {
    let input = invocation.input;
    has_arrow(&input.contents)
        && !invocations(&input.contents).is_empty()
        && !input.any(&|token| token.text.starts_with('$'))
        && input.span.len() >= STUB.len() + "()".len()
        && rustfmt.widths().is_some_and(|widths| least_width(input) > widths.line)
}

/// On one line, and without what rustfmt may drop.
fn least_width(token: &Token) -> usize {
    let inside = token.contents.iter().map(least_width).sum();
    match (token.kind, &token.contents[..]) {
        (Kind::Group(Delimiter::Brace), _) | (_, [Token { kind: Kind::Group(_), .. }]) => inside,
        (Kind::Group(_), _) => inside + "()".len(),
        _ if token.is(",") || token.is(";") => 0,
        _ if token.is(ARROW) => " |> ".len(),
        _ => token.text.width(),
    }
}

fn levels_of(line: &str, widths: Widths) -> usize {
    let columns = line.chars().map_while(|letter| match letter {
        '\t' => Some(widths.indent),
        _ => (letter == ' ').then_some(1),
    });
    (columns.sum::<usize>() / widths.indent.max(1)).max(1)
}
