use collection_core::prelude::*;

fn main() {
    let _ = flip(i32::abs);
}
