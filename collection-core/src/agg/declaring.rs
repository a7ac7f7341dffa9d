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

state! {
    /// A state of one plain value, hidden so that it can change.
    #[derive(Default)]
    pub struct Held<V> { pub(super) value: V }
}
