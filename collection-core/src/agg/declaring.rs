//! The routine parts of an aggregate.

use crate::support::typing::state::state;

/// Declares an aggregate: `#[must_use]`, `Debug`, and `Clone` and `Copy` when its fields are.
///
/// A derive would ask the same of parameters that stand only in a `PhantomData`.
macro_rules! aggregate {
    ($(#[$attribute:meta])* pub struct $name:ident<$($param:ident),+> { $($field:ident: $type:ty),+ }) => {
        $(#[$attribute])*
        #[must_use = "an aggregate does nothing until a stage such as `aggregate` runs it"]
        pub struct $name<$($param),+> { $($field: $type),+ }

        impl<$($param),+> Clone for $name<$($param),+> where $($type: Clone),+ {
            fn clone(&self) -> Self {
                Self { $($field: self.$field.clone()),+ }
            }
        }

        impl<$($param),+> Copy for $name<$($param),+> where $($type: Copy),+ {}

        impl<$($param),+> core::fmt::Debug for $name<$($param),+> {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                formatter.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

/// The part of an `impl Aggregate` that leaves the state to the field `aggregate`, whose type is `$Inner`.
macro_rules! state_of_inner {
    ($Inner:ident) => {
        type State = $Inner::State;

        #[inline]
        fn start(&self) -> Self::State {
            self.aggregate.start()
        }

        #[inline]
        fn merge(&self, earlier: &mut Self::State, later: Self::State) {
            self.aggregate.merge(earlier, later);
        }
    };
}

state! {
    /// A state of one plain value, hidden so that it can change.
    #[derive(Default)]
    pub struct Held<V> { pub(super) value: V }
}

/// A state of one value or none.
///
/// It is serialised with the value in a tuple, since many formats write `Some(None)` as they do `None`.
#[derive(Clone, Debug)]
pub struct Chosen<V> {
    pub(super) value: Option<V>,
}

#[cfg(feature = "serde")]
impl<V: serde::Serialize> serde::Serialize for Chosen<V> {
    fn serialize<To: serde::Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
        self.value.as_ref().map(|value| (value,)).serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, V: serde::Deserialize<'de>> serde::Deserialize<'de> for Chosen<V> {
    fn deserialize<From: serde::Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
        Option::deserialize(deserializer).map(|tuple| Self { value: tuple.map(|(value,)| value) })
    }
}
