//! Membership in a second input that is read only as far as the questions require.

use super::numbering::Numbering;
use crate::support::comparing::alike::Alike;
use core::{hash::Hash, iter::Fuse, marker::PhantomData};

#[derive(Clone)]
pub(crate) struct Members<J, T, How> {
    read: Numbering<T>,
    unread: Fuse<J>,
    how: PhantomData<How>,
}

impl<J: Iterator<Item = T>, T, How> Members<J, T, How> {
    pub(crate) fn new(members: J) -> Self {
        Self { read: Numbering::default(), unread: members.fuse(), how: PhantomData }
    }

    #[inline]
    pub(crate) fn contains<Q: Alike<T, How, Common: Hash + Eq>>(&mut self, wanted: &Q) -> bool {
        let wanted = wanted.as_common();
        self.read.search_by(wanted, Q::other_as_common).is_ok()
            || self.unread.any(|member| {
                let is_wanted = Q::other_as_common(&member) == wanted;
                drop(self.read.add(member, Q::other_as_common));
                is_wanted
            })
    }
}
