use collection_core::prelude::*;

struct Token;

#[curry]
fn spend(
    token: Token,
    times: u32,
) -> (Token, u32) {
    (token, times)
}

fn main() {}
