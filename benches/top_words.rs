//! The `top_words` example, as a process, beside the program that one would write with std alone, on 100 MB.

mod support;

use std::cmp::Reverse;
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use collection_core::rand::distr::weighted::WeightedIndex;
use collection_core::{generate, prelude::*};
use serde_json::Value;
use support::{Comparison, Row};
use tempfile::NamedTempFile;

const TEXT_LEN: usize = 100_000_000;
const VOCABULARY: u32 = 100_000;

/// Prose as far as counting goes: words as frequent as Zipf's law has them, the common ones short, a few with an
/// accent, in lines that start with a capital.
fn write_text(file: &File) -> io::Result<()> {
    let mut rng = seeded(1);
    let letters = generate::one_of(pipe!("abcdefghijklmnopqrstuvwxyz".repeat(8).chars() |> append('é')));
    let vocabulary: Vec<String> = (1..=VOCABULARY)
        .map(|rank| generate::list(2..=3 + rank.ilog2() as usize / 2, &letters).sample(&mut rng))
        .map(String::from_iter)
        .collect();
    let ranks = WeightedIndex::new((1..=VOCABULARY).map(|rank| 1.0 / f64::from(rank))).unwrap();
    let lines = generate::list(8..=16, ranks.map(|rank| &vocabulary[rank])).map(|words| {
        let mut line = pipe!(words |> unwords) + ".\n";
        line.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        line
    });

    let mut output = BufWriter::new(file);
    let mut written = 0;
    while written < TEXT_LEN {
        let line = lines.sample(&mut rng);
        output.write_all(line.as_bytes())?;
        written += line.len();
    }
    output.flush()
}

fn with_std_alone(path: &Path) -> io::Result<String> {
    let mut counts = HashMap::new();
    for line in BufReader::new(File::open(path)?).lines() {
        for word in line?.split(|character: char| !character.is_alphabetic()).filter(|word: &&str| !word.is_empty()) {
            *counts.entry(word.to_lowercase()).or_default() += 1;
        }
    }
    let mut ranked: Vec<(Reverse<usize>, String)> =
        counts.into_iter().map(|(word, count)| (Reverse(count), word)).collect();
    ranked.sort();
    Ok(ranked.iter().take(10).map(|(Reverse(count), word)| format!("{count}\t{word}\n")).collect())
}

fn stdout_of(command: &mut Command) -> String {
    let output = command.stderr(Stdio::inherit()).output().unwrap();
    assert!(output.status.success(), "{command:?} failed");
    String::from_utf8(output.stdout).unwrap()
}

fn build_example() -> PathBuf {
    let build = "build --quiet --release --example top_words --message-format=json-render-diagnostics";
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let messages = stdout_of(Command::new(env!("CARGO")).args(words(build)).current_dir(checkout));
    let executable = |message: &str| Some(message.parse::<Value>().ok()?["executable"].as_str()?.into());
    messages.lines().find_map(executable).expect("cargo names what it built")
}

fn main() -> io::Result<()> {
    let (example, file) = (build_example(), NamedTempFile::new_in(env!("CARGO_TARGET_TMPDIR"))?);
    write_text(file.as_file())?;
    let ours = || stdout_of(Command::new(&example).arg(file.path()));
    assert_eq!(ours(), with_std_alone(file.path())?);

    let mut comparison = Comparison::new("top_words");
    comparison.time(Row::new("top_words, 100 MB", "std").target(1.5), ours, || with_std_alone(file.path()));
    comparison.finish();
    Ok(())
}
