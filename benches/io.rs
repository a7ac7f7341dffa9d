//! Reading lines beside `BufRead::lines`, and the peak memory of streaming a file of a gigabyte.

mod support;

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};

use collection_core::{io, prelude::*};
use support::{Comparison, Row, drain, save};
use tempfile::NamedTempFile;

const MEMORY_ROW: &str = "peak memory";

fn file_of(line: &str, megabytes: usize) -> io::Result<NamedTempFile> {
    let megabyte = line.repeat(1_000_000_usize.div_ceil(line.len()));
    let mut file = NamedTempFile::new_in(env!("CARGO_TARGET_TMPDIR"))?;
    (0..megabytes).try_for_each(|_| file.write_all(megabyte.as_bytes()))?;
    Ok(file)
}

/// The most memory that this process has held, in kibibytes, as Linux tells it.
fn peak_memory() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    pipe!(&status |> words |> skip_while(_ != "VmHWM:") |> nth(1)? |> .parse().ok())
}

fn stream_a_gigabyte() -> io::Result<()> {
    let file = file_of("A line about as long as those of a log or a table are, café.\n", 1000)?;
    let lines = pipe!(&file |> io::read_lines |> try_through(count)?);
    let Some(kibibytes) = peak_memory() else {
        println!("{MEMORY_ROW}: not measured, for want of /proc");
        return Ok(());
    };
    let megabytes = kibibytes as f64 * 1024.0 / 1e6;
    println!("{MEMORY_ROW} of the process over {lines} lines in 1 GB: {megabytes:.1} MB (target: under 16)");
    save("io_memory", &[serde_json::json!({"name": "read_lines, 1 GB", "peak_megabytes": megabytes})]);
    Ok(())
}

fn main() -> io::Result<()> {
    // First, while the process has held nothing else.
    let filter = pipe!(std::env::args() |> skip(1) |> find(!_.starts_with('-')));
    if filter.is_none_or(|filter| MEMORY_ROW.contains(&filter)) {
        stream_a_gigabyte()?;
    }

    let prose = "It is a line of plain text, some seventy characters from end to end.";
    let kinds = [
        ("short", "12345,ok\n".to_owned()),
        ("prose", format!("{prose}\n")),
        ("prose, CRLF", format!("{prose}\r\n")),
        ("not ASCII", "Строка текста, 一行文字, and a naïve café.\n".to_owned()),
        ("long", format!("{}\n", prose.repeat(100))),
    ];
    let mut comparison = Comparison::new("io");
    for (kind, line) in kinds {
        let file = file_of(&line, 20)?;
        comparison.time(
            Row::new(format!("read_lines ({kind})"), "BufRead::lines").target(1.0),
            || drain(io::read_lines(&file).map(Result::unwrap)),
            || drain(BufReader::new(File::open(&file).unwrap()).lines().map(Result::unwrap)),
        );
    }
    comparison.finish();
    Ok(())
}
