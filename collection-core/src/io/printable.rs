//! Text that a terminal shows, and does not obey.

/// The first `most` characters, with those escaped that move the cursor or turn the line round.
pub(super) fn excerpt(text: &str, most: usize) -> String {
    let (mut characters, mut shown) = (text.chars(), String::new());
    for character in characters.by_ref().take(most) {
        if character.is_control() || is_line_or_direction_control(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown.extend(characters.next().map(|_| '…'));
    shown
}

fn is_line_or_direction_control(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
