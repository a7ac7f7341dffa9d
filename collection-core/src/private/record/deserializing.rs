//! Reads the fields of a record as a list of the form `(first, (second, ()))`, so that no record needs a visitor.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

type Labels = &'static [&'static str];

pub fn deserialize<'de, L: List<'de>, D: Deserializer<'de>>(labels: Labels, from: D) -> Result<L, D::Error> {
    from.deserialize_struct("Record", labels, Fields(labels, PhantomData))
}

/// Each method gets the labels of this list's own fields.
pub trait List<'de>: Sized {
    /// An `Option` for each field.
    type Found: Default;

    fn from_sequence<A: SeqAccess<'de>>(labels: Labels, sequence: A) -> Result<Self, A::Error>;

    fn find<A: MapAccess<'de>>(
        labels: Labels,
        label: &str,
        found: &mut Self::Found,
        map: &mut A,
    ) -> Result<(), A::Error>;

    fn complete<E: Error>(labels: Labels, found: Self::Found) -> Result<Self, E>;
}

impl<'de> List<'de> for () {
    type Found = ();

    fn from_sequence<A: SeqAccess<'de>>(_: Labels, _: A) -> Result<(), A::Error> {
        Ok(())
    }

    fn find<A: MapAccess<'de>>(_: Labels, _unknown: &str, (): &mut (), map: &mut A) -> Result<(), A::Error> {
        map.next_value().map(|IgnoredAny| ())
    }

    fn complete<E: Error>(_: Labels, (): ()) -> Result<(), E> {
        Ok(())
    }
}

impl<'de, T: Deserialize<'de>, Rest: List<'de>> List<'de> for (T, Rest) {
    type Found = (Option<T>, Rest::Found);

    fn from_sequence<A: SeqAccess<'de>>(labels: Labels, mut sequence: A) -> Result<Self, A::Error> {
        let first = sequence.next_element()?.ok_or_else(|| Error::missing_field(labels[0]))?;
        Ok((first, Rest::from_sequence(&labels[1..], sequence)?))
    }

    fn find<A: MapAccess<'de>>(
        labels: Labels,
        label: &str,
        found: &mut Self::Found,
        map: &mut A,
    ) -> Result<(), A::Error> {
        if label != labels[0] {
            return Rest::find(&labels[1..], label, &mut found.1, map);
        }
        found.0.replace(map.next_value()?).map_or(Ok(()), |_| Err(Error::duplicate_field(labels[0])))
    }

    fn complete<E: Error>(labels: Labels, (first, rest): Self::Found) -> Result<Self, E> {
        Ok((first.ok_or_else(|| E::missing_field(labels[0]))?, Rest::complete(&labels[1..], rest)?))
    }
}

struct Fields<L>(Labels, PhantomData<L>);

impl<'de, L: List<'de>> Visitor<'de> for Fields<L> {
    type Value = L;

    fn expecting(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "a record with the fields {:?}", self.0)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, sequence: A) -> Result<L, A::Error> {
        L::from_sequence(self.0, sequence)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<L, A::Error> {
        let mut found = L::Found::default();
        while let Some(label) = map.next_key::<String>()? {
            L::find(self.0, &label, &mut found, &mut map)?;
        }
        L::complete(self.0, found)
    }
}
