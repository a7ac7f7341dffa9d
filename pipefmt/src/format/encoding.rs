//! Keeps a byte order mark and Windows line ends, both of which rustfmt can drop when it rewrites a file.

use anyhow::Result;

use crate::rustfmt::Rustfmt;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The text as the compiler reads it.
pub fn plain(source: &str) -> String {
    source.strip_prefix(BYTE_ORDER_MARK).unwrap_or(source).replace("\r\n", "\n")
}

/// Gives `formatted` the mark of `source`, and the end of its first line unless `newline_style` names another.
pub fn like(source: &str, mut formatted: String, rustfmt: &Rustfmt) -> Result<String> {
    if source.contains("\r\n") && rustfmt.keeps_line_ends()? {
        if formatted == plain(source) {
            return Ok(source.to_owned());
        }
        if source.split('\n').next().is_some_and(|line| line.ends_with('\r')) {
            formatted = plain(&formatted).replace('\n', "\r\n");
        }
    }
    if source.starts_with(BYTE_ORDER_MARK) {
        formatted.insert_str(0, BYTE_ORDER_MARK);
    }
    Ok(formatted)
}
