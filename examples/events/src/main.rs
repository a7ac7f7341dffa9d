//! Reads events from a socket, looks each up with bounded concurrency, and prints totals for each batch.

use std::io::{self, Write};
use std::pin::pin;
use std::process::ExitCode;
use std::time::Duration;

use collection_core::{agg, prelude::*, stream};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio_stream::{StreamExt, wrappers::SplitStream};

const USAGE: &str = "\
usage: events [ADDRESS]

Reads lines of `SHOP CENTS` from the server at ADDRESS, or from a sample one, and prints the totals of each batch.";

const SAMPLE: &[u8] = b"1 250\n2 900\n4 120\n3 75\n";
const LOOKUPS_AT_ONCE: usize = 8;
const BATCH_SIZE: usize = 100;
const BATCH_WAIT: Duration = Duration::from_millis(200);

struct Sale {
    city: &'static str,
    cents: u32,
}

/// Takes as long as a call to a service might.
async fn city_of(shop: usize) -> &'static str {
    tokio::time::sleep(Duration::from_millis(2)).await;
    ["Lima", "Oslo", "Bern"][shop % 3]
}

async fn look_up(line: Vec<u8>) -> Result<Sale, String> {
    let line = String::from_utf8_lossy(&line);
    let parse = |(shop, cents): (&str, &str)| Some((shop.parse().ok()?, cents.trim().parse().ok()?));
    let (shop, cents) =
        line.trim().split_once(' ').and_then(parse).ok_or_else(|| format!("{line:?} is not `SHOP CENTS`"))?;
    Ok(Sale { city: city_of(shop).await, cents })
}

fn totals(sales: Vec<Sale>) -> String {
    pipe!(sales |> aggregate_by(_.city, agg::sum(u64::from(_.cents))) |> map(format!("{} {}", _.0, _.1)) |> join(", "))
}

async fn report(socket: TcpStream) -> io::Result<()> {
    let mut failure = None;
    let batches = pipe!(
        SplitStream::new(BufReader::new(socket).split(b'\n'))
        |> .map_while(|line| line.map_err(|error| failure = Some(error)).ok())
        |> stream::concurrent(LOOKUPS_AT_ONCE, look_up)
        |> stream::filter_map(_.inspect_err(|error| eprintln!("{error}")).ok())
        |> stream::batch(BATCH_SIZE, BATCH_WAIT)
        |> stream::map(totals)
    );
    {
        let mut batches = pin!(batches);
        while let Some(line) = batches.next().await {
            writeln!(io::stdout(), "{line}")?;
        }
    }
    failure.map_or(Ok(()), Err)
}

async fn connect_to_sample() -> io::Result<TcpStream> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let socket = TcpStream::connect(listener.local_addr()?).await?;
    listener.accept().await?.0.write_all(SAMPLE).await?;
    Ok(socket)
}

async fn run(arguments: &[String]) -> io::Result<()> {
    let socket = match arguments {
        [] => connect_to_sample().await?,
        [help] if help == "--help" || help == "-h" => return writeln!(io::stdout(), "{USAGE}"),
        [address] => {
            TcpStream::connect(address).await.map_err(|error| io::Error::other(format!("{address}: {error}")))?
        }
        [_, extra, ..] => return Err(io::Error::other(format!("unexpected argument {extra:?}"))),
    };
    report(socket).await
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let arguments = pipe!(std::env::args_os() |> skip(1) |> map(_.display().to_string()) |> to_vec);
    run(&arguments).await.inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
