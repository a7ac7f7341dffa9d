//! What stands around a pipeline: the variables that it names, functions of the user's own, and a `macro_rules!`.

use super::Dice;
use super::spellings::{Spellings, fill, same};

/// Each name, its declaration, and what is logged of it afterwards, which also shows that it was not moved.
const VARIABLES: &[(&str, &str, &str)] = &[
    ("limit", "let limit: i32 = 3;", ""),
    ("size", "let size: usize = 2;", ""),
    ("mode", "let mode = \"x\";", ""),
    ("halve", "let halve = |n: i32| n / 2;", ""),
    ("table", "let table = vec![5, 6, 7, 8, 9, 10];", "table"),
    ("choices", "let choices = vec![Some(1), None, Some(2), None];", "choices"),
    ("shared", "let shared = Rc::new(2);", "Rc::strong_count(&shared)"),
    ("cell", "let cell = Cell::new(0);", "cell"),
    ("seen", "let mut seen = HashSet::<i32>::new();", "seen.len()"),
    ("wanted", "let wanted = HashSet::from([\"a\".to_owned()]);", "wanted"),
    ("trail", "let mut trail = [0];", "trail"),
    ("counter", "let counter = &mut 0;", "counter"),
];

/// Each kind of fragment, and an argument that means something else if it loses its grouping.
const FRAGMENTS: &[(&str, &str)] = &[
    ("expr", "1 + 2"),
    ("literal", "-3i32"),
    ("ty", "i64"),
    ("pat", "1 | 2"),
    ("ident", "LIMIT"),
    ("path", "crate::noted"),
    ("block", "{ noted(7) }"),
    ("stmt", "let _ = noted(8)"),
    ("item", "fn unused() {}"),
    ("tt", "*"),
];

const OWN_FUNCTIONS: [&str; 11] =
    ["take", "first", "count", "to_vec", "reverse", "window", "sort", "map", "filter", "sort_by", "group_by"];

impl Dice {
    pub fn surround(&mut self, job: &str, statement: &Spellings) -> Spellings {
        let words =
            Vec::from_iter(statement.piped.split(|letter: char| !letter.is_alphanumeric() && !"_$".contains(letter)));
        let mut lines = vec![job.to_owned()];
        let own = Vec::from_iter(OWN_FUNCTIONS.into_iter().filter(|name| words.contains(name)));
        if self.chance(0.25) {
            lines.extend(self.pick_any(&own).map(|name| format!("use own::{name};")));
        }
        let variables = Vec::from_iter(VARIABLES.iter().filter(|(name, ..)| words.contains(name)));
        lines.extend(variables.iter().map(|(_, declaration, _)| declaration.to_string()));
        let shown = variables.iter().map(|(.., shown)| *shown).filter(|shown| !shown.is_empty());
        let shown = Vec::from_iter(["job.total", "job.label"].into_iter().chain(shown)).join(", ");
        let body = fill("#0\n#1\nlog(\"after\", (#2));", &[&same(&lines.join("\n")), statement, &same(&shown)]);

        let used = FRAGMENTS.iter().filter(|(kind, _)| words.contains(&format!("${kind}").as_str()));
        let (matchers, arguments): (Vec<_>, Vec<_>) =
            used.map(|(kind, argument)| (format!("${kind}:{kind}"), *argument)).unzip();
        if matchers.is_empty() {
            return body;
        }
        let [matchers, arguments] = [matchers.join(", "), arguments.join(", ")].map(|list| same(&list));
        fill("macro_rules! program { (#0) => {\n#1\n} }\nprogram!(#2);", &[&matchers, &body, &arguments])
    }
}
