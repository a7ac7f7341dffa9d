//! The reader as a parser, on seeded input.

use collection_core::{io, prelude::*};
use fastrand::Rng;
use serde::{Deserialize, Serialize};

use crate::{agreement, read, written};

#[derive(Debug, Deserialize, PartialEq, Serialize)]
pub struct Row {
    text: String,
    note: Option<String>,
    count: Option<i64>,
    price: f64,
    paid: bool,
}

fn text(rng: &mut Rng, parts: &[&str], most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| parts[rng.usize(..parts.len())]).collect()
}

pub fn rows(rng: &mut Rng, count: usize) -> Vec<Row> {
    const PARTS: [&str; 15] =
        ["a", "some words", "é", " ", "\t", ",", ";", "|", "\"", "\n", "\r", "NA", "1", "=", "\u{feff}"];
    let row = |_| Row {
        text: text(rng, &PARTS, 6),
        note: rng.bool().then(|| text(rng, &PARTS, 2)),
        count: rng.bool().then(|| rng.i64(..) >> rng.u32(..64)),
        price: if rng.bool() { f64::from(rng.i16(..)) / 8.0 } else { f64::from_bits(rng.u64(..) & !(1 << 52)) },
        paid: rng.bool(),
    };
    (0..count).map(row).collect()
}

#[test]
fn what_is_written_is_read_back() {
    for seed in 0..200 {
        let rows = rows(&mut Rng::with_seed(seed), seed as usize % 20);
        assert_eq!(read::<Row>(&written(|out| io::csv_to(out, &rows))).unwrap(), rows);
        let json = written(|out| io::json_lines_to(out, &rows));
        assert_eq!(try_to_vec(io::json_lines_of::<Row>(json.as_bytes())).unwrap(), rows);
    }
}

#[test]
fn the_csv_crate_reads_what_we_write() {
    let rows = rows(&mut Rng::with_seed(1), 500);
    let text = written(|out| io::csv_to(out, &rows));
    let theirs = pipe!(csv::Reader::from_reader(text.as_bytes()).into_deserialize::<Row>() |> try_to_vec).unwrap();
    let without_empty_notes = |row: Row| Row { note: row.note.filter(|note| !note.is_empty()), ..row };
    assert_eq!(theirs, pipe!(rows |> map(without_empty_notes) |> to_vec));
}

#[test]
fn we_read_what_the_csv_crate_writes_in_any_dialect() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let separator = rng.choice(*b",;\t|").unwrap();
        let has_decimal_comma = rng.bool();
        let mut writer = csv::WriterBuilder::new()
            .delimiter(separator)
            .terminator(
                rng.choice([csv::Terminator::CRLF, csv::Terminator::Any(b'\n'), csv::Terminator::Any(b'\r')]).unwrap(),
            )
            .quote_style(rng.choice([csv::QuoteStyle::Always, csv::QuoteStyle::Necessary]).unwrap())
            .from_writer(Vec::new());
        writer.write_record(["Paid", "price", "unwanted", "TEXT", "count", "note"]).unwrap();
        let mut rows = rows(&mut rng, 12);
        rows[0].price = 0.5;
        for row in &mut rows {
            let unwanted = row.text.clone();
            // It does not quote for the sake of spaces, nor tell empty text from none.
            row.text = format!("<{}>", row.text);
            row.note = row.note.take().map(|note| format!("<{note}>"));
            let price = format!("{:?}", row.price).replace('.', if has_decimal_comma { "," } else { "." });
            writer.serialize((row.paid, price, unwanted, &row.text, row.count, &row.note)).unwrap();
        }
        let saved = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        assert_eq!(read::<Row>(&saved).unwrap(), rows, "{saved:?}");
    }
}

#[test]
fn any_text_gives_the_same_however_it_arrives() {
    const PARTS: [&str; 16] = [
        "x",
        "a longer stretch of text",
        "1",
        "250",
        ".",
        ",",
        ",",
        ";",
        "\"",
        ",\"",
        "\",",
        " ",
        "\n",
        "\n",
        "\r",
        "NA",
    ];
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let header = rng.choice(["a,b,c\n", "title\r\nA;B\r\n", "\"a\",\"b\"\n", ""]).unwrap();
        agreement::check(format!("{header}{}", text(&mut rng, &PARTS, 150)).as_bytes());
    }
}
