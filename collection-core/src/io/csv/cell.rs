//! One cell, as serde's `Deserializer`.

use std::any::TypeId;

use serde::de::{self, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;

use super::mistake::Mistake;
use super::numbers::{self, Knowledge, Numbers};

/// An `Option` takes these for `None`, unless the type inside it takes them, as text does.
const WORDS_FOR_NOTHING: [&str; 9] = ["", "NA", "N/A", "NULL", "#N/A", "na", "n/a", "null", "Null"];

/// An `f64` has the value of any number with so many digits.
const EXACT_DIGITS: usize = f64::DIGITS as usize;

/// What the rows so far have taught about reading cells.
pub(super) struct Lessons {
    pub(super) numbers: Numbers,
    /// The `Option`s that have refused a word for nothing. serde does not tell what is in one before it is too late to
    /// give `None`, so the row that teaches this is read again.
    refusals: Vec<(TypeId, &'static str)>,
    /// A struct is quicker to fill from a sequence, which is tried until it fails. Only names can say what is wrong.
    pub(super) needs_names: bool,
    pub(super) has_changed: bool,
}

impl Lessons {
    pub(super) fn new(numbers: Numbers) -> Self {
        Self { numbers, refusals: Vec::new(), needs_names: false, has_changed: false }
    }

    /// Whether the row may have been read otherwise than it will be from now on.
    #[inline]
    pub(super) fn are_new(&self) -> bool {
        self.has_changed || matches!(self.numbers.mark, Knowledge::Needed(_))
    }
}

pub(super) fn word_for_nothing(text: &str) -> Option<&'static str> {
    WORDS_FOR_NOTHING.into_iter().find(|word| *word == text)
}

pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    /// An `Option` takes it for `None`.
    pub(super) is_missing: bool,
    /// Text does not take it either. So a row of totals, which leaves the names empty, does not pass for one more row.
    pub(super) is_no_text: bool,
    pub(super) lessons: &'a mut Lessons,
}

macro_rules! numbers {
    ($read:ident: $($deserialize:ident $visit:ident $Type:ty),+) => {$(
        #[inline(always)]
        fn $deserialize<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
            visitor.$visit(self.lessons.numbers.$read(self.text, stringify!($Type))?)
        }
    )+};
}

impl<'a> Cell<'a> {
    pub(super) fn of(text: &'a str, lessons: &'a mut Lessons) -> Self {
        Self { text, is_missing: false, is_no_text: false, lessons }
    }
}

impl<'de> Deserializer<'de> for Cell<'_> {
    type Error = Mistake;

    numbers!(float: deserialize_f32 visit_f32 f32);
    numbers!(double: deserialize_f64 visit_f64 f64);
    numbers! { integer:
        deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16, deserialize_i32 visit_i32 i32,
        deserialize_i64 visit_i64 i64, deserialize_i128 visit_i128 i128,
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32,
        deserialize_u64 visit_u64 u64, deserialize_u128 visit_u128 u128
    }

    /// For a type that does not say what it wants. What would lose a digit or a leading zero as a number stays text.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        let text = self.text;
        if self.is_missing {
            return visitor.visit_unit();
        }
        if text.eq_ignore_ascii_case("true") || text.eq_ignore_ascii_case("false") {
            return self.deserialize_bool(visitor);
        }
        if matches!(text.as_bytes(), [b'+', ..] | [b'0', b'0'..=b'9', ..]) || !numbers::is_number(text) {
            return self.deserialize_str(visitor);
        }
        let plain = self.lessons.numbers.plain(text, false)?;
        let is_exact = plain.bytes().filter(u8::is_ascii_digit).count() <= EXACT_DIGITS;
        match (plain.parse(), plain.parse(), plain.parse::<f64>()) {
            (Ok(unsigned), ..) => visitor.visit_u64(unsigned),
            (_, Ok(signed), _) => visitor.visit_i64(signed),
            (.., Ok(float)) if float.is_finite() && (is_exact || float.to_string() == plain) => {
                visitor.visit_f64(float)
            }
            _ => visitor.visit_string(plain),
        }
    }

    #[inline]
    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        if self.is_no_text { Err(Mistake::new("no text", None)) } else { visitor.visit_str(self.text) }
    }

    #[inline]
    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        self.deserialize_str(visitor)
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        self.deserialize_str(visitor)
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        self.deserialize_str(visitor)
    }

    fn deserialize_bytes<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_bytes(self.text.as_bytes())
    }

    fn deserialize_byte_buf<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        self.deserialize_bytes(visitor)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_bool(truth(self.text)?)
    }

    #[inline]
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        if self.is_missing {
            return visitor.visit_none();
        }
        let refusal = word_for_nothing(self.text).map(|word| (typeid::of::<V>(), word));
        if refusal.is_some_and(|refusal| self.lessons.refusals.contains(&refusal)) {
            return visitor.visit_none();
        }
        let lessons = self.lessons;
        visitor.visit_some(Cell { lessons, ..self }).inspect_err(|_| {
            lessons.refusals.extend(refusal);
            lessons.has_changed |= refusal.is_some();
        })
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _name: &'static str, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _name: &'static str,
        _variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Mistake> {
        visitor.visit_enum(IntoDeserializer::<Mistake>::into_deserializer(self.text))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_unit()
    }

    forward_to_deserialize_any!(unit unit_struct seq tuple tuple_struct map struct);
}

fn truth(text: &str) -> Result<bool, Mistake> {
    let is_among = |words: [&str; 5]| words.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    match (is_among(["true", "1", "yes", "t", "y"]), is_among(["false", "0", "no", "f", "n"])) {
        (false, false) => Err(de::Error::custom("not `true`, `false`, `yes`, `no`, `1` or `0`")),
        (is_true, _) => Ok(is_true),
    }
}
