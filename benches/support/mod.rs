//! Times our code beside a peer's, and reports the ratios.
//!
//! ```text
//! let mut comparison = Comparison::new("text");
//! comparison.time(Row::new("words", "std").target(0.95), || ours(&text), || peer(&text));
//! comparison.finish();
//! ```
//!
//! Criterion picks the number of runs and filters rows by name (`cargo bench --bench text -- words`). Within each
//! of its samples the two sides take turns, so that both meet the same noise, and each is judged by its fastest run.
#![allow(dead_code, reason = "each benchmark compiles this module and uses a part of it")]

use criterion::{Criterion, SamplingMode};
use serde::Serialize;
use std::{
    fs,
    hint::black_box,
    path::Path,
    time::{Duration, Instant},
};

/// What is compared with what.
#[derive(Serialize)]
pub struct Row {
    name: String,
    peer: String,
    target: Option<f64>,
}

impl Row {
    pub fn new(name: impl Into<String>, peer: impl Into<String>) -> Self {
        Self { name: name.into(), peer: peer.into(), target: None }
    }

    /// How many times as fast as the peer ours is meant to be.
    pub fn target(self, times_faster: f64) -> Self {
        Self { target: Some(times_faster), ..self }
    }
}

#[derive(Serialize)]
struct Measured {
    #[serde(flatten)]
    row: Row,
    ours_seconds: f64,
    peer_seconds: f64,
    times_faster: f64,
}

/// A table of rows, saved as `target/tmp/<name>.json`.
pub struct Comparison {
    name: &'static str,
    criterion: Criterion,
    measured: Vec<Measured>,
}

impl Comparison {
    pub fn new(name: &'static str) -> Self {
        let criterion = Criterion::default()
            .sample_size(10)
            .nresamples(1001)
            .warm_up_time(Duration::from_millis(10))
            .measurement_time(Duration::from_millis(150))
            .without_plots()
            .configure_from_args();
        Self { name, criterion, measured: Vec::new() }
    }

    /// Times both sides. Dropping what they return is not timed.
    pub fn time<A, B>(&mut self, row: Row, mut ours: impl FnMut() -> A, mut peer: impl FnMut() -> B) {
        self.time_on(row, || (), |()| ours(), |()| peer());
    }

    /// Like [`Self::time`], giving each run a fresh input whose making is not timed.
    pub fn time_on<T, A, B>(
        &mut self,
        row: Row,
        input: impl Fn() -> T,
        mut ours: impl FnMut(T) -> A,
        mut peer: impl FnMut(T) -> B,
    ) {
        self.take_turns(row, &mut || time_once(input(), &mut ours), &mut || time_once(input(), &mut peer));
    }

    fn take_turns(&mut self, row: Row, ours: &mut dyn FnMut() -> Duration, peer: &mut dyn FnMut() -> Duration) {
        let (mut best_ours, mut best_peer) = (Duration::MAX, Duration::MAX);
        let mut ours_first = false;
        let mut turn = |_: u64| {
            // The order alternates, or one side would always inherit the heap that the other has just given back.
            ours_first = !ours_first;
            let early_peer = (!ours_first).then(&mut *peer);
            let (ours, peer) = (ours(), early_peer.unwrap_or_else(&mut *peer));
            (best_ours, best_peer) = (best_ours.min(ours), best_peer.min(peer));
            ours
        };
        let mut group = self.criterion.benchmark_group(self.name);
        group
            .sampling_mode(SamplingMode::Flat)
            .bench_function(&row.name, |bencher| bencher.iter_custom(|runs| (0..runs).map(&mut turn).sum()));
        group.finish();
        let was_filtered_out = best_ours == Duration::MAX;
        if !was_filtered_out {
            let (ours_seconds, peer_seconds) = (best_ours.as_secs_f64(), best_peer.as_secs_f64());
            self.measured.push(Measured { row, ours_seconds, peer_seconds, times_faster: peer_seconds / ours_seconds });
        }
    }

    /// Prints the table as Markdown, and saves it.
    pub fn finish(self) {
        println!("\n| Row | Peer | Ours (ms) | Peer (ms) | Times faster | Target |");
        println!("| --- | --- | ---: | ---: | ---: | --- |");
        for Measured { row: Row { name, peer, target }, ours_seconds, peer_seconds, times_faster } in &self.measured {
            let target = match target {
                Some(target) if times_faster < target => format!("{target}, missed"),
                Some(target) => target.to_string(),
                None => String::new(),
            };
            let (ours_ms, peer_ms) = (ours_seconds * 1e3, peer_seconds * 1e3);
            println!("| {name} | {peer} | {ours_ms:.3} | {peer_ms:.3} | {times_faster:.2} | {target} |");
        }
        save(self.name, &self.measured);
    }
}

/// Writes the rows to `target/tmp/<name>.json`.
pub fn save(name: &str, rows: &[impl Serialize]) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).with_extension("json");
    let json = serde_json::to_string_pretty(rows).expect("rows are plain data");
    fs::write(&path, json).unwrap_or_else(|error| panic!("cannot write {}: {error}", path.display()));
    println!("\nSaved to {}", path.display());
}

/// Not inlined, so that neither side is optimised together with the harness.
#[inline(never)]
pub fn time_once<T, R>(input: T, run: &mut impl FnMut(T) -> R) -> Duration {
    let start = Instant::now();
    let _output = black_box(run(black_box(input)));
    start.elapsed()
}

/// Pulls every item, so that none can be optimised away.
#[inline]
pub fn drain<I: IntoIterator>(items: I) {
    items.into_iter().for_each(|item| drop(black_box(item)));
}

/// Like [`drain`], through `next` as a `for` loop does, where `drain` goes through `fold`.
#[inline]
pub fn drain_by_next(items: impl IntoIterator) {
    for item in items {
        black_box(item);
    }
}
