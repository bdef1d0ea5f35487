//! The laws, oracles and tools that the tests share.

#[macro_use]
pub mod laws;
pub mod allocator;
pub mod cases;
pub mod erased;
pub mod oracle;
pub mod score_laws;
