//! serde's `Serializer` that takes a row apart into the cells of a [`Sheet`].

use std::collections::HashSet;
use std::fmt::{self, Display, Formatter};

use serde::ser::{self, Serialize, Serializer};

use super::columns::ROW;
use super::sheet::{Kind, Sheet};

/// What becomes of a list inside a row.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lists {
    /// No reader could take its cell apart again.
    Refused,
    Joined,
}

pub(super) fn add_row(sheet: &mut Sheet, row: &impl Serialize, lists: Lists) -> Result<(), Unwritable> {
    row.serialize(Part { sheet, node: ROW, lists })?;
    sheet.end_row();
    Ok(())
}

/// All the values in it, as one text.
fn joined<T: Serialize + ?Sized>(value: &T) -> Result<String, Unwritable> {
    let mut sheet = Sheet::default();
    value.serialize(Part { sheet: &mut sheet, node: ROW, lists: Lists::Joined })?;
    Ok(sheet.joined())
}

#[derive(Debug)]
pub(super) struct Unwritable(String);

impl Display for Unwritable {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Unwritable {}

impl ser::Error for Unwritable {
    fn custom<T: Display>(message: T) -> Self {
        Self(message.to_string())
    }
}

type Done = Result<(), Unwritable>;

/// The row, or a part of it at any depth.
struct Part<'a> {
    sheet: &'a mut Sheet,
    node: usize,
    lists: Lists,
}

impl<'a> Part<'a> {
    fn cell(self, value: impl Display, kind: Kind) -> Done {
        self.sheet.push(self.node, value, kind);
        Ok(())
    }

    fn parts(self) -> Result<Parts<'a>, Unwritable> {
        self.sheet.columns.note_container(self.node);
        Ok(Parts { whole: self, count: 0 })
    }

    /// A variant with values is like a map with one key.
    fn variant(self, name: &str) -> Self {
        self.sheet.has_map = true;
        self.sheet.columns.note_container(self.node);
        Self { node: self.sheet.columns.named(self.node, name, 0), ..self }
    }

    fn at(&mut self, node: usize) -> Part<'_> {
        Part { sheet: self.sheet, node, lists: self.lists }
    }
}

macro_rules! cells {
    ($Kind:ident, $format:literal: $($serialize:ident $Type:ty),+) => {$(
        fn $serialize(self, value: $Type) -> Done {
            self.cell(format_args!($format, value), Kind::$Kind)
        }
    )+};
}

impl<'a> Serializer for Part<'a> {
    type Ok = ();
    type Error = Unwritable;
    type SerializeSeq = List<'a>;
    type SerializeTuple = Parts<'a>;
    type SerializeTupleStruct = Parts<'a>;
    type SerializeTupleVariant = Parts<'a>;
    type SerializeMap = Entries<'a>;
    type SerializeStruct = Parts<'a>;
    type SerializeStructVariant = Parts<'a>;

    cells!(Text, "{}": serialize_str &str, serialize_char char);
    cells!(Truth, "{}": serialize_bool bool);
    // Unlike `Display`, this gives a huge or a tiny number an exponent.
    cells!(Number, "{:?}": serialize_f32 f32, serialize_f64 f64);
    cells! { Number, "{}":
        serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128,
        serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Done {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Done {
        Ok(())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Done {
        Ok(())
    }

    fn serialize_unit_struct(self, _name: &'static str) -> Done {
        Ok(())
    }

    fn serialize_unit_variant(self, _name: &'static str, _index: u32, variant: &'static str) -> Done {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _name: &'static str, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Done {
        value.serialize(self.variant(variant))
    }

    fn serialize_seq(self, _length: Option<usize>) -> Result<List<'a>, Unwritable> {
        match self.lists {
            _ if self.node == ROW => {
                self.sheet.has_list = true;
                self.parts().map(List::Row)
            }
            Lists::Joined => Ok(List::Cell(self, Vec::new())),
            Lists::Refused => Err(ser::Error::custom("a list cannot be one cell; `join` it, or write JSON Lines")),
        }
    }

    fn serialize_tuple(self, _length: usize) -> Result<Parts<'a>, Unwritable> {
        self.parts()
    }

    fn serialize_tuple_struct(self, _name: &'static str, _length: usize) -> Result<Parts<'a>, Unwritable> {
        self.parts()
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Parts<'a>, Unwritable> {
        self.variant(variant).parts()
    }

    fn serialize_map(self, _length: Option<usize>) -> Result<Entries<'a>, Unwritable> {
        self.sheet.has_map = true;
        Ok(Entries { parts: self.parts()?, key: String::new(), filled: HashSet::new() })
    }

    fn serialize_struct(self, _name: &'static str, _length: usize) -> Result<Parts<'a>, Unwritable> {
        self.parts()
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Parts<'a>, Unwritable> {
        self.variant(variant).parts()
    }
}

/// Those of a tuple or a struct.
struct Parts<'a> {
    whole: Part<'a>,
    count: usize,
}

impl Parts<'_> {
    fn next(&mut self, name: Option<&str>) -> usize {
        let (columns, parent, position) = (&mut self.whole.sheet.columns, self.whole.node, self.count);
        self.count += 1;
        match name {
            Some(name) => columns.named(parent, name, position),
            None => columns.at_position(parent, position),
        }
    }

    fn add<T: Serialize + ?Sized>(&mut self, name: Option<&str>, value: &T) -> Done {
        let node = self.next(name);
        value.serialize(self.whole.at(node))
    }
}

macro_rules! by_position {
    ($($Trait:ident::$serialize:ident),+) => {$(
        impl ser::$Trait for Parts<'_> {
            type Ok = ();
            type Error = Unwritable;

            fn $serialize<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
                self.add(None, value)
            }

            fn end(self) -> Done {
                Ok(())
            }
        }
    )+};
}

by_position!(
    SerializeTuple::serialize_element,
    SerializeTupleStruct::serialize_field,
    SerializeTupleVariant::serialize_field
);

macro_rules! by_name {
    ($($Trait:ident),+) => {$(
        impl ser::$Trait for Parts<'_> {
            type Ok = ();
            type Error = Unwritable;

            fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Done {
                self.add(Some(name), value)
            }

            fn skip_field(&mut self, name: &'static str) -> Done {
                self.add(Some(name), &())
            }

            fn end(self) -> Done {
                Ok(())
            }
        }
    )+};
}

by_name!(SerializeStruct, SerializeStructVariant);

enum List<'a> {
    Row(Parts<'a>),
    Cell(Part<'a>, Vec<String>),
}

impl ser::SerializeSeq for List<'_> {
    type Ok = ();
    type Error = Unwritable;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        match self {
            Self::Row(parts) => parts.add(None, value),
            Self::Cell(_, texts) => joined(value).map(|text| texts.push(text)),
        }
    }

    fn end(self) -> Done {
        match self {
            Self::Row(_) => Ok(()),
            Self::Cell(part, texts) => part.cell(format_args!("[{}]", texts.join(", ")), Kind::Text),
        }
    }
}

struct Entries<'a> {
    parts: Parts<'a>,
    key: String,
    filled: HashSet<usize>,
}

impl ser::SerializeMap for Entries<'_> {
    type Ok = ();
    type Error = Unwritable;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Done {
        joined(key).map(|text| self.key = text)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        let node = self.parts.next(Some(&self.key));
        if !self.filled.insert(node) {
            return Err(ser::Error::custom(format_args!(
                "two keys of a map would both name the column {:?}",
                self.key
            )));
        }
        value.serialize(self.parts.whole.at(node))
    }

    fn end(self) -> Done {
        Ok(())
    }
}
