//! Encodes a message as a strand of DNA that is easy to make and to read, and decodes it again.
//!
//! ```text
//! cargo run --release --example dna -- encode hello
//! cargo run --release --example dna -- decode STRAND
//! ```
//!
//! The message is a number, and the strand is the one with that rank among all that keep the rules.

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::constraint::Constrained;
use combirank::constraint::{self, Constraint};
use combirank::{BigUint, Product, Space};
use common::Result;

const USAGE: &str = "usage: dna (encode MESSAGE | decode STRAND)";
const RULES: &str = "40 to 60% of the bases are G or C, and at most 3 in a row are alike";
const BASES: [char; 4] = ['A', 'C', 'G', 'T'];
const BASES_PER_BYTE: usize = 5;
const MOST_BYTES: usize = 64;

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let answer = match *arguments {
            ["encode", message] => encode(message)?,
            ["decode", strand] => decode(strand)?,
            _ => return Err(USAGE.into()),
        };
        say!("{answer}");
        Ok(())
    })
}

/// The strands for a message of this many bytes. They are more than the messages.
fn strands(bytes: usize) -> Result<Constrained<Product<BigUint>>> {
    if bytes > MOST_BYTES {
        return Err(format!("a message has at most {MOST_BYTES} bytes; cut it into pieces").into());
    }
    let balanced = constraint::quotas(&[0, 1, 1, 0], &[0..=usize::MAX, 2 * bytes..=3 * bytes]);
    Ok(Product::new(&vec![4; BASES_PER_BYTE * bytes])?
        .such_that(balanced.and(constraint::max_run(3)))?)
}

fn encode(message: &str) -> Result<String> {
    let rank = BigUint::from_bytes_be(message.as_bytes());
    Ok(strands(message.len())?.unrank(rank)?.into_iter().map(|i| BASES[i]).collect())
}

fn decode(strand: &str) -> Result<String> {
    let index = |base: char| BASES.iter().position(|&known| known == base.to_ascii_uppercase());
    let item: Vec<_> = strand
        .trim()
        .chars()
        .map(index)
        .collect::<Option<_>>()
        .ok_or("a strand has only A, C, G and T")?;
    if !item.len().is_multiple_of(BASES_PER_BYTE) {
        return Err(format!(
            "a strand has a multiple of {BASES_PER_BYTE} bases, not {}",
            item.len()
        )
        .into());
    }
    let bytes = item.len() / BASES_PER_BYTE;
    let strands = strands(bytes)?;
    let rank = strands.rank(&item).map_err(|_| {
        let good = (1..item.len())
            .take_while(|&len| strands.count_with_prefix(&item[..len]) > BigUint::ZERO);
        format!("base {} breaks the rules: {RULES}", good.count() + 1)
    })?;
    let message = if bytes == 0 { Vec::new() } else { rank.to_bytes_be() };
    let text = String::from_utf8(message).ok().filter(|text| text.len() == bytes);
    Ok(text.ok_or("this strand keeps the rules, but is not that of any message")?)
}
