//! The program, against a server of the test's own.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::process::{Command, Stdio};

#[test]
fn a_batch_is_printed_while_the_socket_is_open_and_a_bad_line_is_named() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_events"));
    command.arg(listener.local_addr().unwrap().to_string()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut program = command.spawn().unwrap();
    let mut printed = BufReader::new(program.stdout.take().unwrap()).lines().map(Result::unwrap);
    let (mut socket, _) = listener.accept().unwrap();

    socket.write_all(b"1 250\r\n").unwrap();
    assert_eq!(printed.next().unwrap(), "Oslo 250");

    socket.write_all(format!("nonsense\n{}", "2 3\n".repeat(250)).as_bytes()).unwrap();
    drop(socket);
    let totals = Vec::from_iter(printed.map(|line| line.strip_prefix("Bern ").unwrap().parse::<u32>().unwrap()));
    assert!(totals.iter().sum::<u32>() == 750 && totals.iter().all(|total| *total <= 300), "{totals:?}");

    let ended = program.wait_with_output().unwrap();
    assert!(ended.status.success() && String::from_utf8_lossy(&ended.stderr).contains("nonsense"));
}
