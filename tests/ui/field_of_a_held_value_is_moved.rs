use collection_core::prelude::*;

#[derive(Clone)]
struct Person {
    name: String,
}

#[curry]
fn label(person: Person, age: u32) -> (String, u32) {
    (person.name, age)
}

fn main() {}
