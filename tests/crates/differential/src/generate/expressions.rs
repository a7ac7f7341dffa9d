//! Expressions of the item: numbers, tests and fields.

use super::Dice;
use super::spellings::{Spellings, fill, same, two};
use super::types::Type::{self, Bool, Float, Int, List, Optional, Ref, Row, Size, Text};
use super::types::{Field, Reach};

/// The item of a function, which is `_` in one spelling and `x` in the other.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub of: &'a Type,
    pub is_lent: bool,
}

pub fn given(of: &Type) -> Item<'_> {
    Item { of, is_lent: false }
}

pub fn lent(of: &Type) -> Item<'_> {
    Item { of, is_lent: true }
}

/// Made of operators and variables alone, so that a rewrite takes them. Some overflow or index too far.
const PLAIN_NUMBERS: &[&str] = &[
    "#0 + 1",
    "#0 % 3",
    "#0 * 2",
    "-#0",
    "12 / #0",
    "#0 * limit",
    "#0 * job.rate",
    "#0 - *shared",
    "table[#0 as usize]",
    "#0 * $expr",
    "#0 + $literal",
    "#0 + $ident",
    "(#0 as $ty << 2) as i32",
];

const OTHER_NUMBERS: &[&str] = &[
    "noted(#0)",
    "plus(#0, 1)",
    "plus(#0, noted(2))",
    "cell.replace(#0)",
    "#0 + job.label.len() as i32",
    "#0 % 9 + trail.iter_mut().map(|n| { *n += 1; *n }).sum::<i32>()",
    "#0 + guard(1).n",
    "noted(guard(#0).n)",
    "noted(lease(#0).guard.n)",
    "consumed(lease(#0).job)",
    "plus(consumed(lease(#0).job), noted(1))",
    "lease(#0).job.len() as i32",
    "bumped(lease(#0).lock(&mut 1).0)",
    "{ *counter += 1; #0 % 5 + *counter }",
    "{ let half = #0 / 2; half - 1 }",
    "if #0 % 4 > 2 { noted(1) } else { 0 }",
    "match #0 % 4 { n if mode == \"x\" => n, _ => 0 }",
    "match #0 % 4 { n @ $pat => n, _ => 9 }",
    "#0 % 2 + vec![10 * $expr; 1][0]",
    "#0 % 2 + format!(\"{}\", 10 * $expr).len() as i32",
    "#0 % 7 + stringify!($expr).len() as i32",
    "#0 % 7 + $block",
    "{ $stmt; #0 % 5 }",
    "{ $item noted(#0) }",
    "1 + $path(#0) % 5",
    "#0 % 7 $tt 2",
];

const TESTS: &[&str] = &[
    "#0 % 2 == 0",
    "#0 > limit",
    "#0 < job.rate",
    "2 <= #0",
    "#0 != $expr",
    "noted(#0) > 1",
    "seen.insert(#0)",
    "matches!(#0 % 4, $pat)",
    "matches!(#0 % 4, n if n * $expr == 3 || mode == \"y\")",
];

/// How many of [`TESTS`] a rewrite takes.
const PLAIN_TESTS: usize = 5;

impl Item<'_> {
    /// The fields whose type, behind any references, passes `test`.
    pub fn fields(self, test: impl Fn(&Type) -> bool) -> Vec<Field> {
        self.of.fields().into_iter().filter(|field| test(field.of.shed().0)).collect()
    }

    fn has_packed(self) -> bool {
        !self.fields(|of| *of == Type::Packed).is_empty()
    }

    /// A field as a receiver, where both spellings dereference by themselves.
    pub fn place(self, field: &Field) -> Spellings {
        two(format!("_{}", field.path), format!("x{}", field.path))
    }

    /// A field where `pipe!` sheds its references.
    pub fn shed(self, field: &Field) -> Spellings {
        let depth = field.of.shed().1 + usize::from(self.is_lent && field.path.is_empty());
        two(format!("_{}", field.path), format!("({}x{})", "*".repeat(depth), field.path))
    }

    /// A field as a result, by the manual's table.
    pub fn result(self, field: &Field) -> (Spellings, Type) {
        let is_borrowed = field.reach == Reach::Shared || field.reach == Reach::Unique && !self.is_lent;
        let (plain, of) = match field.of.clone() {
            of if of.is_copy() => ("#0", of),
            of if is_borrowed => ("&#0", of.inside(Ref)),
            of if self.is_lent => ("#0.clone()", of),
            of => ("#0", of),
        };
        (two("#0", plain).filled(&[&self.place(field)]), of)
    }

    /// A field as the argument of a function that takes a reference.
    pub fn borrowed(self, field: &Field) -> Spellings {
        two("#0", "&#0").filled(&[&self.shed(field)])
    }
}

