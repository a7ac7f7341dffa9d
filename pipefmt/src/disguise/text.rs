//! Applies swaps to a text, and undoes them in what rustfmt made of it.
//!
//! Outside pipelines rustfmt may move whole items, so each pipeline is found on its own, by counting: rustfmt never
//! adds or removes a `!` that is followed by another. From there the two texts are aligned leaf by leaf.

use std::ops::Range;

use super::outer::Disguise;
use super::swap::Swap;
use crate::syntax::leaves::{Leaf, align, leaves};

pub struct Disguised<'a> {
    pub text: String,
    /// For each disguise, its swaps and where their stand-ins are in `text`.
    placed: Vec<Vec<Placed<'a>>>,
}

#[derive(Clone)]
pub struct Placed<'a> {
    swap: &'a Swap,
    span: Range<usize>,
}

/// What rustfmt did with one disguise.
pub enum Outcome<'a> {
    Formatted {
        stand_ins: Vec<Placed<'a>>,
        is_one_line: bool,
    },
    /// It was told to skip this code, or gave up on it.
    Untouched,
    /// It changed more than the layout.
    Altered,
}

impl<'a> Disguised<'a> {
    pub fn new(source: &str, disguises: &[&'a Disguise]) -> Self {
        let owned = |(owner, disguise): (usize, &&'a Disguise)| disguise.swaps.iter().map(move |swap| (owner, swap));
        let mut swaps = Vec::from_iter(disguises.iter().enumerate().flat_map(owned));
        swaps.sort_by_key(|(_, swap)| (swap.span.start, swap.span.end));

        let (mut text, mut placed, mut copied) = (String::new(), vec![Vec::new(); disguises.len()], 0);
        let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
        for (owner, swap) in swaps {
            text += &source[copied.min(swap.span.start)..swap.span.start];
            if text.ends_with(is_in_word) && swap.stand_in.starts_with(is_in_word) {
                text.push(' ');
            }
            placed[owner].push(Placed { swap, span: text.len()..text.len() + swap.stand_in.len() });
            text += &swap.stand_in;
            copied = copied.max(swap.span.end);
        }
        Self { text: text + &source[copied..], placed }
    }

    /// The text of the disguise with this index.
    pub fn excerpt(&self, index: usize) -> &str {
        &self.text[extent(&self.placed[index])]
    }

    /// One outcome for each disguise.
    pub fn outcomes(&self, formatted: &str) -> Vec<Outcome<'a>> {
        let (old, new) = (leaves(&self.text).unwrap_or_default(), leaves(formatted).unwrap_or_default());
        let (old_marks, new_marks) = (marks(&old), marks(&new));
        let outcome = |placed: &[Placed<'a>]| {
            let own = within(&old, &extent(placed));
            let new = &new[*new_marks.get(old_marks.binary_search(&own.start).ok()?)?..];
            if new[0].span.end < new[1].span.start {
                return Some(Outcome::Untouched);
            }
            let stand_ins = follow(placed, &old[own], new)?;
            Some(Outcome::Formatted { is_one_line: !formatted[extent(&stand_ins)].contains('\n'), stand_ins })
        };
        self.placed.iter().map(|placed| outcome(placed).unwrap_or(Outcome::Altered)).collect()
    }

    /// Puts the originals back in `formatted`, from which these outcomes came.
    pub fn restore(formatted: &str, outcomes: Vec<Outcome>) -> String {
        let stand_ins =
            |outcome| if let Outcome::Formatted { stand_ins, .. } = outcome { stand_ins } else { Vec::new() };
        let mut stand_ins = Vec::from_iter(outcomes.into_iter().flat_map(stand_ins));
        stand_ins.sort_by_key(|placed| placed.span.start);

        let (mut restored, mut copied) = (String::new(), 0);
        for Placed { swap, span } in stand_ins {
            restored += &formatted[copied.min(span.start)..span.start];
            copied = formatted.len() - swap.undo(&mut restored, &formatted[span.end..]).len();
        }
        restored + &formatted[copied..]
    }
}

/// The indexes of each `!` that another follows.
fn marks(leaves: &[Leaf]) -> Vec<usize> {
    (1..leaves.len())
        .filter(|next| leaves[next - 1].text == "!" && leaves[*next].text == "!")
        .map(|next| next - 1)
        .collect()
}

/// Where the stand-ins of the leaves `old` are among the leaves `new`.
fn follow<'a>(stand_ins: &[Placed<'a>], old: &[Leaf], new: &[Leaf]) -> Option<Vec<Placed<'a>>> {
    let places = align(old, new)?;
    let moved = |Placed { swap, span }: &Placed<'a>| {
        let places = &places[within(old, span)];
        Some(Placed { swap, span: new[(*places.first()?)?].span.start..new[(*places.last()?)?].span.end })
    };
    stand_ins.iter().map(moved).collect()
}

/// The indexes of the leaves that start in `span`.
fn within(leaves: &[Leaf], span: &Range<usize>) -> Range<usize> {
    let first_from = |offset| leaves.partition_point(|leaf| leaf.span.start < offset);
    first_from(span.start)..first_from(span.end)
}

fn extent(stand_ins: &[Placed]) -> Range<usize> {
    stand_ins[0].span.start..stand_ins[stand_ins.len() - 1].span.end
}
