//! Running a dataflow on threads that exchange bytes, as processes do.

use std::cell::RefCell;
use std::rc::Rc;

use collection_core::dataflow::timely;
use timely::dataflow::operators::Inspect;
use timely::dataflow::{InputHandleVec, StreamVec};
use timely::{CommunicationConfig, Config, WorkerConfig, worker::Worker};

/// One, a power of two and another number: timely routes differently for each.
pub const WORKERS: [usize; 3] = [1, 2, 3];
pub const TIMES: u64 = 4;

/// What has come out of a stream so far, each item after its timestamp.
pub type Seen<D> = Rc<RefCell<Vec<(u64, D)>>>;

pub fn watch<D: Clone + 'static>(stream: StreamVec<'_, u64, D>) -> Seen<D> {
    let seen = Seen::default();
    let log = Rc::clone(&seen);
    stream.inspect_core(move |event| {
        if let Ok((stamp, batch)) = event {
            log.borrow_mut().extend(batch.iter().map(|item| (*stamp.expect_singleton(), item.clone())));
        }
    });
    seen
}

/// Runs the dataflow that `work` builds and feeds to its end, and returns what each worker saw.
pub fn run<D: Send + 'static>(workers: usize, work: fn(&mut Worker) -> Seen<D>) -> Vec<Vec<(u64, D)>> {
    let config = Config { communication: CommunicationConfig::ProcessBinary(workers), worker: WorkerConfig::default() };
    let guards = timely::execute(config, move |worker| {
        let seen = work(worker);
        while worker.step_or_park(None) {}
        seen.take()
    });
    guards.unwrap().join().into_iter().map(Result::unwrap).collect()
}

/// Sends this worker's stretch of the rows of each timestamp. Workers drift apart, so timestamps overlap.
pub fn feed<D: Clone + 'static>(worker: &mut Worker, mut input: InputHandleVec<u64, D>, rows: fn(u64) -> Vec<D>) {
    for time in 0..TIMES {
        let rows = rows(time);
        let bound = |index| rows.len() * index / worker.peers();
        input.advance_to(time);
        rows[bound(worker.index())..bound(worker.index() + 1)].iter().for_each(|row| input.send(row.clone()));
        worker.step();
    }
}

/// What `query` gives for each timestamp.
pub fn at_each_time<R: IntoIterator>(query: impl Fn(u64) -> R) -> Vec<(u64, R::Item)> {
    (0..TIMES).flat_map(|time| query(time).into_iter().map(move |item| (time, item))).collect()
}

pub fn sorted<D: Ord>(mut items: Vec<D>) -> Vec<D> {
    items.sort();
    items
}

/// Scattered numbers below 1000: several batches at one time, none at the next, and fewer than the workers at another.
pub fn numbers(time: u64) -> Vec<u64> {
    (0..[5000, 0, 2, 700][time as usize]).map(|at: u64| (at * at + 7919 * (at + time)) % 1000).collect()
}
