//! timely's `Exchange`, with rows in our [`encoding`]. Between threads they are moved, and never encoded.

use std::{cell::OnceCell, io::Write, rc::Rc};

use timely::communication::{Pull, Push};
use timely::dataflow::channels::pact::{LogPuller, LogPusher, ParallelizationContract};
use timely::dataflow::channels::pushers::{self, exchange::DrainContainerDistributor};
use timely::dataflow::channels::{ContainerBytes, Message};
use timely::{ExchangeData, bytes::arc::Bytes, container::CapacityContainerBuilder};
use timely::{logging::TimelyLogger, progress::Timestamp, worker::Worker};

use super::encoding;

/// Sends each row to the worker that a function chooses.
pub(super) struct Exchange<F>(F);

impl<F> Exchange<F> {
    pub(super) fn new<D>(route: F) -> Self
    where
        F: FnMut(&D) -> u64,
    {
        Self(route)
    }
}

impl<T: Timestamp, D: ExchangeData, F: FnMut(&D) -> u64 + 'static> ParallelizationContract<T, Vec<D>> for Exchange<F> {
    type Pusher =
        pushers::Exchange<T, LogPusher<Sender<T, D>>, DrainContainerDistributor<CapacityContainerBuilder<Vec<D>>, F>>;
    type Puller = LogPuller<Receiver<T, D>>;

    fn connect(
        self,
        worker: &Worker,
        channel: usize,
        address: Rc<[usize]>,
        log: Option<TimelyLogger>,
    ) -> (Self::Pusher, Self::Puller) {
        let (senders, parcels) = worker.allocate(channel, address);
        let logged = |(to, parcels)| LogPusher::new(Sender { parcels }, worker.index(), to, channel, log.clone());
        let senders = senders.into_iter().enumerate().map(logged).collect();
        (
            pushers::Exchange::new(senders, DrainContainerDistributor::new(self.0, worker.peers())),
            LogPuller::new(Receiver { parcels, current: None }, worker.index(), channel, log),
        )
    }
}

pub(super) struct Sender<T, D> {
    parcels: Box<dyn Push<Message<T, Parcel<D>>>>,
}

impl<T, D> Push<Message<T, Vec<D>>> for Sender<T, D> {
    fn push(&mut self, message: &mut Option<Message<T, Vec<D>>>) {
        let mut packed = repack(message, Parcel::new);
        self.parcels.push(&mut packed);
        // What the channel leaves behind is a buffer to use again.
        *message = repack(&mut packed, |parcel| parcel.rows);
    }
}

pub(super) struct Receiver<T, D> {
    parcels: Box<dyn Pull<Message<T, Parcel<D>>>>,
    current: Option<Message<T, Vec<D>>>,
}

impl<T, D> Pull<Message<T, Vec<D>>> for Receiver<T, D> {
    fn pull(&mut self) -> &mut Option<Message<T, Vec<D>>> {
        self.current = repack(self.parcels.pull(), |parcel| parcel.rows);
        &mut self.current
    }
}

fn repack<T, A, B>(message: &mut Option<Message<T, A>>, convert: impl FnOnce(A) -> B) -> Option<Message<T, B>> {
    message.take().map(|Message { stamp, data, from, seq }| Message { stamp, data: convert(data), from, seq })
}

/// A batch on its way. It keeps its bytes, since timely asks for their number before it asks for them.
struct Parcel<D> {
    rows: Vec<D>,
    bytes: OnceCell<Vec<u8>>,
}

impl<D> Parcel<D> {
    fn new(rows: Vec<D>) -> Self {
        Self { rows, bytes: OnceCell::new() }
    }
}

impl<D: ExchangeData> Parcel<D> {
    /// timely wants whole `u64`s, so the bytes are padded, and each byte of the padding says how long that is.
    fn bytes(&self) -> &[u8] {
        self.bytes.get_or_init(|| {
            let mut bytes = encoding::encode(&self.rows);
            let padding = size_of::<u64>() - bytes.len() % size_of::<u64>();
            bytes.resize(bytes.len() + padding, padding as u8);
            bytes
        })
    }
}

impl<D: ExchangeData> ContainerBytes for Parcel<D> {
    fn from_bytes(bytes: Bytes) -> Self {
        let padding = bytes.last().map_or(0, |&padding| usize::from(padding));
        Self::new(encoding::decode(&bytes[..bytes.len().saturating_sub(padding)]))
    }

    fn length_in_bytes(&self) -> usize {
        self.bytes().len()
    }

    fn into_bytes<W: Write>(&self, writer: &mut W) {
        writer.write_all(self.bytes()).expect("timely has made room for `length_in_bytes`");
    }
}
