//! Writes the results that the benchmarks saved into `docs/performance.md`, and draws its chart.

mod chart;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use collection_core::prelude::*;
use serde::Deserialize;
use serde::de::DeserializeOwned;

type Outcome<T> = Result<T, Box<dyn Error>>;

const COMPARISONS: [&str; 8] =
    ["compile_time", "currying", "pipelines", "top_words", "io", "par", "queries", "operations"];

/// Under this ratio a row counts as lost, and over it as level or won.
const LEVEL: f64 = 0.95;

#[derive(Deserialize)]
struct Compared {
    name: String,
    peer: String,
    target: Option<f64>,
    ours_seconds: f64,
    times_faster: f64,
}

#[derive(Deserialize)]
struct Growth {
    name: String,
    seconds: [f64; 2],
    peak_bytes: [u64; 2],
}

#[derive(Deserialize)]
struct ColdBuild {
    features: String,
    seconds: f64,
}

#[derive(Deserialize)]
struct Peak {
    name: String,
    peak_megabytes: f64,
}

fn saved<T: DeserializeOwned>(name: &str) -> Outcome<Vec<T>> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).with_extension("json");
    let json =
        fs::read_to_string(&path).map_err(|error| format!("{}: {error}; run `cargo bench` first", path.display()))?;
    Ok(serde_json::from_str(&json)?)
}

/// A Markdown table of the saved rows. Each column but the first `texts` holds a number.
fn table<T: DeserializeOwned>(name: &str, heading: &str, texts: usize, cells: impl Fn(T) -> String) -> Outcome<String> {
    let rule = pipe!(heading.split('|'), enumerate, map(if _.0 < texts { "---" } else { "---:" }), join(" | "));
    Ok(pipe!(saved(name)?, map(cells), prepend_all([heading.to_owned(), rule]), map(format!("| {} |", _)), unlines))
}

fn compared(Compared { name, peer, target, ours_seconds, times_faster }: Compared) -> String {
    let target = match target {
        Some(target) if times_faster < target => format!("{target}, **missed**"),
        Some(target) => target.to_string(),
        None => String::new(),
    };
    format!("{} | {peer} | {:.2} | {times_faster:.2} | {target}", name.replace('|', "\\|"), ours_seconds * 1e3)
}

fn growth(Growth { name, seconds, peak_bytes: [small, large] }: Growth) -> String {
    format!("{name} | {:.1} | {small} | {large}", seconds[1] / seconds[0])
}

fn hardware() -> Outcome<String> {
    let description = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = pipe!(&description |> lines |> filter_map(_.strip_prefix("model name\t: ")) |> first);
    let compiler = String::from_utf8(Command::new("rustc").arg("--version").output()?.stdout)?;
    let (cores, system) = (std::thread::available_parallelism()?.get(), std::env::consts::OS);
    let model = model.unwrap_or(std::env::consts::ARCH);
    Ok(format!(
        "Measured on {cores} cores of {model}, on {system}, with {}.",
        pipe!(&compiler, words, take(2), unwords)
    ))
}

/// Replaces what stands between `<!-- name -->` and the next `<!-- end -->`.
fn fill(page: &mut String, name: &str, text: &str) -> Outcome<()> {
    let opening = format!("<!-- {name} -->");
    let start = page.find(&opening).ok_or(format!("the page has no `{opening}`"))? + opening.len();
    let length = page[start..].find("<!-- end -->").ok_or(format!("`{opening}` has no end"))?;
    page.replace_range(start..start + length, &format!("\n{text}\n"));
    Ok(())
}

fn main() -> Outcome<()> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let mut page = fs::read_to_string(docs.join("performance.md"))?;
    for name in COMPARISONS {
        fill(&mut page, name, &table(name, "Row | Peer | Ours (ms) | Times faster | Target", 2, compared)?)?;
    }
    let all = pipe!(COMPARISONS |> map(saved::<Compared>) |> try_to_vec? |> flatten |> to_vec);
    let cold = |build: ColdBuild| format!("{} features | {:.1}", build.features, build.seconds);
    let peak = |peak: Peak| format!("{} | {:.1}", peak.name, peak.peak_megabytes);
    let heading = "Operation | Time grows by | Peak at 1 million (bytes) | Peak at 10 million (bytes)";
    fill(&mut page, "losses", &pipe!(&all, filter(_.times_faster < LEVEL), map(format!("- {}", _.name)), unlines))?;
    fill(&mut page, "growth", &table("growth", heading, 1, growth)?)?;
    fill(&mut page, "cold_build", &table("cold_build", "Cold debug build with | Seconds", 1, cold)?)?;
    fill(&mut page, "io_memory", &table("io_memory", "Row | Peak memory of the process (MB)", 1, peak)?)?;
    fill(&mut page, "hardware", &hardware()?)?;

    let aims_above_parity = |row: &Compared| row.target.is_some_and(|target| target > 1.0);
    chart::draw(
        &docs.join("performance.svg"),
        &pipe!(all, filter(aims_above_parity), sort_by(_.times_faster), to_vec),
    )?;
    Ok(fs::write(docs.join("performance.md"), page)?)
}
