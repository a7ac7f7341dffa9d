//! Composer's version constraints.

use std::ops::Range;

use collection_core::prelude::*;

/// Major, minor and patch.
pub type Version = [u64; 3];

const LOWEST: Version = [0; 3];
const HIGHEST: Version = [u64::MAX; 3];

/// Alternatives, each a list of terms that must all hold.
pub struct Constraint(Vec<Vec<Term>>);

enum Term {
    Within(Range<Version>),
    Outside(Range<Version>),
}

impl Constraint {
    pub fn parse(text: &str) -> Result<Self, String> {
        pipe!(text.replace("||", "|").split('|') |> map(terms) |> try_to_vec |> .map(Self))
    }

    pub fn allows(&self, version: Version) -> bool {
        pipe!(&self.0 |> any(all(holds_for(version))))
    }
}

#[curry]
fn holds_for(version: Version, term: &Term) -> bool {
    match term {
        Term::Within(range) => range.contains(&version),
        Term::Outside(range) => !range.contains(&version),
    }
}

fn terms(alternative: &str) -> Result<Vec<Term>, String> {
    let spaced = alternative.replace(',', " ");
    let mut words = spaced.split_whitespace().peekable();
    let mut terms = Vec::new();
    while let Some(word) = words.next() {
        let rest = word.trim_start_matches(['<', '>', '=', '!', '^', '~']);
        let operator = &word[..word.len() - rest.len()];
        let version: Written = Written::parse(if rest.is_empty() { words.next() } else { Some(rest) })?;
        terms.push(if operator.is_empty() && words.next_if_eq(&"-").is_some() {
            let last: Written = Written::parse(words.next())?;
            Term::Within(version.lowest()..last.above(last.numbers.len()))
        } else {
            term(operator, &version)?
        });
    }
    if terms.is_empty() { Err("an alternative is empty".to_owned()) } else { Ok(terms) }
}

fn term(operator: &str, version: &Written) -> Result<Term, String> {
    let given = version.numbers.len();
    let Range { start, end } = version.lowest()..version.above(if version.is_wild { given } else { 3 });
    Ok(match operator {
        "" | "=" | "==" => Term::Within(start..end),
        "!=" | "<>" => Term::Outside(start..end),
        ">=" => Term::Within(start..HIGHEST),
        ">" => Term::Within(end..HIGHEST),
        "<=" => Term::Within(LOWEST..end),
        "<" => Term::Within(LOWEST..start),
        "^" => Term::Within(start..version.above(1)),
        "~" => Term::Within(start..version.above(given.max(2) - 1)),
        _ => return Err(format!("`{operator}` is not an operator")),
    })
}

/// A version as it stands in a constraint: `7`, `7.4.1`, `7.4.*`.
struct Written {
    numbers: Vec<u32>,
    is_wild: bool,
}

impl Written {
    fn parse(word: Option<&str>) -> Result<Self, String> {
        let word = word.ok_or("a version is missing")?;
        // A stability, as in `8.0.0-RC1` or `^7.4@dev`, does not change the minor version.
        let digits = word.split_once(['-', '@', '+']).map_or(word, |(digits, _)| digits);
        let is_wildcard = |part: &str| matches!(part, "*" | "x" | "X");
        let parts = pipe!(digits.trim_start_matches('v').split('.') |> take(3) |> to_vec);
        let numbers = pipe!(&parts |> skip_last_while(is_wildcard) |> map(str::parse::<u32>) |> try_to_vec)
            .map_err(|_| format!("`{word}` is not a version"))?;
        Ok(Self { is_wild: numbers.len() < parts.len(), numbers })
    }

    fn lowest(&self) -> Version {
        std::array::from_fn(|place| self.numbers.get(place).copied().map_or(0, u64::from))
    }

    /// The first version that does not share the leading `places` numbers of this one.
    fn above(&self, places: usize) -> Version {
        let Some(last) = places.checked_sub(1) else { return HIGHEST };
        let mut version = self.lowest();
        version[last] += 1;
        version[places..].fill(0);
        version
    }
}
