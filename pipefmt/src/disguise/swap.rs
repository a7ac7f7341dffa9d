//! One stand-in, and what it stands for.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::syntax::tokens::{Token, joined, span_of};

pub struct Swap {
    /// What it replaces in the source, which may be nothing.
    pub span: Range<usize>,
    pub stand_in: String,
    pub original: String,
    pub absorbs: Absorbs,
}

/// What rustfmt puts beside a stand-in, and has to go with it.
#[derive(Clone, Copy, PartialEq)]
pub enum Absorbs {
    Nothing,
    SpaceAfter,
    SpaceAround,
    CommaAfter,
    LineBreakBefore,
}

impl Swap {
    pub fn new(span: Range<usize>, stand_in: impl Into<String>, original: impl Into<String>) -> Self {
        Self { span, stand_in: stand_in.into(), original: original.into(), absorbs: Absorbs::Nothing }
    }

    pub fn of(token: &Token, stand_in: impl Into<String>) -> Self {
        Self::new(token.span.clone(), stand_in, token.text)
    }

    /// A name as wide as the tokens, which are put back with no space between them.
    pub fn name_for(tokens: &[Token]) -> Self {
        let original = joined(tokens);
        Self::new(span_of(tokens), "z".repeat(original.width().max(1)), original)
    }

    pub fn before(token: &Token, stand_in: &str) -> Self {
        Self::new(token.span.start..token.span.start, stand_in, "")
    }

    pub fn after(token: &Token, stand_in: &str) -> Self {
        Self::new(token.span.end..token.span.end, stand_in, "")
    }

    pub fn absorbing(self, absorbs: Absorbs) -> Self {
        Self { absorbs, ..self }
    }

    /// By how many columns the stand-in is wider than the original.
    pub fn excess(&self) -> isize {
        self.stand_in.width() as isize - self.original.width() as isize
    }

    /// Adds the original to `restored`, and returns what is left of the text that followed the stand-in.
    pub fn undo<'a>(&self, restored: &mut String, following: &'a str) -> &'a str {
        let following = match self.absorbs {
            Absorbs::Nothing | Absorbs::LineBreakBefore => following,
            Absorbs::SpaceAfter | Absorbs::SpaceAround => following.trim_start_matches(' '),
            Absorbs::CommaAfter => following.strip_prefix(',').unwrap_or(following),
        };
        if self.absorbs == Absorbs::LineBreakBefore {
            restored.truncate(restored.trim_end().len());
        }
        let (mut original, unspaced) = (self.original.as_str(), restored.trim_end_matches([' ', '\t']));
        if unspaced.ends_with('\n') {
            original = original.trim_start();
        } else if self.absorbs == Absorbs::SpaceAround {
            restored.truncate(unspaced.len());
        }
        restored.push_str(if following.starts_with(['\r', '\n']) { original.trim_end() } else { original });
        following
    }
}
