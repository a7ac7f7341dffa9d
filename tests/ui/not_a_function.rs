use collection_core::prelude::*;

#[curry]
struct Point(i32, i32);

fn main() {
    let _ = Point(1, 2);
}
