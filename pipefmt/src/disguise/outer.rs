//! The disguises of a call of `pipe!`: one for each layout that it can have.
//!
//! ```text
//! pipe!(rows |> f |> g)    ! !!!!(rows || f || g)            on one line
//!                          ! !zz({ rows; !!f; !!g; })        a stage on each line
//! pipe!(rows, .len())      ! !zzz(rows, _.len())             with commas only, as any call
//! ```
//!
//! No Rust expression breaks into lines at one indent, as a pipeline does, except the statements of a block. So a
//! pipeline is tried on one line, and becomes a block if rustfmt breaks that line.
//!
//! Each starts with `! !`. That is how it is found again, and the space is gone if rustfmt has formatted it.

use unicode_width::UnicodeWidthStr;

use super::inner::Swaps;
use super::swap::{Absorbs, Swap};
use crate::syntax::invocations::Invocation;
use crate::syntax::lists::{elements, parts};
use crate::syntax::tokens::{ARROW, Kind, Token, has_arrow, has_line_break_in_value, joined};

pub struct Disguise {
    /// The first opens the pipeline, and the last closes it.
    pub swaps: Vec<Swap>,
    pub must_fit_one_line: bool,
}

/// The disguises to try, in order. There is none for a call that rustfmt can format as it is.
pub fn disguises(invocation: &Invocation) -> Vec<Disguise> {
    let tokens = &invocation.input.contents;
    if !has_arrow(tokens) {
        let swaps = as_call(tokens);
        let is_left_to_rustfmt = tokens.is_empty() || swaps.0.is_empty() && !invocation.input.is_braced();
        return if is_left_to_rustfmt { Vec::new() } else { vec![framed(invocation, swaps, Frame::Call)] };
    }
    let in_lines = framed(invocation, as_block(tokens), Frame::Block);
    if has_comment_beside_stage(invocation.input) {
        return vec![in_lines];
    }
    let mut on_one_line = framed(invocation, as_operators(tokens), Frame::Parentheses);
    narrow(&mut on_one_line, tokens);
    vec![on_one_line, in_lines]
}

/// rustfmt does not format a chain of operators that has one.
fn has_comment_beside_stage(input: &Token) -> bool {
    let (tokens, start) = (&input.contents, input.span.start);
    let gap = |pair: &[Token]| &input.text[pair[0].span.end - start..pair[1].span.start - start];
    let mut gaps = tokens.windows(2).filter(|pair| has_arrow(pair)).map(gap);
    gaps.any(has_comment) || has_comment(&input.text[..tokens[0].span.start - start]) || has_comment(last_gap(input))
}

fn last_gap<'t>(input: &Token<'t>) -> &'t str {
    &input.text[input.contents.last().map_or(0, |last| last.span.end - input.span.start)..]
}

fn has_comment(gap: &str) -> bool {
    gap.contains('/')
}

/// The head or a stage, with the `|>` before it and the comma after it.
struct Stage<'t> {
    arrow: Option<&'t Token<'t>>,
    tokens: &'t [Token<'t>],
    comma: Option<&'t Token<'t>>,
}

