//! Runs the examples as a user would.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

/// Builds the examples once. Under `cargo test --all-features` they are already built.
static EXAMPLES: LazyLock<PathBuf> = LazyLock::new(|| {
    let target = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("..");
    let build = Command::new(env!("CARGO"))
        .args(["build", "--quiet", "--examples", "--all-features", "--profile", "test"])
        .arg("--target-dir")
        .arg(&target)
        .status();
    assert!(build.unwrap().success());
    target.join("debug/examples")
});

fn example(line: &str) -> Command {
    let mut words = line.split(' ');
    let mut command = Command::new(EXAMPLES.join(words.next().unwrap()));
    command.args(words).env_clear();
    command
}

/// What the command prints, or the one line with which it fails.
fn run(command: &mut Command, input: &str) -> Result<String, String> {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    if output.status.success() {
        return Ok(String::from_utf8(output.stdout).unwrap());
    }
    let complaint = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(1) && complaint.lines().count() == 1, "{complaint}");
    Err(complaint)
}

fn output(line: &str) -> String {
    run(&mut example(line), "").unwrap()
}

#[track_caller]
fn assert_refused(line: &str, cause: &str) {
    let complaint = run(&mut example(line), "").unwrap_err();
    assert!(complaint.contains(cause), "{complaint}");
}

#[test]
fn element() {
    assert_eq!(output("element 200 10 999,999,999,999"), "{ 0 1 2 20 50 95 111 145 161 168 }\n");
    assert!(
        output("element 200 100 1_000_000_000_000_000_000_000_000_000_000")
            .ends_with(" 189 191 192 }\n")
    );
    assert!(output("element").starts_with("0  { 0 1 2 }\n1  { 0 1 3 }\n"));
    assert!(run(&mut example("element 4 2"), "5\n").unwrap().ends_with(": { 2 3 }\n"));
    assert!(output("element 200 10").lines().count() < 5);
    assert_refused("element 5 3 10", "below the count, 10");
    assert_refused("element 5 3 -1", "M must be");
    assert_refused("element 5 3 ,", "M must be");
    assert_refused("element 3 5 0", "choose 5 of 3");
    assert_refused("element 5", "usage");
}

#[test]
fn lottery() {
    assert!(output("lottery").contains("rank 3602583"));
    assert!(output("lottery 49 48 47 46 45 44").contains("rank 13983815"));
    assert_refused("lottery 0 1 2 3 4 5", "from 1 to 49");
    assert_refused("lottery 1 1 2 3 4 5", "six different");
    assert_refused("lottery 3,6,15,17,18,35", "spaces between the balls");
    assert_refused("lottery 3, 6, 15, 17, 18, 35", "spaces between the balls");
}

#[test]
fn tree() {
    let marked = output("tree combinations 5 3 --rank 4");
    assert_eq!(marked.lines().count(), 1 + 3 + 6 + 10);
    assert_eq!(marked.matches('*').count(), 4);
    assert!(marked.contains("[0, 2, 4] is rank 4 *"), "{marked}");
    assert_eq!(output("tree compositions 5 3 --dot").matches("->").count(), 3 + 6 + 6);
    assert_refused("tree combinations 52 5", "too large");
    assert_refused("tree combinations 5 3 --rank 10", "out of range");
    assert_refused("tree shrubs 5 3", "usage");
}

#[test]
fn queens() {
    assert!(output("queens 10").ends_with("724 solutions\n"));
    assert_eq!(output("queens 3"), "0 solutions\n");
    assert!(output("queens 0").ends_with("1 solution\n"));
}

