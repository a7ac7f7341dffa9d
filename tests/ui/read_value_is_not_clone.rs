use collection_core::prelude::*;

struct Token(u32);

#[curry]
fn worth(token: Token, times: u32, bonus: u32) -> u32 {
    token.0 * times + bonus
}

fn main() {}
