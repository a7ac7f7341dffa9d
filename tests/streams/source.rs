//! A source that holds its consumer to the rules, and an executor that polls only when it is woken.

use std::marker::PhantomPinned;
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};

use collection_core::stream::Stream;
use fastrand::Rng;

pub struct World {
    rng: Mutex<Rng>,
    /// Those that have returned `Pending`. They are woken one at a time, when nothing else can run.
    parked: Mutex<Vec<Waker>>,
    pulls: Mutex<usize>,
}

struct Flag(AtomicBool);

impl Wake for Flag {
    fn wake(self: Arc<Self>) {
        self.0.store(true, SeqCst);
    }
}

impl World {
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed).into(), parked: Mutex::default(), pulls: Mutex::default() }
    }

    pub fn pulls(&self) -> usize {
        *self.pulls.lock().unwrap()
    }

    fn hesitate(&self, context: &Context) -> Poll<()> {
        if self.rng.lock().unwrap().bool() {
            return Poll::Ready(());
        }
        self.parked.lock().unwrap().push(context.waker().clone());
        Poll::Pending
    }

    pub async fn later<T>(&self, value: T) -> T {
        std::future::poll_fn(|context| self.hesitate(context)).await;
        value
    }

    pub fn source<'a>(&'a self, items: &'a [i32]) -> Source<'a> {
        Source { world: self, rest: Mutex::new(Some(items)), _pinned: PhantomPinned }
    }

    pub fn run<F: Future + Send>(&self, future: F) -> F::Output {
        let (mut future, flag) = (pin!(future), Arc::new(Flag(true.into())));
        let waker = Waker::from(flag.clone());
        loop {
            while !flag.0.swap(false, SeqCst) {
                let mut parked = self.parked.lock().unwrap();
                assert!(!parked.is_empty(), "it waits, and nothing will wake it");
                let chosen = self.rng.lock().unwrap().usize(..parked.len());
                parked.swap_remove(chosen).wake();
            }
            if let Poll::Ready(value) = future.as_mut().poll(&mut Context::from_waker(&waker)) {
                return value;
            }
        }
    }
}

pub struct Source<'a> {
    world: &'a World,
    rest: Mutex<Option<&'a [i32]>>,
    _pinned: PhantomPinned,
}

impl<'a> Stream for Source<'a> {
    type Item = &'a i32;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context) -> Poll<Option<&'a i32>> {
        let mut rest = self.rest.lock().unwrap();
        let items = rest.expect("it was polled after its end");
        std::task::ready!(self.world.hesitate(context));
        *rest = items.get(1..);
        *self.world.pulls.lock().unwrap() += items.len().min(1);
        Poll::Ready(items.first())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.rest.lock().unwrap().map_or(0, <[i32]>::len);
        (left, Some(left))
    }
}