impl Dice {
    /// An `i32` that is read from the item, and can stand beside an operator.
    pub fn operand(&mut self, item: Item<'_>) -> Spellings {
        let is_operand = |field: &Field| field.path.is_empty() || field.of.shed().1 == 0;
        let numbers = Vec::from_iter(item.fields(|of| *of == Int).into_iter().filter(is_operand));
        if !numbers.is_empty() && self.chance(0.85) {
            return item.shed(&self.pick(&numbers));
        }
        let field =
            self.pick(&item.fields(|of| matches!(of, Int | Size | Float | Bool | Text | List(_) | Optional(_))));
        match field.of.shed().0 {
            Text if self.chance(0.5) => fill("width(#0)", &[&item.borrowed(&field)]),
            Int if !field.path.is_empty() && self.chance(0.5) => fill("noted(#0)", &[&item.shed(&field)]),
            // No reference can point into a packed struct.
            Int if item.has_packed() => fill("noted(#0)", &[&item.shed(&field)]),
            Int => fill("by_reference(#0)", &[&item.borrowed(&field)]),
            Text | List(_) => fill("(#0.len() as i32)", &[&item.place(&field)]),
            Optional(_) => fill("(#0.is_some() as i32)", &[&item.place(&field)]),
            _ => fill("(#0.to_string().len() as i32)", &[&item.place(&field)]),
        }
    }

    pub fn plain_number(&mut self, item: Item<'_>) -> Spellings {
        fill(self.pick(PLAIN_NUMBERS), &[&self.operand(item)])
    }

    pub fn number(&mut self, item: Item<'_>) -> Spellings {
        match self.below(11) {
            0..4 => self.plain_number(item),
            5 => self.of_borrowed_field(item),
            4 => self.in_raw_tokens(item).unwrap_or_else(|| self.plain_number(item)),
            _ => fill(self.pick(OTHER_NUMBERS), &[&self.operand(item)]),
        }
    }

    /// A `usize` under ten.
    pub fn small_number(&mut self, item: Item<'_>) -> Spellings {
        fill("i32::rem_euclid(#0, 10) as usize", &[&self.number(item)])
    }

    /// A field that is borrowed to fit, for as long as the plain spelling borrows it.
    fn of_borrowed_field(&mut self, item: Item<'_>) -> Spellings {
        let mut texts = item.of.fields();
        texts.retain(|field| !field.path.is_empty() && field.of == Text);
        let operand = self.operand(item);
        let Some(text) = self.pick_any(&texts) else {
            return two("width(lease(#0).job)", "width(&lease(#0).job)").filled(&[&operand]);
        };
        fill("{ let text = str::trim(#0); noted(#1) % 5 + width(text) }", &[&item.borrowed(&text), &operand])
    }

    /// Where `_` is the item as it is passed: in a macro whose input is no list of expressions, and in a `match`.
    fn in_raw_tokens(&mut self, item: Item<'_>) -> Option<Spellings> {
        let templates = [
            "vec![#0 * $expr; 1][0]",
            "vec![$literal.abs() - #0; 1][0]",
            "vec![#0 + (1 as $ty << 2) as i32; 1][0]",
            "match #0 { n if mode == \"x\" => n + 0, _ => 0 }",
        ];
        let field = self.pick_any(&item.fields(|of| *of == Int))?;
        let is_operand = field.of == Int || field.of == Int.inside(Ref) && !(item.is_lent && field.path.is_empty());
        is_operand.then(|| fill(self.pick(&templates), &[&item.place(&field)]))
    }

