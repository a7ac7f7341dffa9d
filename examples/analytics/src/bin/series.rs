//! Window functions over the trades and quotes in the current folder, for `series.py` to time.
//!
//! For each line of input, such as `share`, it prints the seconds that the question took, the number of rows in its
//! answer, and their checksum.

use std::time::Instant;

use collection_core::{agg, io, prelude::*, series};
use serde::Deserialize;

#[derive(Deserialize)]
struct Trade {
    symbol: String,
    time: i64,
    price: f64,
    size: i64,
}

#[derive(Deserialize)]
struct Quote {
    symbol: String,
    time: i64,
    bid: f64,
}

fn checksum(values: impl Iterator<Item = Option<f64>>) -> (usize, f64) {
    pipe!(values |> aggregate((agg::count(), agg::sum(_.unwrap_or_default()))))
}

fn answer(question: &str, trades: &[Trade], quotes: &[Quote]) -> Option<(usize, f64)> {
    Some(match question {
        "share" => pipe!(
            trades
            |> series::with_aggregate_by(_.symbol, agg::sum(_.size))
            |> map(Some(_.0.size as f64 / _.1 as f64))
            |> checksum
        ),
        "running" => {
            pipe!(trades |> series::with_running_by(_.symbol, agg::sum(_.size)) |> map(Some(_.1 as f64)) |> checksum)
        }
        "change" => pipe!(
            trades
            |> series::with_previous_by(_.symbol, _.price)
            |> map(Some((_.0.price - _.1?).abs()))
            |> checksum
        ),
        "last_20" => pipe!(trades |> series::with_rolling_by(_.symbol, 20, agg::mean(_.price)) |> values |> checksum),
        "five_minutes" => pipe!(
            trades
            |> series::with_trailing_by(_.symbol, _.time, 300_000, agg::mean(_.price))
            |> values
            |> checksum
        ),
        "as_of" => pipe!(
            trades
            |> series::asof_join_by(quotes, (_.symbol, _.time), (_.symbol, _.time))
            |> map(Some(_.1?.bid))
            |> checksum
        ),
        "sessions" => pipe!(
            trades
            |> series::sessions_by(_.symbol, _.time, 10_000, agg::max(_.size as f64))
            |> values
            |> checksum
        ),
        _ => return None,
    })
}

fn main() -> io::Result<()> {
    let (trades, quotes) = (try_to_vec(io::read_csv("trades.csv"))?, try_to_vec(io::read_csv("quotes.csv"))?);
    for question in std::io::stdin().lines() {
        let (question, start) = (question?, Instant::now());
        let unknown = || io::Error::other(format!("there is no question `{question}`"));
        let (rows, total) = answer(&question, &trades, &quotes).ok_or_else(unknown)?;
        println!("{} {rows} {total}", start.elapsed().as_secs_f64());
    }
    Ok(())
}
