//! Compares what two spellings did. This is the only place that overlooks a difference, and it overlooks those that
//! `docs/pipelines.md` lists under "What may differ".

use crate::compiler::{Outcome, Outcomes};
use crate::generate::Program;

pub fn difference(program: &Program, piped: &Outcome, plain: &Outcome) -> Option<String> {
    match (piped, plain) {
        (Outcome::Refused(_), Outcome::Refused(_)) => None,
        (Outcome::Refused(error), Outcome::Ran(_)) => Some(format!("only the plain spelling compiles: {error}")),
        (Outcome::Ran(_), Outcome::Refused(error)) => Some(format!("only the pipeline compiles: {error}")),
        (Outcome::Ran(ours), Outcome::Ran(theirs)) => {
            let both_panic = piped.has_panicked() && plain.has_panicked();
            // A key that is compared in place is computed for each comparison.
            let is_seen = |line: &&String| !(program.has_key_that_may_borrow && line.starts_with("key"));
            let agree = ours.iter().filter(is_seen).eq(theirs.iter().filter(is_seen))
                || program.may_be_rewritten && agree_if_rewritten(ours, theirs, both_panic);
            (!agree).then(|| format!("the logs differ\n// piped: {ours:?}\n// plain: {theirs:?}"))
        }
    }
}

/// What ran on a release has to run as it did, unless its pipeline was wrong by its own plain spelling.
pub fn change_since_release(program: &Program, then: &Outcomes, now: &Outcomes) -> Option<String> {
    let was_wrong = matches!(then.plain, Outcome::Ran(_)) && difference(program, &then.piped, &then.plain).is_some();
    let changed = |spelling: &str, then: &Outcome, now: &Outcome| match (then, now) {
        (Outcome::Refused(_), _) => None,
        (_, Outcome::Refused(error)) => Some(format!("the {spelling} no longer compiles: {error}")),
        (Outcome::Ran(before), Outcome::Ran(after)) => {
            let differs = difference(program, now, then).is_some() && difference(program, then, now).is_some();
            differs.then(|| format!("the {spelling} logs something else\n// then: {before:?}\n// now: {after:?}"))
        }
    };
    let piped = changed("pipeline", &then.piped, &now.piped).filter(|_| !was_wrong);
    piped.or_else(|| changed("plain spelling", &then.plain, &now.plain))
}

pub fn change_by_formatting(written: &Outcome, formatted: &Result<Outcome, String>) -> Option<String> {
    match (written, formatted) {
        (_, Err(complaint)) => Some(format!("pipefmt fails: {complaint}")),
        (Outcome::Refused(_), Ok(Outcome::Refused(_))) => None,
        (_, Ok(formatted)) => (written != formatted)
            .then(|| format!("pipefmt changes it\n// written: {written:?}\n// formatted: {formatted:?}")),
    }
}

fn agree_if_rewritten(piped: &[String], plain: &[String], both_panic: bool) -> bool {
    // A sort's key may be called another number of times, and items may be dropped at another time.
    let is_in_order = |line: &&String| !line.starts_with("key") && !line.starts_with("drop item");
    if both_panic {
        // A panic may come sooner. Guards are dropped as it unwinds.
        let before_panic = |log: &[String]| {
            Vec::from_iter(log.iter().take_while(|line| !line.starts_with("panic")).filter(is_in_order).cloned())
        };
        return before_panic(plain).starts_with(&before_panic(piped));
    }
    let drops = |log: &[String]| {
        let mut drops = Vec::from_iter(log.iter().filter(|line| line.starts_with("drop item")).cloned());
        drops.sort();
        drops
    };
    piped.iter().filter(is_in_order).eq(plain.iter().filter(is_in_order)) && drops(piped) == drops(plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn differs(may_be_rewritten: bool, piped: &[&str], plain: &[&str]) -> bool {
        let ran = |log: &[&str]| Outcome::Ran(log.iter().map(ToString::to_string).collect());
        let mut program = Program::new(0);
        program.may_be_rewritten = may_be_rewritten;
        difference(&program, &ran(piped), &ran(plain)).is_some()
    }

    #[test]
    fn only_a_rewrite_may_move_the_drop_of_an_item() {
        let (early, late) = (["drop item 1", "pull"], ["pull", "drop item 1"]);
        assert!(differs(false, &early, &late));
        assert!(!differs(true, &early, &late));
        assert!(differs(true, &["pull"], &late));
    }

    #[test]
    fn only_a_wrong_result_of_a_release_may_change() {
        let outcome =
            |log: &str| if log.is_empty() { Outcome::Refused(String::new()) } else { Outcome::Ran(vec![log.into()]) };
        let changes = |then: [&str; 2], now: [&str; 2]| {
            let [then, now] =
                [then, now].map(|[piped, plain]| Outcomes { piped: outcome(piped), plain: outcome(plain) });
            change_since_release(&Program::new(0), &then, &now).is_some()
        };
        assert!(changes(["1", "1"], ["2", "1"]) && changes(["1", "1"], ["2", "2"]) && changes(["1", ""], ["", ""]));
        assert!(!changes(["2", "1"], ["1", "1"]) && !changes(["", "1"], ["1", "1"]));
    }

    #[test]
    fn a_rewrite_may_neither_move_a_guard_nor_add_a_panic() {
        assert!(differs(true, &["drop guard", "pull"], &["pull", "drop guard"]));
        assert!(differs(true, &["pull", "panic: overflow"], &["pull", "result: 0"]));
        assert!(!differs(true, &["panic: overflow"], &["pull", "panic: overflow"]));
    }
}
