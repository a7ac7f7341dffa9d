//! Rows as JSON Lines.

use std::fmt::{self, Display, Formatter};
use std::io::{self, Write};
use std::path::Path;

use serde::ser::{self, Impossible, Serialize, Serializer};
use serde_json::Value;

use super::naming::Names;
use super::replacing::replace;
use super::{BATCH_LEN, unwritable};

/// Writes each row as a line of JSON, and returns their number. An old file is replaced only once all is written.
///
/// ```no_run
/// # use collection_core::{agg, io, prelude::*};
/// let sales = [("dock", 30), ("mill", 10), ("dock", 50)];
/// pipe!(sales |> aggregate_by({ shop: _.0 }, { cents: agg::sum(_.1) }) |> io::write_json_lines("takings.jsonl")?);
/// # Ok::<(), io::Error>(())
/// ```
///
/// A tuple that has a struct, a record or a map among its parts becomes one object. Anything else is as `serde_json`
/// writes it.
#[doc(alias = "write_ndjson")]
pub fn write_json_lines<I: IntoIterator<Item: Serialize>>(path: impl AsRef<Path>, rows: I) -> io::Result<usize> {
    replace(path.as_ref(), |file| json_lines_to(file, rows))
}

/// Writes the rows as [`write_json_lines`] does, to a writer that needs no buffer.
///
/// ```
/// # use collection_core::{agg, io, prelude::*};
/// let mut text = Vec::new();
/// pipe!(["ant", "bee"] |> aggregate_by({ letters: _.len() }, { words: agg::list(_) }) |> io::json_lines_to(&mut text)?);
/// assert_eq!(text, b"{\"letters\":3,\"words\":[\"ant\",\"bee\"]}\n");
/// # Ok::<(), io::Error>(())
/// ```
pub fn json_lines_to<I: IntoIterator<Item: Serialize>>(mut writer: impl Write, rows: I) -> io::Result<usize> {
    let (mut text, mut count) = (Vec::new(), 0);
    for row in rows {
        print_row(&row, &mut text).map_err(|cause| unwritable(count, cause))?;
        text.push(b'\n');
        count += 1;
        if text.len() >= BATCH_LEN {
            writer.write_all(&text)?;
            text.clear();
        }
    }
    writer.write_all(&text)?;
    writer.flush().map(|()| count)
}

fn print_row(row: &impl Serialize, text: &mut Vec<u8>) -> serde_json::Result<()> {
    let start = text.len();
    let mut object = Object { text, names: Names::default(), key: String::new(), is_in_tuple: false, has_names: false };
    match row.serialize(&mut object) {
        Err(Stop::Failed(error)) => Err(error),
        Ok(()) if object.has_names => {
            text[start] = b'{';
            text.write_all(b"}").map_err(serde_json::Error::io)
        }
        _ => {
            text.truncate(start);
            serde_json::to_writer(text, row)
        }
    }
}

/// Writes the parts of a tuple as members, each after a comma.
struct Object<'a> {
    text: &'a mut Vec<u8>,
    names: Names,
    /// That of the map's entry whose value comes next.
    key: String,
    is_in_tuple: bool,
    has_names: bool,
}

impl Object<'_> {
    fn member<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Done {
        self.has_names |= !name.is_empty();
        self.text.push(b',');
        serde_json::to_writer(&mut *self.text, &self.names.next(name)).map_err(Stop::Failed)?;
        self.text.push(b':');
        serde_json::to_writer(&mut *self.text, value).map_err(Stop::Failed)
    }
}

#[derive(Debug)]
enum Stop {
    /// The value has no parts that stand side by side, so it is written whole.
    Whole,
    Failed(serde_json::Error),
}

impl Display for Stop {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        if let Self::Failed(error) = self { error.fmt(formatter) } else { formatter.write_str("not a tuple") }
    }
}

impl std::error::Error for Stop {}

impl ser::Error for Stop {
    fn custom<T: Display>(message: T) -> Self {
        Self::Failed(ser::Error::custom(message))
    }
}

type Done = Result<(), Stop>;
type Never = Impossible<(), Stop>;

macro_rules! whole {
    ($Result:ty: $($serialize:ident($($Argument:ty),*))+) => {$(
        fn $serialize(self, $(_: $Argument),*) -> Result<$Result, Stop> {
            Err(Stop::Whole)
        }
    )+};
}

impl Serializer for &mut Object<'_> {
    type Ok = ();
    type Error = Stop;
    type SerializeTuple = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeSeq = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeStructVariant = Never;

    whole! { ():
        serialize_bool(bool) serialize_char(char) serialize_str(&str) serialize_bytes(&[u8]) serialize_f32(f32) serialize_f64(f64)
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
        serialize_none() serialize_unit() serialize_unit_struct(&'static str)
        serialize_unit_variant(&'static str, u32, &'static str)
    }
    whole! { Never:
        serialize_seq(Option<usize>) serialize_tuple_struct(&'static str, usize)
        serialize_tuple_variant(&'static str, u32, &'static str, usize)
        serialize_struct_variant(&'static str, u32, &'static str, usize)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(self, _: &'static str, _: u32, _: &'static str, _: &T) -> Done {
        Err(Stop::Whole)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _name: &'static str, value: &T) -> Done {
        value.serialize(self)
    }

    fn serialize_tuple(self, _length: usize) -> Result<Self, Stop> {
        self.is_in_tuple = true;
        Ok(self)
    }

    fn serialize_map(self, _length: Option<usize>) -> Result<Self, Stop> {
        if self.is_in_tuple { Ok(self) } else { Err(Stop::Whole) }
    }

    fn serialize_struct(self, _name: &'static str, length: usize) -> Result<Self, Stop> {
        self.serialize_map(Some(length))
    }
}

impl ser::SerializeTuple for &mut Object<'_> {
    type Ok = ();
    type Error = Stop;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        match value.serialize(&mut **self) {
            Err(Stop::Whole) => self.member("", value),
            done => done,
        }
    }

    fn end(self) -> Done {
        Ok(())
    }
}

impl ser::SerializeStruct for &mut Object<'_> {
    type Ok = ();
    type Error = Stop;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Done {
        self.member(name, value)
    }

    fn end(self) -> Done {
        Ok(())
    }
}

impl ser::SerializeMap for &mut Object<'_> {
    type Ok = ();
    type Error = Stop;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Done {
        self.key = match serde_json::to_value(key).map_err(Stop::Failed)? {
            Value::String(text) => text,
            other => other.to_string(),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Done {
        let key = std::mem::take(&mut self.key);
        self.member(&key, value)
    }

    fn end(self) -> Done {
        Ok(())
    }
}
