//! Moves a place or borrows it, as a type says.
//!
//! ```text
//! if way.moves { …!way.moving.gate…; way.moving.pass(item.name) }
//! else { struct Mock { name: () } …!way.keeping.gate…; way.keeping.pass(&way.keeping.base::<Mock, _>(item).name) }
//! ```
//!
//! A way has a type for each branch, and all but one are [`Skipped`]. Every branch passes the type checker, but a skipped
//! one starts with a shut [gate](super::gate). What can be a field is one, since a call costs far more to compile.
//!
//! The compiler still refuses to borrow the field of a packed struct there. So where the place is not borrowed, `base` swaps what
//! it is part of for a mock with the same steps.
#![allow(clippy::extra_unused_type_parameters, reason = "a branch is called in one form, whether or not it is skipped")]

use core::marker::PhantomData;

use super::gate::{OPEN, Open, Shut};
use super::uses::{UseByValue, UseInPlace};
use crate::support::typing::inference::Marker;

pub struct Way<M, K, C> {
    pub moves: bool,
    pub changes: bool,
    pub moving: M,
    pub keeping: K,
    pub changing: C,
}

/// Takes a place of type `F` by value, for the use `U`.
pub type Moves<U, F> = Way<Moving<U, F>, Skipped, Skipped>;
/// Leaves it where it is, and borrows it.
pub type Keeps<U, F> = Way<Skipped, Keeping<U, F>, Skipped>;
/// Borrows it mutably.
pub type Changes<F> = Way<Skipped, Skipped, Changing<F>>;

/// The value of the way that a probe has named.
pub trait Chosen {
    const WAY: Self;
}

/// Moves the place to a temporary, and borrows it from there.
pub struct Slotted<F>(Marker<F>);

pub struct Skipped {
    pub gate: Shut,
}

pub struct Moving<U, F> {
    pub gate: Open,
    marker: Marker<(U, F)>,
}

pub struct Keeping<U, F: ?Sized> {
    pub gate: Open,
    marker: Marker<(U, F)>,
}

pub struct Changing<F: ?Sized> {
    pub gate: Open,
    marker: Marker<F>,
}

pub struct Slot<'a, F> {
    pub gate: Open,
    slot: &'a mut Option<F>,
}

const SKIPPED: Skipped = Skipped { gate: Shut };

const fn way<M, K, C>(moves: bool, changes: bool, moving: M, keeping: K, changing: C) -> Way<M, K, C> {
    Way { moves, changes, moving, keeping, changing }
}

impl<U, F> Chosen for Moves<U, F> {
    const WAY: Self = way(true, false, Moving { gate: OPEN, marker: PhantomData }, SKIPPED, SKIPPED);
}

impl<U, F: ?Sized> Chosen for Keeps<U, F> {
    const WAY: Self = way(false, false, SKIPPED, Keeping { gate: OPEN, marker: PhantomData }, SKIPPED);
}

impl<F: ?Sized> Chosen for Changes<F> {
    const WAY: Self = way(false, true, SKIPPED, SKIPPED, Changing { gate: OPEN, marker: PhantomData });
}

impl<F> Chosen for Slotted<F> {
    const WAY: Self = Self(PhantomData);
}

impl Skipped {
    pub fn base<Mock, Base>(&self, _base: Base) -> Mock {
        never_runs!()
    }

    pub fn pass<Place, Passed>(&self, _place: Place) -> Passed {
        never_runs!()
    }
}

impl<U: UseByValue<F>, F> Moving<U, F> {
    #[inline(always)]
    pub fn pass(&self, place: F) -> U::Part {
        U::part(place)
    }
}

impl<U, F: ?Sized> Keeping<U, F> {
    #[inline(always)]
    pub fn base<Mock, Base>(&self, base: Base) -> Base {
        base
    }

    #[inline(always)]
    pub fn pass<'a>(&self, place: &'a F) -> U::Part
    where
        U: UseInPlace<'a, F>,
    {
        U::part(place)
    }
}

impl<F: ?Sized> Changing<F> {
    #[inline(always)]
    pub fn base<Mock, Base>(&self, base: Base) -> Base {
        base
    }

    #[inline(always)]
    pub fn pass<'a>(&self, place: &'a mut F) -> &'a mut F {
        place
    }
}

impl<'a, F> Slot<'a, F> {
    #[inline(always)]
    pub fn pass(self, place: F) -> &'a F {
        self.slot.insert(place)
    }
}

impl<F> Slotted<F> {
    #[inline(always)]
    pub fn with(self, slot: &mut Option<F>) -> Way<Slot<'_, F>, Skipped, Skipped> {
        way(true, false, Slot { gate: OPEN, slot }, SKIPPED, SKIPPED)
    }
}

impl<M, K, C> Way<M, K, C> {
    #[inline(always)]
    pub fn with(self, _slot: &mut Option<()>) -> Self {
        self
    }
}

impl<U: UseByValue<F>, F: Copy> Moves<U, F> {
    /// For a place that has no branch in which it moves.
    #[inline(always)]
    pub fn read(&self, place: &F) -> U::Part {
        U::part(*place)
    }
}

impl<U, F: ?Sized> Keeps<U, F> {
    #[inline(always)]
    pub fn read<'a>(&self, place: &'a F) -> U::Part
    where
        U: UseInPlace<'a, F>,
    {
        U::part(place)
    }
}
