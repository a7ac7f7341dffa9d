//! Prints fake orders as JSON Lines, the same ones for the same seed.

mod support;

use std::process::ExitCode;
use std::time::{Duration, UNIX_EPOCH};

use collection_core::generate::faker::{lorem::en::Word, name::en::Name};
use collection_core::generate::{self, Distribution};
use collection_core::json::serde_json;
use collection_core::prelude::*;
use serde::Serialize;
use support::{Arguments, Outcome, print_lines};

const USAGE: &str = "\
usage: fixtures [N] [SEED]

Prints N (10) fake orders as JSON Lines. The same SEED (1) gives the same orders.";

#[derive(Serialize)]
struct Order {
    id: String,
    customer: Customer,
    /// In seconds since 1970.
    placed_at: u64,
    total: f64,
    paid: bool,
    rating: Option<u8>,
    tags: Vec<String>,
}

#[derive(Serialize)]
struct Customer {
    name: String,
    city: &'static str,
}

fn customers() -> impl Distribution<Customer> {
    let cities = generate::one_of(["Accra", "Kraków", "Lima", "Osaka", "Oslo", "São Paulo"]);
    generate::record((generate::fake(Name()), cities)).map(|(name, city)| Customer { name, city })
}

fn times_in_2025() -> impl Distribution<u64> {
    let start = UNIX_EPOCH + Duration::from_secs(1_735_689_600);
    generate::time_in(start..start + Duration::from_secs(365 * 24 * 60 * 60))
        .map(|time| time.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs())
}

fn orders() -> impl Distribution<Order> {
    generate::record((
        generate::unique_id(),
        customers(),
        times_in_2025(),
        generate::int_in(100..=50_000).map(|cents| f64::from(cents) / 100.0),
        generate::bool(),
        generate::nullable(generate::int_in(1..=5)),
        generate::list(0..=3, generate::fake(Word())),
    ))
    .map(|(id, customer, placed_at, total, paid, rating, tags)| Order {
        id,
        customer,
        placed_at,
        total,
        paid,
        rating,
        tags,
    })
}

fn run() -> Outcome<()> {
    let arguments: Arguments = Arguments::parse(USAGE, &["N", "SEED"])?;
    let n = arguments.whole_number("N")?.unwrap_or(10);
    let seed = arguments.whole_number("SEED")?.unwrap_or(1);

    pipe!(
        orders()
        |> generate::stream(seeded(seed))
        |> take(n)
        |> map(serde_json::to_string(&_))
        |> try_through(print_lines)?
    )
}

fn main() -> ExitCode {
    support::exit(run())
}
