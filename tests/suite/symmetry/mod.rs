//! Items up to symmetry.

mod flood_fill;
mod known_answers;
mod masks;
mod rare_last_letter;
mod refusals;
mod sharing;
