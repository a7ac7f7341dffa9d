//! One call of `pipe!` in a text, and the check that formatting has not changed it.

use std::collections::VecDeque;
use std::ops::Range;

use crate::disguise::{Disguise, Disguised, disguises};
use crate::syntax::invocations::{Invocation, invocations};
use crate::syntax::leaves::{align, gaps, leaves};
use crate::syntax::tokens::{ARROW, Kind, Token, lex};

pub struct Pipeline<'a> {
    pub span: Range<usize>,
    text: &'a str,
    /// The disguises that are still to be tried. With none left, it stays as it is.
    pub disguises: VecDeque<Disguise>,
    /// Its stand-ins in the order of the text, which show what each `|>` belongs to and which braces are records.
    structure: Vec<String>,
    /// Whether it has a macro's `$fragment` or `$(…)`, and so need not be a pipeline as it stands.
    pub is_template: bool,
    is_cut_short: bool,
}

/// Each comes before those inside it.
pub fn pipelines(source: &str) -> Vec<Pipeline<'_>> {
    invocations(&tokens_with_pipelines(source)).iter().map(|invocation| Pipeline::new(invocation, source)).collect()
}

/// The spans of the pipelines that are inside no other.
pub fn outermost_spans(source: &str) -> Vec<Range<usize>> {
    let mut spans = Vec::from_iter(invocations(&tokens_with_pipelines(source)).iter().map(Invocation::span));
    spans.dedup_by(|later, earlier| earlier.contains(&later.start));
    spans
}

/// Most files have no pipeline, and reading their tokens would be most of this program's own work.
pub fn tokens_with_pipelines(source: &str) -> Vec<Token<'_>> {
    let may_have_one = source.lines().any(|line| line.contains("pipe") && !line.trim_start().starts_with("//"));
    if may_have_one { lex(source).unwrap_or_default() } else { Vec::new() }
}

impl<'a> Pipeline<'a> {
    fn new(invocation: &Invocation, source: &'a str) -> Self {
        let Invocation { input, .. } = invocation;
        let repeats = input.any(&|token| token.is("$"));
        let disguises = if repeats { Vec::new() } else { disguises(invocation) };
        let mut swaps = Vec::from_iter(disguises.last().into_iter().flat_map(|disguise| &disguise.swaps));
        swaps.sort_by_key(|swap| (swap.span.start, swap.span.end));
        Self {
            span: invocation.span(),
            text: &source[invocation.span()],
            structure: swaps.iter().map(|swap| swap.stand_in.clone()).collect(),
            disguises: disguises.into(),
            is_template: input.any(&|token| token.kind != Kind::Literal && token.text.starts_with('$')),
            is_cut_short: input.contents.last().is_some_and(|last| last.is(ARROW)),
        }
    }

    /// Why its next disguise is not Rust. One such disguise would make rustfmt refuse the whole file.
    pub fn syntax_error(&self, source: &str) -> Option<String> {
        let disguised = Disguised::new(source, &[self.disguises.front()?]);
        if self.is_cut_short {
            return Some(format!("expected a stage after `{ARROW}`"));
        }
        // Like rustfmt, this reads a `$fragment` as a name.
        let block = format!("{{ {} }}", disguised.excerpt(0).replace('$', "z"));
        syn::parse_str::<syn::Block>(&block).err().map(|error| error.to_string())
    }

    /// Whether `other` differs only in what rustfmt may change.
    pub fn is_same_as(&self, other: &Self) -> bool {
        if self.text == other.text {
            return true;
        }
        let (Some(old), Some(new)) = (leaves(self.text), leaves(other.text)) else { return false };
        // rustfmt may indent a comment, wrap it or change its style.
        let words = |text, leaves| String::from_iter(gaps(text, leaves).flat_map(str::chars).filter(is_wording));
        self.structure == other.structure
            && align(&old, &new).is_some()
            && words(self.text, &old) == words(other.text, &new)
    }
}

fn is_wording(letter: &char) -> bool {
    !letter.is_whitespace() && !"/*".contains(*letter)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_same(before: &str, after: &str) -> bool {
        pipelines(before)[0].is_same_as(&pipelines(after)[0])
    }

    #[test]
    fn layout_and_the_braces_of_an_argument_do_not_count() {
        assert!(is_same("pipe!(a|>map(|x| { x |> f },) /* c */)", "pipe!(\n a\n |> map(|x| x |> f) /* c */\n)"));
    }

    #[test]
    fn braces_and_commas_count_where_they_have_a_meaning() {
        assert!(!is_same("pipe!(a |> |x| { x |> f })", "pipe!(a |> |x| x |> f)"));
        assert!(!is_same("pipe!(a |> map({ _.b, }))", "pipe!(a |> map({ _.b }))"));
    }

    #[test]
    fn a_lost_comment_counts() {
        assert!(!is_same("pipe!(a /* c */ |> f)", "pipe!(a |> f)"));
    }
}
