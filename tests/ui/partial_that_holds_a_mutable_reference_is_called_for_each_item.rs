use collection_core::prelude::*;

#[curry]
fn record(log: &mut Vec<i32>, n: i32) {
    log.push(n);
}

fn main() {
    let mut log = Vec::new();
    pipe!([1, 2] |> for_each(record(&mut log)));
}