#[test]
fn search_agrees_however_it_is_split_or_resumed() {
    /// The cost and the rank.
    fn best(line: &str) -> (u64, u64) {
        let words: Vec<_> = line.split(' ').collect();
        (words[1].parse().unwrap(), words[3].parse().unwrap())
    }
    let whole = best(&output("search 18 4"));
    let shards: Vec<_> = (0..4).map(|i| output(&format!("search 18 4 --shard {i}/4"))).collect();
    assert_eq!(shards.iter().map(|line| best(line)).min(), Some(whole));

    let rank = whole.1;
    assert_eq!(best(&output(&format!("search 18 4 --from {rank}"))), whole);
    assert!(best(&output(&format!("search 18 4 --from {}", rank + 1))) > whole);
    assert_eq!(best(&output(&format!("search 18 4 --from {} --best {rank}", rank + 1))), whole);
    assert_refused("search 18 4 --shard 4/4", "no shard 4 of 4");
    assert_refused("search 18 4 --shard 1/4 --from 0", "outside this shard");
}

#[test]
fn anagram() {
    assert_eq!(output("anagram"), "BOOKKEEPER has rank 10742 of 151200 anagrams\n");
    assert_eq!(output("anagram BOOKKEEPER 0"), "BEEEKKOOPR\n");
    assert_refused("anagram AB 2", "out of range");
}

/// A process may have merely inherited a launcher's variables.
#[test]
fn only_a_flag_splits_a_search() {
    for variables in [
        "SLURM_PROCID=0 SLURM_NTASKS=4",
        "SLURM_JOB_ID=7 SLURM_STEP_ID=0 SLURM_PROCID=0 SLURM_NTASKS=4",
        "SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=4",
        "OMPI_COMM_WORLD_RANK=0 OMPI_COMM_WORLD_SIZE=4",
        "PMI_RANK=0 PMI_SIZE=4",
    ] {
        let pairs = variables.split(' ').map(|pair| pair.split_once('=').unwrap());
        let line = run(example("search 20 3").envs(pairs), "").unwrap();
        assert!(line.starts_with("cost 5425 ") && line.ends_with("shard 0/1\n"), "{line}");
    }
    assert!(output("search 20 3 --shard 0/4").starts_with("cost 5802 "));
    assert_eq!(output("search --shard=0/4 20 3"), output("search 20 3 --shard 0/4"));
    // This is what a launcher's line gives where its variables are not set.
    assert_refused("search 20 3 --shard /", "a shard must be a whole number");
}

#[test]
fn a_number_has_underscores_anywhere_or_is_in_threes() {
    let typed = |text| run(example("element 1000000000 1").arg(text), "");
    for text in ["1,000,000", "1 000 000", "1\u{202f}000\u{202f}000", "10_00_000"] {
        assert_eq!(typed(text).as_deref(), Ok("{ 1000000 }\n"), "{text}");
    }
    for text in ["1,000", "1 000", "_1__000_", " 01000 "] {
        assert_eq!(typed(text).as_deref(), Ok("{ 1000 }\n"), "{text}");
    }
    let misgrouped =
        ["1,5", "0,500", "1,5000", "1234,567", "10,00,000", "1 000,500", "1 5", "1,,000"];
    for text in
        misgrouped.into_iter().chain(["1.000", "1'000", ",100", "100,", "1e3", "+1", "_", ""])
    {
        assert!(typed(text).unwrap_err().contains("written as 1500000, 1_500_000,"), "{text}");
    }
    assert!(run(&mut example("element 200 10"), "1,5\n").is_err());
}

const RUNS: [&str; 9] = [
    "anagram",
    "dna encode a",
    "element",
    "lineup",
    "lottery",
    "queens",
    "search 9 2",
    "tree",
    "trials 2 2",
];

fn names() -> impl Iterator<Item = &'static str> {
    RUNS.iter().map(|line| line.split(' ').next().unwrap())
}

#[test]
fn help_prints_the_usage_and_succeeds() {
    for name in names() {
        for flag in ["--help", "-h"] {
            assert!(output(&format!("{name} {flag}")).starts_with(&format!("usage: {name} ")));
        }
    }
}

#[test]
fn a_closed_pipe_ends_an_example_quietly() {
    for line in RUNS.into_iter().chain(["tree --dot", "tree -h"]) {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = example(line).stdout(writer).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{line}: {output:?}");
    }
}

