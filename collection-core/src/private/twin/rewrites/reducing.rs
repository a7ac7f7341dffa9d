//! Turns a function that reduces a group into a loop over its members.
//!
//! The function is called once, with a [`Group`] that stands for any. The twin of each stage adds a step to that, and
//! the twin of the last gives a [`Reduction`], which can then be fed one member at a time.

use core::marker::PhantomData;

use crate::__private::twin::calls::Rewritten;
use crate::__private::twin::names::sequential;
pub(super) use crate::support::iteration::gathering::End;
use crate::support::typing::inference::Marker;

/// A group whose members have gone through `Steps`, and are now of type `U`.
pub struct Group<U, Steps = ()>(pub(super) Steps, Marker<U>);

impl<T> Group<T> {
    pub(super) const ANY: Self = Self((), PhantomData);
}

impl<U, Steps> Group<U, Steps> {
    #[inline(always)]
    fn then<V, Next>(self, step: Next) -> Group<V, (Steps, Next)> {
        Group((self.0, step), PhantomData)
    }

    #[inline(always)]
    pub(super) fn end<E>(self, end: E) -> Reduction<Steps, E> {
        Reduction { steps: self.0, end }
    }
}

pub trait Step<T> {
    type Out;
    const KEEPS_ALL: bool;

    fn step(&mut self, member: T) -> Option<Self::Out>;
}

pub struct Mapping<F>(F);

/// Keeps the members for which the test gives that answer.
pub struct Keeping<P>(P, bool);

pub struct Copying;

macro_rules! steps {
    ($(impl[$($generics:tt)+] $Step:ty: $T:ty => $Out:ty, keeps all $keeps_all:expr => |$step:pat_param, $member:ident| $body:expr;)+) => {$(
        impl<$($generics)+> Step<$T> for $Step {
            type Out = $Out;
            const KEEPS_ALL: bool = $keeps_all;

            #[inline(always)]
            fn step(&mut self, $member: $T) -> Option<$Out> {
                let $step = self;
                $body
            }
        }
    )+};
}

steps! {
    impl[T] (): T => T, keeps all true => |(), member| Some(member);
    impl[T, A: Step<T>, B: Step<A::Out>] (A, B): T => B::Out, keeps all A::KEEPS_ALL && B::KEEPS_ALL =>
        |(first, then), member| then.step(first.step(member)?);
    impl[T, U, F: FnMut(T) -> U] Mapping<F>: T => U, keeps all true => |Mapping(f), member| Some(f(member));
    impl[T, P: FnMut(&T) -> bool] Keeping<P>: T => T, keeps all false =>
        |Keeping(test, wanted), member| (test(&member) == *wanted).then_some(member);
    impl[T: Copy] Copying: &T => T, keeps all true => |Copying, member| Some(*member);
}

twins! { Rewritten:
    fn sequential::map[U, V, S, F](f: F, group: Group<U, S>) -> Group<V, (S, Mapping<F>)> where [F: FnMut(U) -> V] {
        group.then(Mapping(f))
    }

    fn sequential::filter[U, S, P](test: P, group: Group<U, S>) -> Group<U, (S, Keeping<P>)>
    where [P: FnMut(&U) -> bool] {
        group.then(Keeping(test, true))
    }

    fn sequential::reject[U, S, P](test: P, group: Group<U, S>) -> Group<U, (S, Keeping<P>)>
    where [P: FnMut(&U) -> bool] {
        group.then(Keeping(test, false))
    }

    fn sequential::copied['a, U, S](group: Group<&'a U, S>) -> Group<U, (S, Copying)> where [U: Copy] {
        group.then(Copying)
    }
}

pub struct Reduction<Steps, E> {
    pub(super) steps: Steps,
    pub(super) end: E,
}

impl<T, Steps: Step<T>, E: End<Steps::Out>> End<T> for Reduction<Steps, E> {
    type State = E::State;
    type Output = E::Output;

    #[inline(always)]
    fn start() -> E::State {
        E::start()
    }

    #[inline(always)]
    fn add(&mut self, state: &mut E::State, member: T) {
        if !E::is_done(state)
            && let Some(item) = self.steps.step(member)
        {
            self.end.add(state, item);
        }
    }

    #[inline(always)]
    fn finish(&mut self, state: E::State) -> E::Output {
        self.end.finish(state)
    }
}
