//! Finding an encoding: by its name, or from the first bytes of a text.

use std::io::{self, ErrorKind};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// The encoding with this name, such as `utf-16le`, `windows-1252`, `latin1` or `shift_jis`.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let cyrillic = io::encoding("cp1251")?;
/// assert_eq!(pipe!(&b"\xe4\xe0"[..] |> io::lines_of |> .encoding(cyrillic) |> try_to_vec?), ["да"]);
/// assert!(io::encoding("klingon").is_err());
/// # Ok::<(), io::Error>(())
/// ```
///
/// The names are the labels of the WHATWG Encoding Standard, in either case. Spellings like `latin-1`, `utf_8` and
/// `utf16le` are understood too.
pub fn encoding(name: &str) -> io::Result<&'static Encoding> {
    let bare = name.to_ascii_lowercase().replace(['-', '_'], "");
    [name, &name.replace('_', "-"), &bare, &bare.replace("utf", "utf-")]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or_else(|| {
            let known = "utf-8, utf-16le, utf-16be, windows-1252, macintosh and shift_jis";
            io::Error::new(ErrorKind::InvalidInput, format!("unknown encoding {name:?}; known ones include {known}"))
        })
}

/// How many bytes at the start of a text are looked at to tell its encoding.
pub(super) const HEAD_LEN: usize = 1024;

const UTF_32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];

pub(super) fn is_utf32(head: &[u8]) -> bool {
    UTF_32_MARKS.iter().any(|mark| head.starts_with(mark))
}

/// Whether more bytes could turn `head` into a UTF-32 mark. One of those begins like the mark of UTF-16.
pub(super) fn may_become_utf32(head: &[u8]) -> bool {
    UTF_32_MARKS.iter().any(|mark| head.len() < mark.len() && mark.starts_with(head))
}

/// Whether `head` is valid UTF-8, but for a character that its end cuts short.
fn is_utf8(head: &[u8]) -> bool {
    !str::from_utf8(head).is_err_and(|error| error.error_len().is_some())
}

/// Whether `head` is odd enough to read on before judging it. A line of UTF-16 has a zero byte by its end.
pub(super) fn may_be_utf16(head: &[u8]) -> bool {
    head.contains(&0) || !is_utf8(head) && !head.contains(&b'\n')
}

/// The byte order, if `head` looks like UTF-16 that lacks a mark.
///
/// Decoding cannot tell, because such text is often valid UTF-8, full of zero bytes. Real UTF-8 may hold a few of
/// those too, so it takes a second sign.
pub(super) fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = head.as_chunks();
    let zeros_at = |side: usize| units.iter().filter(|unit| unit[side] == 0).count();
    let (encoding, high, newline) =
        if zeros_at(1) >= zeros_at(0) { (UTF_16LE, 1, *b"\n\0") } else { (UTF_16BE, 0, *b"\0\n") };
    if zeros_at(high) == 0 || units.contains(&[0, 0]) {
        return None;
    }

    // The alphabets lie below U+2000, so every other byte of theirs reads as a control character.
    let is_alphabetic = |unit: &&[u8; 2]| unit[high] < 0x20 && !matches!(unit[high], b'\n' | b'\r');
    let mostly_alphabetic = units.iter().filter(is_alphabetic).count() * 5 > head.len() * 2;
    let mut line_ends = units.iter().filter(|unit| unit.contains(&b'\n'));
    let wide_line_ends = units.contains(&newline) && line_ends.all(|unit| *unit == newline);
    (mostly_alphabetic || wide_line_ends || !is_utf8(head)).then_some(encoding)
}