#[cfg(unix)]
#[test]
fn bytes_that_are_not_text_are_refused() {
    use std::os::unix::ffi::OsStrExt;
    let latin1 = std::ffi::OsStr::from_bytes(b"caf\xe9");
    for name in names() {
        assert!(run(example(name).arg(latin1), "").unwrap_err().contains("UTF-8"), "{name}");
    }
}

#[test]
fn a_limit_is_given_in_the_examples_own_terms() {
    assert_refused("queens 35", "N must be at most 34");
    assert_refused("search 2000 1000", "use a smaller N or K");
}

#[test]
fn a_search_of_a_part_says_so() {
    for (flags, ending) in [
        ("--from 0", "shard 0/1\n"),
        ("--from 100 --best 99", "shard 0/1\n"),
        ("--from 100", "shard 0/1, ranks 100..3060 only\n"),
        ("--from 100 --best 100", "shard 0/1, ranks 100..3060 only\n"),
        ("--from 100 --best 99 --since 50", "shard 0/1, ranks 50..3060 only\n"),
        ("--shard 1/2 --from 2000 --best 7", "shard 1/2, ranks 2000..3060 only\n"),
    ] {
        let line = output(&format!("search 18 4 {flags}"));
        assert!(line.ends_with(ending), "{flags}: {line}");
    }
    assert_refused("search 18 4 --from 5 --since 6", "--since 6 is outside");
    for flag in ["--shard 0/2", "--from 1", "--best 1", "--since 0"] {
        assert_refused(&format!("search 18 4 {flag} {flag}"), "is given twice");
    }
}

#[test]
fn lineup() {
    let report = output("lineup");
    assert!(report.starts_with("1581223334228 teams cost 500 or less"), "{report}");
    let salary = |line: &str| line.split(' ').next_back().unwrap().parse::<u32>().unwrap();
    assert!(report.lines().skip(1).take(9).map(salary).sum::<u32>() <= 500);
    assert_eq!((report.lines().count(), report.matches("midfielder").count()), (16, 3));
    assert_eq!(report.lines().nth(11), Some("1821  [12, 19, 45, 47, 78, 111, 116, 142, 173]"));
    assert_refused("lineup 269", "no team costs 269");
}

#[test]
fn dna() {
    for message in ["", "a", "hello,_wörld"] {
        let strand = output(&format!("dna encode {message}"));
        let len = strand.trim().len();
        let gc = strand.matches(['G', 'C']).count();
        assert!((2 * len..=3 * len).contains(&(5 * gc)) && !strand.contains("AAAA"), "{strand}");
        assert_eq!(
            output(&format!("dna decode {}", strand.to_lowercase())),
            format!("{message}\n")
        );
    }
    assert_refused("dna decode ACGGGGTACT", "base 6 breaks the rules");
    assert_refused("dna decode ATATA", "base 4 breaks the rules");
    assert_refused("dna decode ACGU", "only A, C, G and T");
    assert_refused("dna decode ACG", "multiple of 5");
    assert_refused("dna decode TTTGG", "not that of any message");
    assert_refused(&format!("dna encode {}", "x".repeat(65)), "at most 64 bytes");
}

#[test]
fn boards() {
    let kings_and_queen = output("boards 8 8 KkQ");
    assert!(kings_and_queen.starts_with("31332 distinct boards"), "{kings_and_queen}");
    assert_eq!(kings_and_queen.matches('Q').count(), 4);
    assert_eq!(
        output("boards 2 2 xx").lines().skip(2).collect::<Vec<_>>(),
        ["x x   x .", ". .   . x"]
    );
    assert_refused("boards 2 2 xxxxx", "5 pieces do not fit");
    assert_refused("boards 2 2 x.", "an empty square");
    assert_refused("boards 99999999999 99999999999 x", "does not fit");
    assert_refused("boards 3", "usage");
}

