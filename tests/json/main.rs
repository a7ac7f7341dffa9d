//! `json`: paths, reading from rows and writing into them.

mod insert;
mod paths;
mod reading;
