//! What counts as a result.

use crate::support::typing::sealing::{self, Sealed};

/// An item that is a value or an error: a `Result`, or a reference to one, whose contents are then references.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(&[Ok(1), Err('e')] |> partition_results), (vec![&1], vec![&'e']));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a `Result`", label = "this operation takes `Result` items")]
pub trait Outcome: Sealed<sealing::Outcome> {
    /// What `Ok` holds.
    type Value;
    /// What `Err` holds.
    type Error;

    /// Returns the value or the error.
    fn into_result(self) -> Result<Self::Value, Self::Error>;
}

macro_rules! outcomes {
    ($([$($life:lifetime)?] $outcome:ty => $value:ty, $error:ty, $convert:path;)*) => {$(
        impl<$($life,)? T, E> Sealed<sealing::Outcome> for $outcome {}

        impl<$($life,)? T, E> Outcome for $outcome {
            type Value = $value;
            type Error = $error;

            #[inline]
            fn into_result(self) -> Result<$value, $error> {
                $convert(self)
            }
        }
    )*};
}

outcomes! {
    [] Result<T, E> => T, E, core::convert::identity;
    ['a] &'a Result<T, E> => &'a T, &'a E, Result::as_ref;
    ['a] &'a mut Result<T, E> => &'a mut T, &'a mut E, Result::as_mut;
}
