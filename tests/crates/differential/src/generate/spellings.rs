//! Code in two spellings, and the ways to build it from parts.

/// The same code, with `pipe!` and without.
#[derive(Clone, Default)]
pub struct Spellings {
    /// With `pipe!` and its forms.
    pub piped: String,
    /// As nested calls with closures.
    pub plain: String,
}

/// Stands for the piped value in the plain spelling of a stage.
const VALUE: &str = "VALUE";

pub fn two(piped: impl Into<String>, plain: impl Into<String>) -> Spellings {
    Spellings { piped: piped.into(), plain: plain.into() }
}

pub fn same(code: &str) -> Spellings {
    two(code, code)
}

/// Puts the first part for each `#0` of the template, the second for each `#1`, and so on.
pub fn fill(template: &str, parts: &[&Spellings]) -> Spellings {
    same(template).filled(parts)
}

/// A call that takes the value last.
pub fn stage(name: &str, arguments: &[&Spellings]) -> Spellings {
    let list = Vec::from_iter((0..arguments.len()).map(|index| format!("#{index}"))).join(", ");
    match arguments.len() {
        0 => two(name, format!("{name}({VALUE})")),
        count => two(format!("{name}({list})"), format!("call{count}({name}, {VALUE}, {list})")).filled(arguments),
    }
}

impl Spellings {
    pub(crate) fn filled(self, parts: &[&Self]) -> Self {
        let filled = |template: &str, spelling: fn(&Self) -> &str| {
            let mut pieces = template.split('#');
            let first = pieces.next().unwrap_or_default().to_owned();
            pieces.fold(first, |code, piece| {
                code + spelling(parts[usize::from(piece.as_bytes()[0] - b'0')]) + &piece[1..]
            })
        };
        two(filled(&self.piped, |part| &part.piped), filled(&self.plain, |part| &part.plain))
    }

    /// The function whose body this is. In the plain spelling the item is `x`.
    pub(crate) fn function(self) -> Self {
        two(self.piped, format!("|x| {}", self.plain))
    }

    /// The function that these stages make.
    pub(crate) fn of_group(self) -> Self {
        two(self.piped, format!("|group| {}", self.plain.replace(VALUE, "group")))
    }

    /// The stage that is this chain of methods.
    pub(crate) fn on_value(self) -> Self {
        two(self.piped, format!("({VALUE}){}", self.plain))
    }

    /// A head or some stages, followed by more.
    pub(crate) fn then(self, next: &Self) -> Self {
        two(format!("{} |> {}", self.piped, next.piped), next.plain.replace(VALUE, &self.plain))
    }
}
