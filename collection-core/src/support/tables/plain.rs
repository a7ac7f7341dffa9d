//! Plain types: those of std's whose values are equal whenever they hash the same text and integers.
//!
//! For a user's type that does not follow, so its `Eq` has to be asked. A trait cannot tell the two apart without a new
//! bound on every operation, so a type is known by its `TypeId`. That cannot be taken apart into those of a tuple's
//! parts, so the usual keys are listed whole. One that is not listed is found more slowly, and still rightly.

use std::{any::TypeId, borrow::Cow, rc::Rc, sync::Arc};

/// Whether `K`, whatever its lifetimes, is one of the listed types or a reference to one.
pub(super) fn is_plain<K: ?Sized>() -> bool {
    is_listed(typeid::of::<K>())
}

/// Whether `K` is a primitive integer or a reference to one, so that the integer in its digest is all of it.
pub(super) fn is_integer<K: ?Sized>() -> bool {
    is_listed_integer(typeid::of::<K>())
}

#[inline(never)]
fn is_listed_integer(key: TypeId) -> bool {
    [is::<u8>, is::<u16>, is::<u32>, is::<u64>, is::<usize>, is::<i8>, is::<i16>, is::<i32>, is::<i64>, is::<isize>]
        .iter()
        .any(|is| is(key))
}

/// Not generic, so that the list is compiled with this crate, and not again for every table.
#[inline(never)]
fn is_listed(key: TypeId) -> bool {
    is::<str>(key)
        || is_alone::<Box<str>>(key)
        || is_alone::<Rc<str>>(key)
        || is_alone::<Arc<str>>(key)
        || is_alone::<Cow<'static, str>>(key)
        || is_alone_or_in_tuple::<String>(key)
        || is_alone_or_in_tuple::<&String>(key)
        || is_alone_or_in_tuple::<&str>(key)
}

fn is<T: ?Sized + 'static>(key: TypeId) -> bool {
    key == TypeId::of::<T>() || key == TypeId::of::<&T>()
}

fn is_alone<Text: 'static>(key: TypeId) -> bool {
    is::<Text>(key) || is::<Option<Text>>(key)
}

fn is_alone_or_in_tuple<Text: 'static>(key: TypeId) -> bool {
    macro_rules! is_paired_with {
        ($($Other:ty),+) => { $(is::<(Text, $Other)>(key) || is::<($Other, Text)>(key))||+ };
    }
    is_alone::<Text>(key)
        || is::<(Text, Text, Text)>(key)
        || is::<(Text, Text, Text, Text)>(key)
        || is_paired_with!(String, &String, &str, bool, char, u8, u16, u32, u64, usize, i16, i32, i64)
}

#[cfg(test)]
mod tests {
    use super::is_plain;
    use std::{borrow::Cow, path::PathBuf};

    #[test]
    fn text_is_plain_in_the_usual_keys() {
        assert!(is_plain::<&String>());
        assert!(is_plain::<&Option<Cow<'_, str>>>());
        assert!(is_plain::<(u32, &str)>());
        assert!(is_plain::<&(String, String, String)>());
    }

    #[test]
    fn no_other_type_is() {
        struct String;
        assert!(!is_plain::<String>());
        assert!(!is_plain::<(&str, &String)>());
        assert!(!is_plain::<PathBuf>());
        assert!(!is_plain::<(&[u8], u8)>());
    }
}
