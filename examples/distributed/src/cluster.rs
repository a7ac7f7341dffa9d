//! Starting this process's workers, and collecting what they find.

use std::cell::RefCell;
use std::num::NonZeroUsize;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};
use std::{panic, process};

use collection_core::dataflow::timely;
use timely::communication::Hooks;
use timely::communication::logging::{CommunicationEvent, CommunicationEventBuilder};
use timely::dataflow::operators::{Exchange, Probe, ToStream, vec::Map};
use timely::dataflow::{ProbeHandle, StreamVec};
use timely::{CommunicationConfig, ExchangeData, WorkerConfig, logging_core::Logger, worker::Worker};

use crate::support::{Arguments, Outcome};

/// What each worker runs. The first returns the lines of the result, and the others none.
pub type Query = fn(&mut Worker, &Arguments) -> Outcome<Vec<String>>;

/// The lines come only once every worker and connection has ended well, so they are never a part of the result.
pub fn run(arguments: Arguments, query: Query) -> Outcome<Vec<String>> {
    let communication = communication(&arguments)?;
    let has_peers = matches!(communication, CommunicationConfig::Cluster { .. });
    exit_on_panic();

    let sent = Arc::new(AtomicUsize::new(0));
    let (allocators, connections) = communication.try_build_with(counting_into(Arc::clone(&sent)))?;
    let started = Arc::new(OnceLock::new());
    let start = Arc::clone(&started);
    let work = move |worker: &mut Worker| {
        // timely looks for new connections once a second. Waiting for all the workers keeps that out of the time.
        worker.dataflow(|scope| gather([(); 0].to_stream(scope))).wait(worker);
        start.get_or_init(Instant::now);
        query(worker, &arguments)
    };
    let outcomes = timely::execute::execute_from(allocators, connections, WorkerConfig::default(), work)?.join();
    let lines: Vec<_> = outcomes.into_iter().map(|outcome| outcome?).collect::<Outcome<_>>()?;
    if has_peers && let Some(started) = started.get() {
        eprintln!("sent {} bytes in {} ms", sent.load(Relaxed), started.elapsed().as_millis());
    }
    Ok(lines.concat())
}

/// The items of a stream, brought to the first worker.
pub struct Gathered<D> {
    items: Rc<RefCell<Vec<D>>>,
    probe: ProbeHandle<()>,
}

pub fn gather<D: ExchangeData>(stream: StreamVec<'_, (), D>) -> Gathered<D> {
    let items = Rc::new(RefCell::new(Vec::new()));
    let arrived = Rc::clone(&items);
    let (probe, _) = stream.exchange(|_| 0).map(move |item| arrived.borrow_mut().push(item)).probe();
    Gathered { items, probe }
}

impl<D> Gathered<D> {
    /// Runs the dataflow to its end.
    pub fn wait(self, worker: &mut Worker) -> Vec<D> {
        worker.step_or_park_while(None, || !self.probe.done());
        self.items.take()
    }
}

fn communication(arguments: &Arguments) -> Outcome<CommunicationConfig> {
    let threads = arguments.whole_number("--threads")?.map_or(1, NonZeroUsize::get);
    let process = arguments.whole_number("--process")?.unwrap_or(0);
    let addresses = arguments.all("--host")?;
    if process >= addresses.len().max(1) {
        return Err(format!("--process {process} needs at least {} hosts", process.saturating_add(1)).into());
    }
    Ok(match addresses.len() {
        0 | 1 => CommunicationConfig::Process(threads),
        _ => CommunicationConfig::Cluster { threads, process, addresses, report: false, zerocopy: false },
    })
}

/// timely reports a lost connection by a panic on one thread, which a worker that waits for input would not notice.
fn exit_on_panic() {
    panic::set_hook(Box::new(|panic| {
        eprintln!("{}: {}", env!("CARGO_CRATE_NAME"), panic.to_string().replace('\n', " "));
        process::exit(1);
    }));
}

/// Adds up what timely writes to its sockets, with headers and reports of progress.
fn counting_into(sent: Arc<AtomicUsize>) -> Hooks {
    let logger = move |_| {
        let sent = Arc::clone(&sent);
        Some(Logger::<CommunicationEventBuilder>::new(Instant::now(), Duration::ZERO, move |_, events| {
            for (_, event) in events.iter().flatten() {
                if let CommunicationEvent::Message(message) = event
                    && message.is_send
                {
                    sent.fetch_add(message.header.required_bytes(), Relaxed);
                }
            }
        }))
    };
    Hooks { log_fn: Arc::new(logger), ..Hooks::default() }
}
