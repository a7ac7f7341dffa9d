//! Running a test as two processes that are connected on 127.0.0.1.

use std::net::TcpListener;
use std::process::{self, Command, Stdio};
use std::{env, panic, thread};

use collection_core::dataflow::timely::{self, CommunicationConfig, Config, WorkerConfig, worker::Worker};

const PROCESS_AND_HOSTS: &str = "STAGES_PROCESS_AND_HOSTS";

/// Starts the calling test twice more, and there runs `work`. If either process fails, returns what both complained of.
pub fn in_two_processes(work: fn(&mut Worker)) -> Result<(), String> {
    if let Ok(setting) = env::var(PROCESS_AND_HOSTS) {
        be_a_process(&setting, work);
    }
    let hosts = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap()).map(|free| free.local_addr().unwrap());
    let start = |process| {
        // The harness names each test's thread after the test.
        Command::new(env::current_exe().unwrap())
            .args([thread::current().name().unwrap(), "--exact", "--nocapture"])
            .env(PROCESS_AND_HOSTS, format!("{process} {} {}", hosts[0], hosts[1]))
            .stdout(Stdio::null())
            .stderr(Stdio::piped())
            .spawn()
    };
    let outputs = [0, 1].map(start).map(|process| process.unwrap().wait_with_output().unwrap());
    if outputs.iter().all(|output| output.status.success()) {
        return Ok(());
    }
    Err(outputs.iter().map(|output| String::from_utf8_lossy(&output.stderr)).collect())
}

fn be_a_process(setting: &str, work: fn(&mut Worker)) -> ! {
    // A worker would wait without end for a thread that has panicked.
    panic::set_hook(Box::new(|panic| {
        eprintln!("{panic}");
        process::exit(1);
    }));
    let mut words = setting.split(' ').map(String::from);
    let (process, addresses) = (words.next().unwrap().parse().unwrap(), words.collect());
    let communication = CommunicationConfig::Cluster { threads: 1, process, addresses, report: false, zerocopy: false };
    timely::execute(Config { communication, worker: WorkerConfig::default() }, work).unwrap().join();
    process::exit(0)
}
