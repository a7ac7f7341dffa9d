//! A row, as serde's `Deserializer`. A struct takes its cells by name, and anything else takes the next ones in turn.

use std::marker::PhantomData;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::cell::{Cell, Lessons};
use super::layout::Layout;
use super::mistake::Mistake;
use super::shape::Shape;
use super::splitter::{LITERAL_QUOTES, Row};

pub(super) struct Cells<'a> {
    row: Row<'a>,
    layout: &'a Layout,
    lessons: &'a mut Lessons,
    room: &'a mut String,
    /// How many have been taken by position.
    taken: &'a mut usize,
}

impl<'a> Cells<'a> {
    #[inline]
    pub(super) fn new(
        row: Row<'a>,
        layout: &'a Layout,
        lessons: &'a mut Lessons,
        room: &'a mut String,
        taken: &'a mut usize,
    ) -> Self {
        Self { row, layout, lessons, room, taken }
    }

    #[inline(always)]
    fn read<T>(&mut self, column: usize, read: impl FnOnce(Cell<'_>) -> Result<T, Mistake>) -> Result<T, Mistake> {
        let Some(text) = self.row.cell(column, self.room) else { return Err(stray_quote().in_column(column)) };
        let (is_missing, is_no_text) =
            if text.is_empty() { emptiness(self.row, self.layout, column) } else { (false, false) };
        read(Cell { text, is_missing, is_no_text, lessons: self.lessons }).map_err(|mistake| mistake.in_column(column))
    }

    #[inline]
    fn read_next<T>(&mut self, read: impl FnOnce(Cell<'_>) -> Result<T, Mistake>) -> Result<T, Mistake> {
        *self.taken += 1;
        self.read(*self.taken - 1, read)
    }

    fn has_more(&self) -> bool {
        *self.taken < self.layout.width().unwrap_or(self.row.len())
    }
}

/// Whether a cell with nothing in it is missing, and whether it is no text.
///
/// `""` is empty text. But a row of `None`s is written with it too, in its first cell alone, lest it be skipped as
/// blank.
fn emptiness(row: Row<'_>, layout: &Layout, column: usize) -> (bool, bool) {
    let is_written = |column| !row.written(column).is_empty();
    let is_empty_text = !layout.quotes_all && is_written(column);
    (!(is_empty_text && (1..row.len()).any(is_written)), !is_empty_text && matches!(layout.shape, Shape::Struct(_)))
}

#[cold]
pub(super) fn stray_quote() -> Mistake {
    Mistake::new("text follows its closing quote", Some(LITERAL_QUOTES))
}

macro_rules! of_the_next_cell {
    ($($deserialize:ident)+) => {$(
        #[inline]
        fn $deserialize<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
            self.read_next(|cell| cell.$deserialize(visitor))
        }
    )+};
}

impl<'de> Deserializer<'de> for &mut Cells<'_> {
    type Error = Mistake;

    of_the_next_cell! {
        deserialize_bool deserialize_char deserialize_str deserialize_string deserialize_f32 deserialize_f64
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
        deserialize_bytes deserialize_byte_buf deserialize_option deserialize_unit deserialize_identifier
        deserialize_ignored_any
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        if self.layout.shape == Shape::Map {
            return self.deserialize_map(visitor);
        }
        self.read_next(|cell| cell.deserialize_any(visitor))
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, _name: &'static str, visitor: V) -> Result<V::Value, Mistake> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Mistake> {
        self.read_next(|cell| cell.deserialize_enum(name, variants, visitor))
    }

    #[inline]
    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _name: &'static str, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_newtype_struct(self)
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Mistake> {
        let fields = self.layout.fields.as_slice();
        if fields.is_empty() {
            return self.deserialize_tuple(0, visitor);
        }
        if self.lessons.needs_names || fields.len() < names.len() {
            return visitor.visit_map(Fields { cells: self, fields });
        }
        let mut sequence = Fields { cells: self, fields };
        let value = visitor.visit_seq(InOrder(&mut sequence));
        // Fields are left over if two are one field's name and its alias.
        if (value.is_err() || !sequence.fields.is_empty()) && !self.lessons.are_new() {
            (self.lessons.needs_names, self.lessons.has_changed) = (true, true);
        }
        value
    }

    #[inline]
    fn deserialize_tuple<V: Visitor<'de>>(self, _length: usize, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_seq(Positions { cells: self, is_padded: true })
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Mistake> {
        self.deserialize_tuple(length, visitor)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_seq(Positions { cells: self, is_padded: false })
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_map(Columns(self))
    }
}

/// The fields that are left, each with its column.
struct Fields<'a, 'b> {
    cells: &'a mut Cells<'b>,
    fields: &'b [(&'static str, usize)],
}

impl<'de> MapAccess<'de> for Fields<'_, '_> {
    type Error = Mistake;

    #[inline(always)]
    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Mistake> {
        self.fields.first().map(|(name, _)| seed.deserialize(BorrowedStrDeserializer::new(name))).transpose()
    }

    #[inline(always)]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Mistake> {
        let (_, column) = self.fields.split_off_first().expect("serde asks for a value only after its key");
        self.cells.read(*column, |cell| seed.deserialize(cell))
    }
}

struct InOrder<'a, 'b, 'c>(&'a mut Fields<'b, 'c>);

impl<'de> SeqAccess<'de> for InOrder<'_, '_, '_> {
    type Error = Mistake;

    #[inline(always)]
    fn next_element_seed<E: DeserializeSeed<'de>>(&mut self, seed: E) -> Result<Option<E::Value>, Mistake> {
        let Some((_, column)) = self.0.fields.split_off_first() else { return Ok(None) };
        self.0.cells.read(*column, |cell| seed.deserialize(cell)).map(Some)
    }

    #[inline(always)]
    fn next_element<E: Deserialize<'de>>(&mut self) -> Result<Option<E>, Mistake> {
        self.next_element_seed(PhantomData)
    }
}

struct Positions<'a, 'b> {
    cells: &'a mut Cells<'b>,
    /// A tuple asks for a fixed number of cells, which a short row has as empty ones.
    is_padded: bool,
}

impl<'de> SeqAccess<'de> for Positions<'_, '_> {
    type Error = Mistake;

    #[inline]
    fn next_element_seed<E: DeserializeSeed<'de>>(&mut self, seed: E) -> Result<Option<E::Value>, Mistake> {
        let before = *self.cells.taken;
        if !(self.cells.has_more() || self.is_padded && self.cells.layout.width().is_none()) {
            return Ok(None);
        }
        let element = seed.deserialize(&mut *self.cells)?;
        // A list of what takes no cell would never end.
        Ok((self.is_padded || *self.cells.taken > before).then_some(element))
    }
}

/// The columns that are left, by their names.
struct Columns<'a, 'b>(&'a mut Cells<'b>);

impl<'de> MapAccess<'de> for Columns<'_, '_> {
    type Error = Mistake;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Mistake> {
        let Self(cells) = self;
        let name = cells.has_more().then(|| cells.layout.name_of(*cells.taken));
        name.map(|name| seed.deserialize(Cell::of(&name, cells.lessons))).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Mistake> {
        self.0.read_next(|cell| seed.deserialize(cell))
    }
}