    /// A comparison borrows its sides, so the manual has a packed field copied first.
    fn compared(&mut self, item: Item<'_>) -> Spellings {
        fill(if item.has_packed() { "#0 / 1" } else { "#0" }, &[&self.operand(item)])
    }

    pub fn plain_test(&mut self, item: Item<'_>) -> Spellings {
        fill(self.pick(&TESTS[..PLAIN_TESTS]), &[&self.compared(item)])
    }

    pub fn test(&mut self, item: Item<'_>) -> Spellings {
        let of_text = self.chance(0.35).then(|| self.test_of_text(item)).flatten();
        of_text.unwrap_or_else(|| fill(self.pick(TESTS), &[&self.compared(item)]))
    }

    fn test_of_text(&mut self, item: Item<'_>) -> Option<Spellings> {
        let field = self.pick_any(&item.fields(|of| *of == Text || *of == Text.inside(Optional)))?;
        let mut tests = if *field.of.shed().0 == Text {
            vec![
                same("#0 == \"a\""),
                two("#0 >= \"b\"", "#0.as_str() >= \"b\""),
                two("\"a\" < #0", "\"a\" < #0.as_str()"),
                two("#0 < mode", "#0.as_str() < mode"),
                two("#0.to_uppercase() > \"A\"", "#0.to_uppercase().as_str() > \"A\""),
                two("wanted.contains(#0)", "wanted.contains(&#0)"),
            ]
        } else {
            vec![two("#0 == Some(\"a\")", "#0.as_deref() == Some(\"a\")"), same("#0.is_none()")]
        };
        // A function that takes any type gets a `&mut` item as it is.
        tests.retain(|test| !(test.piped.starts_with("wanted") && matches!(field.of, Type::Mut(_))));
        Some(self.pick(&tests).filled(&[&item.shed(&field)]))
    }

    /// A field that is a result, or two in a tuple or a record.
    pub fn parts(&mut self, item: Item<'_>, test: fn(&Type) -> bool) -> Option<(Spellings, Type)> {
        let mut fields = item.of.fields();
        fields.retain(|field| !field.path.is_empty() && field.of.is_clone() && test(&field.of));
        let field = self.pick_any(&fields)?;
        let (first, first_type) = item.result(&field);
        // The manual's limits have a packed field that is further in, as one of several parts.
        if self.chance(0.5) || item.has_packed() && !item.is_lent && *item.of.shed().0 != Type::Packed {
            return Some((first, first_type));
        }
        fields.retain(|other| !other.overlaps(&field));
        let (second, second_type) = match self.pick_any(&fields) {
            Some(other) if self.chance(0.7) => item.result(&other),
            _ => (same("noted(0)"), Int),
        };
        Some(self.tuple_or_record((first, first_type), (second, second_type)))
    }

    pub fn tuple_or_record(&mut self, first: (Spellings, Type), second: (Spellings, Type)) -> (Spellings, Type) {
        let parts = [&first.0, &second.0];
        if self.chance(0.6) {
            return (fill("(#0, #1)", &parts), first.1.beside(second.1));
        }
        let record = two("{ a: #0, b: #1 }", "Record { a: #0, b: #1 }").filled(&parts);
        (record, Type::Record(Box::new(first.1), Box::new(second.1)))
    }

    /// What borrows from a row that is itself borrowed: a field after a method, or in a struct's literal.
    pub fn through_row(&mut self, item: Item<'_>) -> Option<(Spellings, Type)> {
        let mut rows = item.of.fields();
        rows.retain(|field| field.of == Row.inside(Ref));
        let row = item.place(&self.pick_any(&rows)?);
        let (code, of) = self.pick(&[
            (two("#0.itself().name", "&#0.itself().name"), Text.inside(Ref)),
            (same("(guard(#0.n).n, noted(#0.itself().n))"), Int.beside(Int)),
            (two("width(#0.itself().name)", "width(&#0.itself().name)"), Int),
            (same("#0.clone().name"), Text),
            (two("View { name: #0.name, n: #0.n }", "View { name: &#0.name, n: #0.n }"), Type::View),
        ]);
        Some((code.filled(&[&row]), of))
    }
}
