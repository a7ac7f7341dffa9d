//! Chooses the route of an argument that is evaluated once.
//!
//! Our own operations get a function fitted. Any other callee gets its argument as it is, if it takes that.
//!
//! The bound `(F, G):` asks only that those types are well-formed, and the type of a function is so only if the
//! function's own bounds hold. So a rung can try an argument against the callee, and leave no trace if it does not fit.

use core::marker::PhantomData;

use super::instances::{Reinstantiated, SameType};
use super::route::{Each, Foreign, Kept, Operation, Routing, Written};
use crate::__private::partial::{Done, Function, Partial};

ladder!(
    TestAsItIs<Fed, Items, Call, Asks, How, Missing> => TestPointer => LendingTestPointer => CopiedItems => OwnedItems
        => OwnedText => AsItIs => Pointer => LendingPointer => Whole => Unfinished => Other
);

macro_rules! starts {
    ($($(#[$attribute:meta])* $name:ident $(<$T:ident>)?: $Rung:ident asks $Asks:ty;)+) => {$(
        $(#[$attribute])*
        #[inline(always)]
        pub fn $name<Fed, Items, Call, How, Missing, $($T)?>(
            _argument: &Fed,
            _items: Items,
        ) -> $Rung<Fed, Items, Call, $Asks, How, Missing> {
            $Rung(PhantomData)
        }

        impl<Fed, Items, Call, Asks, How, Missing> $Rung<Fed, Items, Call, Asks, How, Missing> {
            pub fn expected<K, W>(self) -> (Routing<Call, Asks, How>, K, W) {
                never_runs!()
            }
        }
    )+};
}

starts! {
    /// For a plain name that stands as a test, and so may be instantiated again for each item.
    test<T>: TestAsItIs asks Each<T>;
    /// For an argument that is fitted only if the callee would refuse it.
    as_it_is: AsItIs asks ();
    /// For an argument that is fitted if it is a function.
    fitted: Whole asks ();
}

/// A function of one or two items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a function of the item",
    note = "write a field such as `_.price`, another expression with `_`, a closure or the name of a function"
)]
pub trait TakesItems<Items> {}

impl<F: FnOnce(X) -> R, X, R> TakesItems<(X,)> for F {}
impl<F: FnOnce(X, Y) -> R, X, Y, R> TakesItems<(X, Y)> for F {}

/// What the unused closure calls. It is curried, so it can be called with one item or with two.
type StandIn = Function<fn(()) -> fn(()), ((),)>;

#[inline(always)]
fn stand_in() -> StandIn {
    Function(Partial::new(|()| |()| (), ()))
}

macro_rules! fit {
    ($(impl[$($generics:tt)*] $Rung:ident<$Call:ty, $Asks:ty> where [$($bounds:tt)*];)+) => {$(
        impl<G: TakesItems<Missing>, Items, Missing, $($generics)*> $Rung<Done<G>, Items, $Call, $Asks, Written, Missing>
        where
            $($bounds)*
        {
            #[inline(always)]
            pub fn split(&self, function: Done<G>) -> (Function<G, Missing>, Routing<$Call, $Asks, Written>, ()) {
                (Function(Partial::new(function.0, ())), Routing(PhantomData), ())
            }
        }
    )+};
}

fit! {
    // A copy of the item can be passed, which also suits a closure whose parameter has no type yet.
    impl[T] TestAsItIs<Operation, Each<T>> where [T: Copy];
    impl[F, V, P, Asks] CopiedItems<Foreign<F, V, P>, Asks> where [V: IntoIterator<Item: Copy>];
    // It takes any loan as it is, so it need not be instantiated again.
    impl[T] CopiedItems<Operation, Each<T>> where [G: FnOnce(&T) -> bool];
    impl[Asks] AsItIs<Operation, Asks> where [];
    impl[Call, Asks] Whole<Call, Asks> where [];
}

impl<G, Given, Missing, Items, Call, Asks> Unfinished<Partial<G, Given, Missing>, Items, Call, Asks, Written, Missing> {
    #[inline(always)]
    pub fn split(
        &self,
        partial: Partial<G, Given, Missing>,
    ) -> (Partial<G, Given, Missing>, Routing<Call, Asks, Written>, ()) {
        (partial, Routing(PhantomData), ())
    }
}

