//! Runs the two programs as a user does.

mod cargo;
mod files;
mod generated;
mod layout;
mod meaning;
mod nesting;
mod own_sources;
mod project;
mod standard_input;
mod tutorial;
