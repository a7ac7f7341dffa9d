//! Writes the chief results that the benchmarks saved into `docs/performance.md`, and draws its chart.

mod chart;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;

use collection_core::prelude::*;
use serde::Deserialize;
use serde::de::DeserializeOwned;

type Outcome<T> = Result<T, Box<dyn Error>>;

const COMPARISONS: &[&str] =
    &["unoptimised", "expert", "currying", "pipelines", "top_words", "io", "par", "queries", "streams", "operations"];

/// The comparisons of which the page shows every row, each after a marker of its name.
const IN_FULL: &[&str] = &["unoptimised", "expert"];

const HEADLINES: &[&str] = &[
    "`f(a)(b)(c)(d)`",
    "distinct (integers)",
    "frequency (integers)",
    "group_by (integers)",
    "sort, take 10 (integers)",
    "sort (integers)",
    "chunk 100 (integers)",
    "ten best customers, beside a loop",
    "ten best customers, beside itertools",
    "top_words, 100 MB",
    "read_lines (prose)",
    "speed-up of map, filter, sum",
];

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
struct CompileCost {
    name: String,
    seconds: [[f64; 2]; 3],
}

#[derive(Deserialize)]
struct ColdBuild {
    features: String,
    seconds: f64,
}

fn saved<T: DeserializeOwned>(name: &str) -> Outcome<Vec<T>> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).with_extension("json");
    let json =
        fs::read_to_string(&path).map_err(|error| format!("{}: {error}; run `cargo bench` first", path.display()))?;
    Ok(serde_json::from_str(&json)?)
}

fn table<'a>(rows: impl IntoIterator<Item = &'a Compared>) -> String {
    let heading = "| Row | Peer | Ours (ms) | Times faster | Target |\n| --- | --- | ---: | ---: | ---: |";
    pipe!(rows |> map(line) |> prepend(heading.to_owned()) |> unlines)
}

fn line(Compared { name, peer, target, ours_seconds, times_faster }: &Compared) -> String {
    let target = match target {
        Some(target) if times_faster < target => format!("{target}, **missed**"),
        Some(target) => target.to_string(),
        None => String::new(),
    };
    format!("| {} | {peer} | {:.2} | {times_faster:.2} | {target} |", name.replace('|', "\\|"), ours_seconds * 1e3)
}

fn geometric_mean(rows: &[Compared]) -> Outcome<String> {
    let logarithm = pipe!(rows |> map(_.times_faster.ln()) |> mean).ok_or("the benchmark saved no rows")?;
    Ok(format!("On geometric mean, the pipelines take {:.2} times as long as the loops.", (-logarithm).exp()))
}

fn compile_costs() -> Outcome<String> {
    let costs = saved::<CompileCost>("compile_time")?;
    let mut table = "| Job | `cargo check` | Debug build | Release build |\n| --- | ---: | ---: | ---: |".to_owned();
    for CompileCost { name, seconds } in &costs {
        let cells = seconds.map(|[ours, peer]| format!("{:.1} ({:.0} ms)", ours / peer, ours * 1e3));
        table += &format!("\n| {name} | {} |", cells.join(" | "));
    }
    let means = [0, 1, 2].map(|mode| {
        let logarithm = pipe!(&costs |> map((_.seconds[mode][0] / _.seconds[mode][1]).ln()) |> mean);
        format!("{:.1}", logarithm.map_or(f64::NAN, f64::exp))
    });
    Ok(format!("{table}\n| Geometric mean | {} |", means.join(" | ")))
}

fn cold_builds() -> Outcome<String> {
    let heading = "| Cold debug build with | Seconds |\n| --- | ---: |";
    let builds = saved::<ColdBuild>("cold_build")?;
    Ok(pipe!(
        builds
        |> map(format!("| {} features | {:.1} |", _.features, _.seconds))
        |> prepend(heading.to_owned())
        |> unlines
    ))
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
    for name in IN_FULL {
        fill(&mut page, name, &table(&saved(name)?))?;
    }
    let all = pipe!(COMPARISONS |> map(saved::<Compared>) |> try_to_vec? |> flatten |> to_vec);
    let named = |name: &str| pipe!(&all |> find(_.name == name)).ok_or(format!("no benchmark has a row `{name}`"));
    fill(&mut page, "headlines", &pipe!(HEADLINES |> map(named) |> try_to_vec? |> table))?;
    let others = pipe!(COMPARISONS |> reject(IN_FULL.contains(_)) |> map(saved::<Compared>) |> try_to_vec?);
    fill(&mut page, "losses", &pipe!(&others |> flatten |> filter(_.times_faster < LEVEL) |> table))?;
    fill(&mut page, "compile_time", &compile_costs()?)?;
    fill(&mut page, "expert_mean", &geometric_mean(&saved("expert")?)?)?;
    fill(&mut page, "cold_build", &cold_builds()?)?;
    fill(&mut page, "hardware", &hardware()?)?;

    let aims_above_parity = |row: &Compared| row.target.is_some_and(|target| target > 1.0);
    chart::draw(
        &docs.join("performance.svg"),
        &pipe!(all, filter(aims_above_parity), sort_by(_.times_faster), to_vec),
    )?;
    Ok(fs::write(docs.join("performance.md"), page)?)
}
