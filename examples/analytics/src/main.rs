//! The questions of the H2O db-benchmark, for `beside_peers.py` to time.
//!
//! It reads the tables from the folder that it is given. Then for each line of input, such as `g1` or `par g1`, it
//! prints the seconds that the question took, the number of rows in its answer, and their checksum.

mod answer;
mod questions;
mod tables;

use std::{env, error::Error, io};

use answer::Answer;
use tables::Tables;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::args_os().nth(1).ok_or("usage: analytics FOLDER; see README.md")?;
    let tables = Tables::read(folder.as_ref())?;
    for line in io::stdin().lines() {
        let line = line?;
        let answer = match line.strip_prefix("par ") {
            Some(question) => questions::parallel(question, &tables),
            None => questions::sequential(&line, &tables),
        };
        let Answer { seconds, rows, checksum } = answer.ok_or_else(|| format!("there is no question `{line}`"))?;
        println!("{seconds} {rows} {checksum}");
    }
    Ok(())
}
