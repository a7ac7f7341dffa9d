//! Prints a table for each symbol from two CSV files of trades and quotes.

#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use collection_core::{agg, io, prelude::*, series};
use serde::Deserialize;
use support::{Arguments, Outcome, print_lines};

const USAGE: &str = "\
usage: trades [TRADES QUOTES]

Prints the volume, the busiest five minutes and the mean spread for each symbol of two CSV files, or of two samples.";

const FIVE_MINUTES: i64 = 300;

#[derive(Deserialize)]
struct Trade {
    symbol: String,
    time: i64,
    size: u32,
}

#[derive(Deserialize)]
struct Quote {
    symbol: String,
    time: i64,
    bid: f64,
    ask: f64,
}

fn table(trades: &[Trade], quotes: &[Quote]) -> String {
    pipe!(
        trades
        |> series::asof_join_by(quotes, (_.symbol, _.time), (_.symbol, _.time))
        |> map({
            symbol: _.0.symbol,
            time: _.0.time,
            size: u64::from(_.0.size),
            spread: _.1.map(|quote| quote.ask - quote.bid),
        })
        |> series::with_trailing_by(_.symbol, _.time, FIVE_MINUTES, agg::sum(_.size))
        |> aggregate_by(
            { symbol: _.0.symbol },
            {
                trades: agg::count(),
                volume: agg::sum(_.0.size),
                busiest: agg::max(_.1),
                spread: agg::filter_map(_.0.spread, agg::mean(_)),
            },
        )
        |> io::to_table
    )
}

fn run() -> Outcome<()> {
    let arguments = Arguments::parse(USAGE, &["TRADES", "QUOTES"])?;
    let (trades, quotes) = match (arguments.path("TRADES"), arguments.path("QUOTES")) {
        (Some(trades), Some(quotes)) => (try_to_vec(io::read_csv(trades))?, try_to_vec(io::read_csv(quotes))?),
        (Some(_), None) => return Err("QUOTES is missing: give both files, or neither".into()),
        (None, _) => (
            try_to_vec(io::csv_of(&include_bytes!("trades.csv")[..]))?,
            try_to_vec(io::csv_of(&include_bytes!("quotes.csv")[..]))?,
        ),
    };
    print_lines(table(&trades, &quotes).lines())
}

fn main() -> ExitCode {
    support::exit(run())
}
