//! Turns doc comments into the cells of a table.

use itertools::Itertools;
use pulldown_cmark::{BrokenLink, Event, Options, Parser, Tag, TagEnd};

/// The paragraphs before the first heading, each on one line. Links become their text, as only rustdoc can follow them.
pub fn paragraphs(docs: &str) -> Vec<String> {
    let any_target = |_: BrokenLink| Some(("".into(), "".into()));
    let events = Parser::new_with_broken_link_callback(docs, Options::ENABLE_TABLES, Some(any_target));
    let (mut paragraphs, mut text) = (Vec::new(), String::new());
    for event in events {
        match event {
            Event::Start(Tag::Heading { .. }) => break,
            Event::Start(Tag::Paragraph) => text.clear(),
            Event::End(TagEnd::Paragraph) => paragraphs.push(text.clone()),
            Event::Text(words) => text += &words,
            Event::Code(code) => text += &format!("`{code}`"),
            Event::SoftBreak => text += " ",
            _ => {}
        }
    }
    paragraphs
}

pub fn table<const N: usize>(header: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let cell =
        |text: &String| if text.is_empty() { " |".to_owned() } else { format!(" {} |", text.replace('|', "\\|")) };
    let head = [header.map(String::from), ["---"; N].map(String::from)];
    head.into_iter().chain(rows).map(|row| format!("|{}\n", row.iter().map(cell).join(""))).collect()
}
