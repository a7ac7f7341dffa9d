//! Compiles `tests/crates/pairs` with optimisation, and compares the assembly of each pair.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

const CONTROL: &str = "control_with_a_box";

static ASSEMBLY: LazyLock<String> = LazyLock::new(|| {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("pairs");
    let output = target.join("pairs.s");
    let build = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--offline", "--release", "--package", "pairs", "--target-dir"])
        .arg(&target)
        .args(["--", "-Ccodegen-units=1", "-Csymbol-mangling-version=v0"])
        .arg(format!("--emit=asm={}", output.display()))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    std::fs::read_to_string(output).unwrap()
});

fn pair_names() -> Vec<&'static str> {
    let (_, pairs) = include_str!("../crates/pairs/src/lib.rs").split_once("\npairs! {").unwrap();
    let name = |line: &'static str| Some(line.strip_prefix("    ")?.split_once('(')?.0);
    pairs.lines().filter_map(name).filter(|name| !name.starts_with(' ')).collect()
}

/// The instructions of `pair::side`, with local labels numbered in the order in which they appear.
fn instructions(pair: &str, side: &str) -> Vec<String> {
    let ending = format!("{pair}{}{side}", side.len());
    // The optimiser makes one of two identical functions an alias of the other: `a = b`, or `.set a, b` on Rust 1.88.
    let alias = |line: &'static str| {
        let names = line.split_once(" = ").or_else(|| line.trim().strip_prefix(".set ")?.split_once(", "));
        names.filter(|(name, _)| name.ends_with(&ending))
    };
    let label = format!("{}:", ASSEMBLY.lines().find_map(alias).map_or(ending.as_str(), |(_, original)| original));
    let body = ASSEMBLY.lines().skip_while(|line| !line.ends_with(&label)).skip(1).map(str::trim);

    let mut labels = HashMap::new();
    let mut renumber = |word: &str| {
        if !word.trim_start_matches('.').starts_with('L') {
            return word.to_owned();
        }
        let next = labels.len();
        format!("L{}", labels.entry(word.to_owned()).or_insert(next))
    };
    body.take_while(|line| !line.ends_with("_endproc"))
        .filter(|line| !line.starts_with('.') || line.starts_with(".LBB"))
        .map(|line| line.split([' ', '\t', ',', ':', '(', ')']).map(&mut renumber).collect::<Vec<_>>().join(" "))
        .collect()
}

#[test]
fn each_pair_compiles_to_the_same_instructions() {
    let pairs: Vec<_> = pair_names().into_iter().filter(|name| *name != CONTROL).collect();
    assert!(pairs.len() >= 10);
    for pair in pairs {
        let (ours, by_hand) = (instructions(pair, "ours"), instructions(pair, "by_hand"));
        assert!(ours.len() > 2, "no code was found for {pair}");
        assert!(ours == by_hand, "{pair} differs:\n{}\n\nby hand:\n{}", ours.join("\n"), by_hand.join("\n"));
    }
}

#[test]
fn the_comparison_notices_a_box() {
    let (boxed, unboxed) = (instructions(CONTROL, "ours"), instructions(CONTROL, "by_hand"));
    let allocates = |code: &[String]| code.iter().any(|line| line.contains("alloc"));
    assert!(allocates(&boxed) && !allocates(&unboxed) && !unboxed.is_empty());
    assert_ne!(boxed, unboxed);
}
