//! What pipelines cost to check and to build, how fast they run unoptimised, and how long a first build takes.

mod consumer;
mod jobs;
#[path = "../support/mod.rs"]
mod support;

use serde::Serialize;

use consumer::{Consumer, run};
use jobs::{JOBS, Job, NAMED, OPERATORS};
use support::{Comparison, Row, save, time_once};

/// How many copies of a job a crate holds, and the command that compiles them on one thread.
const MODES: [(usize, &[&str]); 3] = [
    (100, &["check", "--lib", "--jobs=1"]),
    (10, &["build", "--lib", "--jobs=1"]),
    (10, &["build", "--lib", "--jobs=1", "--release"]),
];

#[derive(Serialize)]
struct Cost {
    name: &'static str,
    /// For one copy of the pipeline and of its peer, in each of the modes.
    seconds: [[f64; 2]; 3],
}

#[derive(Serialize)]
struct ColdBuild {
    features: &'static str,
    seconds: f64,
}

/// The fastest of some runs of a command, each after `prepare`.
fn fastest(runs: usize, consumer: &Consumer, prepare: impl Fn(), command: &[&str]) -> f64 {
    let seconds = |_| {
        prepare();
        time_once((), &mut |()| consumer.cargo(command)).as_secs_f64()
    };
    (0..runs).map(seconds).fold(f64::INFINITY, f64::min)
}

fn costs<'a>(consumer: &Consumer, jobs: impl Iterator<Item = &'a Job>) -> Vec<Cost> {
    let compile = |code: &str, command| fastest(3, consumer, || consumer.write("lib.rs", code), command);
    let modes = MODES.map(|(copies, command)| (copies, command, compile("", command)));
    let cost = |&Job { name, signature, pipeline, peer }| {
        let seconds = modes.map(|(copies, command, empty)| {
            [pipeline, peer].map(|body| {
                let function = |n| format!("#[inline(never)] pub fn job{n}{signature} {{ {body} }}\n");
                (compile(&String::from_iter((0..copies).map(function)), command) - empty) / copies as f64
            })
        });
        println!("{name}: {:.1?} times as long to check, to build and to optimise", seconds.map(|[a, b]| a / b));
        Cost { name, seconds }
    };
    jobs.map(cost).collect()
}

/// From nothing, with the sources already downloaded.
fn cold_build(features: &'static str) -> ColdBuild {
    let consumer = Consumer::new("cold", features == "default");
    consumer.write("lib.rs", &format!("pub fn job{} {{ {} }}", NAMED.signature, NAMED.pipeline));
    let seconds = fastest(2, &consumer, || consumer.cargo(&["clean"]), &["build", "--lib"]);
    println!("A cold build with {features} features takes {seconds:.1} s");
    ColdBuild { features, seconds }
}

/// Sends ten million items through each.
fn unoptimised(consumer: &Consumer) {
    let mut comparison = Comparison::new("unoptimised");
    for Job { name, signature, pipeline, peer } in [NAMED, OPERATORS] {
        let main =
            "fn main() { let xs = Vec::from_iter(0..10_000); for _ in 0..1000 { assert_eq!(f(&xs), 75_090_000); } }";
        let program = |name, body| consumer.program(name, &format!("fn f{signature} {{ {body} }} {main}"));
        let (mut ours, mut peer) = (program("ours", pipeline), program("peer", peer));
        let row = Row::new(format!("{name}, unoptimised"), "method chain");
        comparison.time(row.target(0.625), || run(&mut ours), || run(&mut peer));
    }
    comparison.finish();
}

fn main() {
    let is_wanted = |name: &str| std::env::args().skip(1).all(|word| word.starts_with('-') || name.contains(&word));
    let consumer = Consumer::new("warm", true);
    consumer.write("lib.rs", "");
    unoptimised(&consumer);
    save("compile_time", &costs(&consumer, JOBS.iter().filter(|job| is_wanted(job.name))));
    if is_wanted("cold build") {
        save("cold_build", &["default", "no"].map(cold_build));
    }
}
