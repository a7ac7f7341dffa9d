//! What the steps to a field start from, where that is not simply the item.

use core::ops::{Index, IndexMut};

/// Gives a copy of a place that is `Copy`, and otherwise a reference to it, which the method call takes by itself. That
/// suits a packed struct too, but the place's type must be known.
pub trait Read: Copy {
    #[inline(always)]
    fn __read(self) -> Self {
        self
    }
}

impl<T: Copy> Read for T {}

/// An item of which only fields are read. A `&mut` comes out as a `&`, and anything else as it is.
pub struct Given<T>(pub T);

impl<'a, T: ?Sized> Given<&'a mut T> {
    #[inline(always)]
    pub fn __shared(self) -> &'a T {
        self.0
    }
}

pub trait NotUnique<T> {
    fn __shared(self) -> T;
}

impl<T> NotUnique<T> for Given<T> {
    #[inline(always)]
    fn __shared(self) -> T {
        self.0
    }
}

/// The mock of what is indexed.
pub struct Indexed<Element>(pub Element);

impl<Element, Position> Index<Position> for Indexed<Element> {
    type Output = Element;

    fn index(&self, _position: Position) -> &Element {
        &self.0
    }
}

impl<Element, Position> IndexMut<Position> for Indexed<Element> {
    fn index_mut(&mut self, _position: Position) -> &mut Element {
        &mut self.0
    }
}