/// As in the macro, the cut at `|>` comes first, so that a closure ends there.
fn stages<'t>(tokens: &'t [Token<'t>]) -> Vec<Stage<'t>> {
    let (mut stages, mut arrow) = (Vec::new(), None);
    for part in parts(tokens) {
        for element in elements(part.tokens) {
            stages.push(Stage { arrow: arrow.take(), tokens: element.tokens, comma: element.separator });
        }
        arrow = part.separator;
    }
    stages
}

/// The swaps that every layout has.
fn common(stages: &[Stage]) -> Swaps {
    let mut swaps = Swaps::default();
    if let Some([Token { text: "move", .. }, placeholder, colon, ..] | [placeholder, colon, ..]) =
        stages.first().map(|head| head.tokens)
        && placeholder.is("_")
        && colon.is(":")
    {
        swaps.push(Swap::new(colon.span.clone(), " as ", ": ").absorbing(Absorbs::SpaceAround));
    }
    stages.iter().for_each(|stage| swaps.keep_braces(stage.tokens, has_arrow));
    swaps
}

fn as_call(tokens: &[Token]) -> Swaps {
    let stages = stages(tokens);
    let mut swaps = common(&stages);
    stages.iter().for_each(|stage| swaps.expression(stage.tokens));
    swaps
}

fn as_operators(tokens: &[Token]) -> Swaps {
    let stages = stages(tokens);
    let mut swaps = common(&stages);
    for (index, stage) in stages.iter().enumerate() {
        swaps.0.extend(stage.arrow.map(|arrow| Swap::of(arrow, "||")));
        swaps.operand(stage.tokens, index + 1 < stages.len());
        swaps.expression(stage.tokens);
    }
    swaps
}

fn as_block(tokens: &[Token]) -> Swaps {
    let stages = stages(tokens);
    let mut swaps = common(&stages);
    for Stage { arrow, tokens, comma } in stages {
        if let Some(arrow) = arrow {
            swaps.0.extend(lead(arrow, tokens));
        } else if let Some(first) = tokens.first().filter(|first| may_start_block(first)) {
            swaps.keep_from_ending_statement(first);
        }
        swaps.expression(tokens);
        swaps.0.extend(comma.map(|comma| Swap::of(comma, ";")).or(tokens.last().map(|last| Swap::after(last, ";"))));
    }
    swaps
}

fn may_start_block(first: &Token) -> bool {
    const OPENERS: [&str; 8] = ["'", "const", "for", "if", "loop", "match", "unsafe", "while"];
    first.is_braced() || OPENERS.contains(&first.text)
}

/// Two columns before a stage, which with its `;` make up for `|> `.
fn lead(arrow: &Token, stage: &[Token]) -> Vec<Swap> {
    let arrow = |stand_in| Swap::new(arrow.span.clone(), stand_in, format!("{ARROW} ")).absorbing(Absorbs::SpaceAfter);
    match stage {
        // The `_` that it is about to get is the second column.
        [dot, ..] if dot.is(".") => vec![arrow("!")],
        // rustfmt starts a long argument on the line of a short name such as `map`, but not on that of `.map`.
        [name, arguments, ..] if name.is_name() && arguments.text.starts_with('(') => {
            vec![arrow("!"), Swap::of(name, "z".repeat(name.text.width() + 1))]
        }
        _ => vec![arrow("!!")],
    }
}

/// What the macro's name and delimiters become.
#[derive(PartialEq)]
enum Frame {
    /// Unlike the arguments of a call, what is in them may run to the end of the line.
    Parentheses,
    Block,
    Call,
}

fn framed(invocation: &Invocation, inside: Swaps, frame: Frame) -> Disguise {
    let Invocation { name, input, ends_statement } = *invocation;
    let (open, close) = match input.text.split_at(1) {
        ("{", _) => (" { ", " }"),
        (open, rest) => (open, &rest[rest.len() - 1..]),
    };
    let (filler, opener, closer) = match frame {
        Frame::Parentheses => ("!", "(", ")"),
        Frame::Block => ("z", "({", "})"),
        Frame::Call => ("z", "(", ")"),
    };
    let opening = joined(name) + open;
    let filling = filler.repeat(opening.width() - "!!".len() - opener.len());
    let semicolon = if ends_statement { ";" } else { "" };

    let mut swaps = inside.0;
    swaps.insert(0, Swap::new(invocation.span().start..input.span.start + 1, format!("! !{filling}{opener}"), opening));
    let closing = Swap::new(input.span.end - 1..input.span.end, format!("{closer}{semicolon}"), close);
    let must_not_be_indented = input.any(&is_fragile_string) && !has_comment(last_gap(input));
    swaps.push(if must_not_be_indented { closing.absorbing(Absorbs::LineBreakBefore) } else { closing });
    Disguise { swaps, must_fit_one_line: frame == Frame::Parentheses }
}

/// If a macro's last line has only closing delimiters, `cargo fmt` indents all of its lines. It trims the end of a
/// string's first line, and takes the last line for code unless a whole line of the string comes before it.
fn is_fragile_string(token: &Token) -> bool {
    let is_safe = |lines: Vec<&str>| {
        lines.len() > 2 && lines[0] == lines[0].trim_end() && !lines.iter().any(|line| line.ends_with('\\'))
    };
    token.kind == Kind::Literal && has_line_break_in_value(token.text) && !is_safe(token.text.lines().collect())
}

/// Some stand-ins are too wide. Shortening the opening and the stages' names gives the line its true width again.
fn narrow(disguise: &mut Disguise, tokens: &[Token]) {
    let mut excess = usize::try_from(disguise.swaps[1..].iter().map(Swap::excess).sum::<isize>()).unwrap_or(0);
    let opening = &mut disguise.swaps[0].stand_in;
    while excess > 0 && opening.len() > "! !(".len() {
        opening.remove("! !".len());
        excess -= 1;
    }
    for stage in stages(tokens) {
        let is_called_or_alone = stage.tokens.get(1).is_none_or(|next| next.text.starts_with('('));
        if let Some(name) = stage.tokens.first().filter(|first| excess > 0 && first.is_name() && is_called_or_alone) {
            let width = name.text.width().saturating_sub(excess).max(1);
            excess -= name.text.width().saturating_sub(width);
            disguise.swaps.insert(1, Swap::of(name, "z".repeat(width)));
        }
    }
}