/// The value is coerced to the parameter's type where it enters the tuple.
macro_rules! keep {
    ($(impl[$($generics:tt)*] $Rung:ident<$Call:ty> where [$($bounds:tt)*];)+) => {$(
        impl<G, Items, Asks, $($generics)*> $Rung<Done<G>, Items, $Call, Asks, Kept<Items>, ()>
        where
            $($bounds)*
        {
            #[inline(always)]
            pub fn split(&self, value: Done<G>) -> (StandIn, Routing<$Call, Asks, Kept<Items>>, G) {
                (stand_in(), Routing(PhantomData), value.0)
            }
        }
    )+};
}

keep! {
    impl[F, V] TestAsItIs<Foreign<F, V, G>> where [(F, G):];
    impl[F, V, A, R] TestPointer<Foreign<F, V, fn(A) -> R>> where [G: FnOnce(A) -> R, (F, G):];
    impl[F, V, A: ?Sized, R] LendingTestPointer<Foreign<F, V, fn(&A) -> R>> where [G: FnOnce(&A) -> R, (F, G):];
    impl[F, V] AsItIs<Foreign<F, V, G>> where [(F, G):];
    impl[F, V, A, R] Pointer<Foreign<F, V, fn(A) -> R>> where [G: FnOnce(A) -> R, (F, G):];
    impl[F, V, A, B, R] Pointer<Foreign<F, V, fn(A, B) -> R>> where [G: FnOnce(A, B) -> R, (F, G):];
    impl[F, V, A: ?Sized, R] LendingPointer<Foreign<F, V, fn(&A) -> R>> where [G: FnOnce(&A) -> R, (F, G):];
    impl[Call] Other<Call> where [];
}

type Test<Item> = fn(&Item) -> bool;

macro_rules! reinstantiate {
    ($(
        $(#[$attribute:meta])* impl[$($generics:tt)*] $Rung:ident<$Call:ty, $Asks:ty> for $Item:ty where [$($bounds:tt)*];
    )+) => {$(
        $(#[$attribute])*
        impl<'a, G, Items, $($generics)*> $Rung<Done<G>, Items, $Call, $Asks, Reinstantiated<Test<$Item>>, &'a $Item>
        where
            G: FnOnce(&'a $Item) -> bool,
            $($bounds)*
        {
            #[inline(always)]
            pub fn split(&self, _function: Done<G>) -> (StandIn, Routing<$Call, $Asks, Reinstantiated<Test<$Item>>>, ()) {
                (stand_in(), Routing(PhantomData), ())
            }
        }
    )+};
}

reinstantiate! {
    impl[T] OwnedItems<Operation, Each<T>> for T where [(T, G):];
    impl[F, V, T, Asks] OwnedItems<Foreign<F, V, Test<T>>, Asks> for T where [V: IntoIterator<Item = T>, (F, G):];
    // A test may be lent a part of the item, as in `filter_keys`.
    #[cfg(feature = "std")]
    impl[F, V, Asks] OwnedText<Foreign<F, V, Test<String>>, Asks> for String where [(F, G):];
}

impl<G, Items, Call, Asks, How, Missing> TestAsItIs<Done<G>, Items, Call, Asks, How, Missing> {
    #[inline(always)]
    pub fn same_type(&self) -> SameType<G> {
        SameType(PhantomData)
    }
}

ladder!(Complete<Fed, Missing> => Incomplete => NoFunction);

/// For a function of an aggregate, which has no route.
#[inline(always)]
pub fn function<Fed, Missing>(_argument: &Fed) -> Complete<Fed, Missing> {
    Complete(PhantomData)
}

impl<G: TakesItems<Missing>, Missing> Complete<Done<G>, Missing> {
    #[inline(always)]
    pub fn hold(&self, function: Done<G>) -> Function<G, Missing> {
        Function(Partial::new(function.0, ()))
    }
}

impl<G, Given, Missing> Incomplete<Partial<G, Given, Missing>, Missing> {
    #[inline(always)]
    pub fn hold(&self, partial: Partial<G, Given, Missing>) -> Partial<G, Given, Missing> {
        partial
    }
}

impl<G> NoFunction<Done<G>, ()> {
    pub fn hold<Missing>(&self, function: Done<G>) -> Function<G, Missing>
    where
        G: TakesItems<Missing>,
    {
        Function(Partial::new(function.0, ()))
    }
}
