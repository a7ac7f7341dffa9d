//! The macros cost nothing at run time: the same instructions as hand-written code, and no allocation.

mod allocations;
mod instructions;
