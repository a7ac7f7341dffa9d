use collection_core::prelude::*;

#[curry(once)]
fn join_up(a: String, b: &str) -> String {
    a + b
}

fn main() {
    let partial = join_up(String::new());
    partial("a");
    partial("b");
}