/// Checks that `pairwise` shows every setting of every `strength` factors, in at `most` so many rows.
fn check_pairwise(strength: usize, levels: &[usize], most: usize) {
    let printed =
        output(&format!("pairwise --strength {strength} {}", itertools::join(levels, " ")));
    let numbers =
        |line: &str| Vec::from_iter(line.split(' ').map(|word| word.parse::<usize>().unwrap()));
    let rows = Vec::from_iter(printed.lines().map(numbers));
    assert!(rows.len() <= most, "{} rows for {levels:?}", rows.len());
    for row in &rows {
        assert!(row.len() == levels.len() && row.iter().zip(levels).all(|(x, end)| x < end));
    }
    for set in itertools::Itertools::combinations(0..levels.len(), strength) {
        let shown = rows.iter().map(|row| Vec::from_iter(set.iter().map(|&column| row[column])));
        let settings: usize = set.iter().map(|&column| levels[column]).product();
        assert_eq!(std::collections::BTreeSet::from_iter(shown).len(), settings);
    }
}

/// The bounds here and below are the rows that Microsoft's PICT needs.
#[test]
#[ignore = "an example is not optimised, so this takes ten seconds"]
fn pairwise_at_large_sizes() {
    check_pairwise(2, &[&[4; 15][..], &[3; 17], &[2; 29]].concat(), 38);
    check_pairwise(2, &[2; 100], 16);
    check_pairwise(2, &[10; 20], 213);
    check_pairwise(3, &[4; 10], 156);
}

#[test]
fn pairwise() {
    check_pairwise(2, &[3; 13], 19);
    check_pairwise(1, &[1, 5], 5);
    check_pairwise(1, &[100_000, 100_000], 100_000);
    check_pairwise(2, &[70, 3, 2], 210);
    check_pairwise(2, &[1, 1], 1);
    assert_eq!(output("pairwise 3 3 3 3"), output("pairwise --strength 2 3 3 3 3"));
    assert_refused("pairwise", "usage");
    assert_refused("pairwise 3 0 2", "0 levels");
    assert_refused("pairwise --strength 3 2 2", "the strength is 3");
    assert_refused("pairwise 3 x", "whole number");
    assert_refused("pairwise 99999999999 99999999999", "too many tuples");
}

#[test]
fn trials() {
    let orders = output("trials --seed 1 --draws 3000 2 0 2 2");
    crate::oracle::assert_uniform(orders.lines(), 30);
    for line in orders.lines() {
        let mut letters = Vec::from_iter(line.split(' '));
        assert!(letters.windows(2).all(|pair| pair[0] != pair[1]), "{line}");
        letters.sort_unstable();
        assert_eq!(letters, ["0", "0", "2", "2", "3", "3"]);
    }

    let seeded = |seed| output(&format!("trials 9 9 9 9 --draws 2 --seed {seed}"));
    assert!(seeded(5) == seeded(5) && seeded(5) != seeded(6));
    assert_ne!(output("trials 9 9 9 9 9"), output("trials 9 9 9 9 9"));
    assert_eq!(output("trials 3 2"), "0 1 0 1 0\n");
    assert_eq!(output("trials 0"), "\n");
    assert_eq!(output("trials --draws 0 1"), "");

    assert_refused("trials 4 2", "no such order");
    assert_refused("trials --draws 0 2", "no such order");
    assert_refused("trials 18446744073709551615 1", "no such order");
    assert_refused("trials 18446744073709551615 18446744073709551615", "too many");
    assert_refused("trials 2000 2000 2000 2000 2000", "too many");
    assert_refused("trials 2 x", "COUNT must be");
    assert_refused("trials --draws -1 2 2", "--draws must be");
    assert_refused("trials --seed 1 --seed 1 2 2", "is given twice");
    for line in ["trials", "trials --draws 2", "trials 2 2 --seed", "trials --runs 2 2"] {
        assert_refused(line, "usage");
    }
}
