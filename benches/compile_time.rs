//! What the macros cost before optimisation: in `cargo check`, in a debug build, and in a first build.

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use serde::Serialize;
use support::{Comparison, Row, save, time_once};

const DEFINITIONS: &str = "
    use collection_core::prelude::*;
    fn even(n: i32) -> bool { n % 2 == 0 }
    #[curry] fn add(a: i32, b: i32) -> i32 { a + b }
    pub struct Person { pub name: String, pub city: String, pub age: u32 }
";

/// Each chain declares a struct with the traits that a record has, as each pipeline has a record of its own.
const DECLARED: &str = "#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] struct Row<'a> { name: &'a String, months: u32 }";

/// A pipeline and the same method chain. `COUNT` is replaced, so that no two are alike.
const NAMED: [&str; 2] = [
    "pipe!(xs |> filter(even) |> map(add(7)) |> map(|x| x * 3) |> take(COUNT) |> sum)",
    "xs.iter().copied().filter(|x| even(*x)).map(add(7)).map(|x| x * 3).take(COUNT).sum()",
];
const PLACEHOLDERS: [&str; 2] = [
    "pipe!(xs |> filter(_ % 2 == 0) |> map(_ + 7) |> map(_ * 3) |> take(COUNT) |> sum)",
    "xs.iter().filter(|x| **x % 2 == 0).map(|x| *x + 7).map(|x| x * 3).take(COUNT).sum()",
];

const FIELDS: [&str; 2] = [
    "pipe!(xs |> filter(_.age > 30) |> filter(_.city == \"Oslo\") |> take(COUNT) |> map(_.name) |> max)",
    "xs.iter().filter(|p| p.age > 30).filter(|p| p.city == \"Oslo\").take(COUNT).map(|p| &p.name).max()",
];

const RECORDS: [&str; 2] = [
    "pipe!(xs |> map({ _.name, months: _.age * 12 }) |> filter(_.months > 30) |> take(COUNT) |> map(_.name) |> max)",
    "DECLARED xs.iter().map(|p| Row { name: &p.name, months: p.age * 12 }).filter(|row| row.months > 30).take(COUNT)\
     .map(|row| row.name).max()",
];

const ON_NUMBERS: &str = "(xs: &[i32]) -> i32";
const ON_PEOPLE: &str = "(xs: &[Person]) -> Option<&String>";

/// A user's crate that depends on this checkout.
struct Consumer(PathBuf);

impl Consumer {
    fn new(name: &str, default_features: bool) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let manifest = format!(
            "[package]\nname = 'consumer'\nedition = '2024'\n[workspace]\n[dependencies]\n\
             collection-core = {{ path = '{}', default-features = {default_features} }}\n",
            checkout.join("collection-core").display()
        );
        fs::create_dir_all(folder.join("src/bin")).expect("the target folder is writable");
        fs::write(folder.join("Cargo.toml"), manifest).expect("the target folder is writable");
        fs::copy(checkout.join("Cargo.lock"), folder.join("Cargo.lock")).expect("the lock file is committed");
        Self(folder)
    }

    /// Writing a program anew makes cargo compile it again.
    fn write(&self, program: &str, code: &str) {
        fs::write(self.0.join(format!("src/bin/{program}.rs")), format!("{DEFINITIONS}{code}"))
            .expect("the target folder is writable");
    }

    fn cargo(&self, arguments: &[&str]) {
        let mut command = Command::new(env!("CARGO"));
        command.args(arguments).arg("--offline").current_dir(&self.0);
        run(command
            .env_remove("RUSTFLAGS")
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TARGET_DIR", self.0.join("target")));
    }

    fn check_200(&self, program: &str, signature: &str, pipeline: &str) {
        let pipeline = pipeline.replace("DECLARED", DECLARED);
        let function =
            |n: usize| format!("pub fn f{n}{signature} {{ {} }}\n", pipeline.replace("COUNT", &n.to_string()));
        let calls: String = (0..200).map(|n| format!("f{n}(&[]);")).collect();
        self.write(program, &format!("{} fn main() {{ {calls} }}", (0..200).map(function).collect::<String>()));
        self.cargo(&["check", "--bin", program]);
    }

    /// A debug build that sends ten million items through the pipeline.
    fn unoptimised(&self, program: &str, pipeline: &str) -> Command {
        let pipeline = pipeline.replace("COUNT", "9000");
        let main =
            "fn main() { let xs = Vec::from_iter(0..10_000); for _ in 0..1000 { assert_eq!(f(&xs), 75_090_000); } }";
        self.write(program, &format!("fn f(xs: &[i32]) -> i32 {{ {pipeline} }} {main}"));
        self.cargo(&["build", "--bin", program]);
        Command::new(self.0.join("target/debug").join(program))
    }
}

fn run(command: &mut Command) {
    let output = command.output().expect("the command starts");
    assert!(output.status.success(), "{command:?} failed: {}", String::from_utf8_lossy(&output.stderr));
}

#[derive(Serialize)]
struct ColdBuild {
    features: &'static str,
    seconds: f64,
}

/// The faster of two debug builds from nothing, with the sources already downloaded.
fn cold_build(features: &'static str) -> ColdBuild {
    let consumer = Consumer::new("cold", features == "default");
    consumer.write("one", &format!("fn main() {{ let xs = &[1]; let _ = {}; }}", NAMED[0].replace("COUNT", "1")));
    let build = |_: u8| {
        consumer.cargo(&["clean"]);
        time_once((), &mut |(): ()| consumer.cargo(&["build"]))
    };
    let seconds = (0..2).map(build).min().as_ref().map_or(f64::NAN, Duration::as_secs_f64);
    println!("A cold build with {features} features takes {seconds:.1} s");
    ColdBuild { features, seconds }
}

fn main() {
    let consumer = Consumer::new("warm", true);
    let mut comparison = Comparison::new("compile_time");
    let styles = [
        ("named functions", ON_NUMBERS, NAMED),
        ("`_`", ON_NUMBERS, PLACEHOLDERS),
        ("fields", ON_PEOPLE, FIELDS),
        ("records", ON_PEOPLE, RECORDS),
    ];
    for (style, signature, [pipeline, chain]) in styles {
        let row = Row::new(format!("`cargo check` of 200 pipelines with {style}"), "method chains");
        comparison.time(
            row.target(0.334),
            || consumer.check_200("ours", signature, pipeline),
            || consumer.check_200("peer", signature, chain),
        );
    }
    for (style, [pipeline, chain]) in [("named functions", NAMED), ("`_`", PLACEHOLDERS)] {
        let (mut ours, mut peer) = (consumer.unoptimised("ours", pipeline), consumer.unoptimised("peer", chain));
        let row = Row::new(format!("unoptimised pipeline with {style}"), "method chain");
        comparison.time(row.target(0.625), || run(&mut ours), || run(&mut peer));
    }
    comparison.finish();

    let is_wanted = |filter: &String| filter.starts_with('-') || "cold build".contains(filter.as_str());
    if std::env::args().skip(1).all(|argument| is_wanted(&argument)) {
        save("cold_build", &["default", "no"].map(cold_build));
    }
}
