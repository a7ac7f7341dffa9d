use collection_core::prelude::*;

#[curry]
fn nothing() {}

fn main() {
    nothing();
}
