//! Runs the Rust blocks of the README and the manual as doc tests.
