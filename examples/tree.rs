//! Draws the prefix tree of a small space, with the number of leaves under each node.
//!
//! ```text
//! cargo run --example tree -- combinations 5 3 --rank 4
//! cargo run --example tree -- compositions 5 3 --dot | dot -Tsvg > tree.svg
//! ```

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::space::PrefixTree;
use combirank::{Combinations, Compositions, Step};
use common::{Flags, Result, number};

const USAGE: &str = "usage: tree (combinations N K | compositions SUM K) [--rank M] [--dot]";
const MOST_NODES: usize = 200;

struct Node {
    prefix: Vec<usize>,
    leaves: u64,
    /// The rank, if this is a leaf.
    rank: Option<u64>,
    marked: bool,
}

fn main() -> ExitCode {
    let read_flags = |flags: &mut Flags| Ok((flags.switch("--dot"), flags.number("--rank")?));
    common::run_with_flags(USAGE, read_flags, |(dot, rank), arguments| {
        let (family, n, k) = match *arguments {
            [] => ("combinations", "5", "3"),
            [family, n, k] => (family, n, k),
            _ => return Err(USAGE.into()),
        };
        let n = number("N", n)?;
        let k = number("K", k)?;
        let too_large =
            || format!("this tree is too large to look at; keep it to {MOST_NODES} nodes");
        let nodes = match family {
            "combinations" => nodes(&Combinations::new(n, k).map_err(|_| too_large())?, rank)?,
            "compositions" => nodes(&Compositions::new(n, k).map_err(|_| too_large())?, rank)?,
            _ => return Err(USAGE.into()),
        };
        if nodes.len() > MOST_NODES {
            return Err(too_large().into());
        }
        if dot { print_dot(&nodes) } else { print_text(&nodes) }
    })
}

/// The nodes in depth-first order, up to one more than can be drawn.
fn nodes(space: &impl PrefixTree<Count = u64>, rank: Option<u64>) -> Result<Vec<Node>> {
    let target = rank.map(|rank| space.unrank(rank)).transpose()?;
    let node = |prefix: &[usize]| Node {
        prefix: prefix.to_vec(),
        leaves: space.count_with_prefix(prefix),
        rank: space.rank(prefix).ok(),
        marked: target.as_ref().is_some_and(|item| item.starts_with(prefix)),
    };
    let mut nodes = vec![node(&[])];
    space.walk(|prefix| {
        nodes.push(node(prefix));
        if nodes.len() > MOST_NODES { Step::Stop } else { Step::Descend }
    });
    Ok(nodes)
}

fn leaf_count(node: &Node) -> String {
    format!("{} {}", node.leaves, if node.leaves == 1 { "leaf" } else { "leaves" })
}

fn print_text(nodes: &[Node]) -> Result {
    for node in nodes {
        let indent = "│ ".repeat(node.prefix.len());
        let fact =
            node.rank.map_or(format!("has {}", leaf_count(node)), |m| format!("is rank {m}"));
        say!("{indent}{:?} {fact}{}", node.prefix, if node.marked { " *" } else { "" });
    }
    Ok(())
}

fn print_dot(nodes: &[Node]) -> Result {
    say!("digraph {{");
    say!("  ordering=out; node [shape=box, style=\"rounded,filled\", fontname=Helvetica]");
    for node in nodes {
        let prefix = &node.prefix;
        let fact = node.rank.map_or(leaf_count(node), |m| format!("rank {m}"));
        let (fill, width) = if node.marked { ("gold", 3) } else { ("white", 1) };
        say!("  \"{prefix:?}\" [label=\"{prefix:?}\\n{fact}\", fillcolor={fill}]");
        if let Some((_, parent)) = prefix.split_last() {
            say!("  \"{parent:?}\" -> \"{prefix:?}\" [arrowhead=none, penwidth={width}]");
        }
    }
    say!("}}");
    Ok(())
}
