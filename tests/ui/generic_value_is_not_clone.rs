use collection_core::prelude::*;

struct Token;

#[curry]
fn pair<A, B>(a: A, b: B) -> (A, B) {
    (a, b)
}

fn main() {
    let _ = pair::<_, i32>(Token);
}
