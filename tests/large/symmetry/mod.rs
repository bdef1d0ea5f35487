//! Items up to symmetry.

mod flood_fill;
mod known_answers;

mod long_words;
mod sharing;
