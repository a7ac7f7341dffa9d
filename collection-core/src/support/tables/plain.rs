//! Plain types: those of std's whose values are equal whenever they hash the same text and integers.
//!
//! For a user's type that does not follow, so its `Eq` has to be asked. A trait cannot tell the two apart without a new
//! bound on every operation, and a `TypeId` cannot be taken apart into those of a tuple's parts. A type's name can.
//! Names are compared only with those that the same compiler gives to std's types, and whatever is not recognised is
//! not plain. So if their form changes, keys are found more slowly, and still rightly.

use std::{any::type_name, borrow::Cow, cmp::Reverse, rc::Rc, sync::Arc};

/// The end of the path of a struct that the macros declare, with derived `Hash` and `Eq`.
const RECORD: &str = "::__Record";

/// Whether `K` is made of nothing but text and integers, in tuples, records, options and pointers.
pub(super) fn is_plain<K: ?Sized>() -> bool {
    names_plain_type(type_name::<K>())
}

fn names_plain_type(name: &str) -> bool {
    type Integers = (u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    type Others = (bool, char, String, Box<str>, Rc<str>, Arc<str>, Cow<'static, str>, Option<Reverse<&'static str>>);

    let known = type_name::<(Integers, Others)>();
    // Without their modules, a user's `String` would pass for std's.
    let has_paths = type_name::<String>().contains("::");
    has_paths && paths(name).all(|path| path.ends_with(RECORD) || paths(known).any(|plain| plain == path))
}

fn paths(name: &str) -> impl Iterator<Item = &str> {
    name.split(['(', ')', '<', '>', '&', ',', ' ']).filter(|path| !path.is_empty())
}

#[cfg(test)]
mod tests {
    use super::is_plain;
    use std::{borrow::Cow, path::PathBuf};

    #[test]
    fn text_and_integers_are_plain_however_they_are_held() {
        struct __Record<A, B>(A, B);
        assert!(is_plain::<&String>());
        assert!(is_plain::<(&&str, Option<Box<str>>, (u8, Cow<'_, str>))>());
        assert!(is_plain::<__Record<&str, i64>>());
    }

    #[test]
    fn nothing_else_is() {
        struct String;
        struct __Record<A>(A);
        assert!(!is_plain::<String>());
        assert!(!is_plain::<(&str, __Record<Option<&String>>)>());
        assert!(!is_plain::<PathBuf>());
        assert!(!is_plain::<(&[u8], u8)>());
    }
}
