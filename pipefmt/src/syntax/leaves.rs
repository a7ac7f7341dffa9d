//! A text as a flat list, for comparing it with another.
//!
//! A *leaf* is a word, a literal, a delimiter or one character of an operator: the least that rustfmt keeps together.

use std::ops::Range;

use super::tokens::{Kind, Token, lex};

pub struct Leaf<'a> {
    pub text: &'a str,
    pub span: Range<usize>,
}

pub fn leaves(text: &str) -> Option<Vec<Leaf<'_>>> {
    let mut spans = Vec::new();
    flatten(&lex(text)?, &mut spans);
    Some(spans.into_iter().map(|span| Leaf { text: &text[span.clone()], span }).collect())
}

fn flatten(tokens: &[Token], spans: &mut Vec<Range<usize>>) {
    for (index, token) in tokens.iter().enumerate() {
        let Range { start, end } = token.span;
        let follows_dot = tokens[..index].last().is_some_and(|last| last.is("."));
        match (token.kind, token.text.find('.')) {
            (Kind::Group(_), _) => {
                spans.push(start..start + 1);
                flatten(&token.contents, spans);
                spans.push(end - 1..end);
            }
            (Kind::Punct, _) => {
                spans.extend((start..start + token.text.len() - 1).map(|at| at..at + 1));
                spans.push(end - 1..end);
            }
            // The fields of `pair.0.1` are read as a float, and rustfmt may write them `pair.0 .1`.
            (Kind::Literal, Some(dot)) if follows_dot => {
                let pieces = [start..start + dot, start + dot..start + dot + 1, start + dot + 1..end];
                spans.extend(pieces.into_iter().filter(|piece| !piece.is_empty()));
            }
            _ => spans.push(start..end),
        }
    }
}

/// What stands between each leaf and the next: space and comments.
pub fn gaps<'a>(text: &'a str, leaves: &[Leaf]) -> impl Iterator<Item = &'a str> {
    leaves.windows(2).map(|pair| &text[pair[0].span.end..pair[1].span.start])
}

/// For each leaf of `before`, its index in `after`, which may go on further. A leaf that rustfmt has removed has none.
///
/// The result is `None` if they differ in more than rustfmt's own changes: a last `,` or `;`, the braces of a closure
/// or an arm, doubled parentheses, the `|` before a pattern, and the delimiters of `vec!`.
pub fn align(before: &[Leaf], after: &[Leaf]) -> Option<Vec<Option<usize>>> {
    let mut places = vec![None; before.len()];
    let (mut old, mut new) = (Cursor::new(before), Cursor::new(after));
    while let Some(expected) = old.peek() {
        let found = new.peek()?;
        let opens_vec = matches!(&before[..old.index], [.., name, bang] if name.text == "vec" && bang.text == "!");
        // Where several braces open together, those that come or go are the outer ones.
        let both_open = expected == "{" && found == "{";
        if old.closes_unmatched() || both_open && old.opening_braces() > new.opening_braces() {
            old.advance(false);
        } else if new.closes_unmatched() || both_open && new.opening_braces() > old.opening_braces() {
            new.advance(false);
        } else if expected.lines().eq(found.lines()) || closes(expected) && closes(found) || opens_vec && opens(found) {
            places[old.index] = Some(new.index);
            old.advance(true);
            new.advance(true);
        } else {
            match [",", ";", "{"].into_iter().find(|optional| [expected, found].contains(optional)) {
                Some(added) if added == found => new.advance(false),
                None if !["(", "|"].contains(&expected) => return None,
                _ => old.advance(false),
            }
        }
    }
    Some(places)
}

fn opens(leaf: &str) -> bool {
    ["(", "[", "{"].contains(&leaf)
}

fn closes(leaf: &str) -> bool {
    [")", "]", "}"].contains(&leaf)
}

struct Cursor<'a> {
    leaves: &'a [Leaf<'a>],
    index: usize,
    /// For each group that is open here, whether the other text has it too.
    open_groups: Vec<bool>,
}

impl<'a> Cursor<'a> {
    fn new(leaves: &'a [Leaf<'a>]) -> Self {
        Self { leaves, index: 0, open_groups: Vec::new() }
    }

    fn peek(&self) -> Option<&'a str> {
        self.leaves.get(self.index).map(|leaf| leaf.text)
    }

    fn opening_braces(&self) -> usize {
        self.leaves[self.index..].iter().take_while(|leaf| leaf.text == "{").count()
    }

    fn closes_unmatched(&self) -> bool {
        self.peek().is_some_and(closes) && self.open_groups.last() == Some(&false)
    }

    fn advance(&mut self, is_matched: bool) {
        if self.peek().is_some_and(opens) {
            self.open_groups.push(is_matched);
        } else if self.peek().is_some_and(closes) {
            self.open_groups.pop();
        }
        self.index += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn aligns(before: &str, after: &str) -> bool {
        align(&leaves(before).unwrap(), &leaves(after).unwrap()).is_some()
    }

    #[test]
    fn what_rustfmt_may_change_is_no_difference() {
        assert!(aligns("f(|x| { x.0.1 }, ((b)), vec!(1),)", "f(|x| x.0 .1, (b), vec![1])"));
        let (braced, bare) = ("f(|x| { { x } |> g })", "f(|x| { x } |> g)");
        assert!(aligns(braced, bare) && aligns(bare, braced));
        assert!(aligns("match x { | A => a, B => { return } }", "match x { A => { a } B => { return; } }"));
    }

    #[test]
    fn any_other_change_is_one() {
        for after in ["f(a)", "f(b, \"c d\")", "f(a, \"c  d\")", "f(&a, \"c d\")", "f(a), \"c d\"", "f[a, \"c d\"]"] {
            assert!(!aligns("f(a, \"c d\")", after), "{after}");
        }
    }
}
