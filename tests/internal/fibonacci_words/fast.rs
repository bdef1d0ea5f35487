//! Fibonacci words have no override. Every method of these traits has a default.

use super::tree::FibonacciWordTree;
use crate::tree::{Listing, Merging, Ranking, Stepping};

impl Ranking for FibonacciWordTree {}
impl Stepping for FibonacciWordTree {}
impl Listing for FibonacciWordTree {}
impl Merging for FibonacciWordTree {}
