//! The examples, run as programs and judged by what they print.

mod fixtures;
mod outline;
mod php_version;
mod program;
mod report;
mod top_words;
mod trades;
