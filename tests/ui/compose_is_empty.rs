use collection_core::prelude::*;

fn main() {
    let _ = compose!();
}
