//! The bookkeeping of Dijkstra's algorithm: the least key of each checkpoint, and whose turn it is.

use crate::tournament::Tournament;
use std::mem::replace;

pub const UNREACHED: u32 = u32::MAX;
const NO_SEAT: u32 = u32::MAX;

/// A checkpoint with a key.
#[derive(Clone, Copy)]
pub struct Visit {
    pub checkpoint: usize,
    pub key: u32,
}

/// In the search's inner loop, an `Option` would cost a register more.
const NO_OFFER: Visit = Visit { checkpoint: 0, key: UNREACHED };

impl Visit {
    /// One number that compares as the key does.
    fn pack(self) -> u64 {
        u64::from(self.key) << u32::BITS | self.checkpoint as u64
    }

    fn unpack(packed: u64) -> Visit {
        Visit { checkpoint: packed as u32 as usize, key: (packed >> u32::BITS) as u32 }
    }
}

/// What is known of one checkpoint.
#[derive(Clone, Copy)]
struct Record {
    /// The least key offered so far.
    key: u32,
    /// Its place in the tournament, which all its offers share. No offer comes after it has won
    /// there, so this need not be reset when the seat goes to another.
    seat: u32,
}

const UNSEEN: Record = Record { key: UNREACHED, seat: NO_SEAT };

pub struct Frontier {
    records: Vec<Record>,
    /// The best offer since the last visit. It is often the next visit, and then needs no seat.
    /// It is not packed, so that the processor can fetch its buses before it knows its key.
    held: Visit,
    tournament: Tournament,
}

impl Frontier {
    pub fn new(checkpoints: usize) -> Frontier {
        Frontier {
            records: vec![UNSEEN; checkpoints],
            held: NO_OFFER,
            tournament: Tournament::new(),
        }
    }

    /// Begins a search in the memory of the last one: fresh pages would cost more.
    #[inline(always)]
    pub fn start(&mut self, first: Visit) {
        self.records.fill(UNSEEN);
        self.tournament.clear();
        self.held = NO_OFFER;
        self.offer(first);
    }

    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        let record = &mut self.records[offer.checkpoint];
        if offer.key >= record.key {
            return;
        }
        record.key = offer.key;
        let rival = replace(&mut self.held, offer);
        if rival.key != UNREACHED {
            self.held = Visit::unpack(offer.pack().min(rival.pack()));
            self.enter(Visit::unpack(offer.pack().max(rival.pack())));
        }
    }

    /// The unvisited checkpoint of least key. That key is final.
    #[inline(always)]
    pub fn visit_next(&mut self) -> Option<Visit> {
        loop {
            let held = replace(&mut self.held, NO_OFFER);
            let winner = Visit::unpack(self.tournament.least());
            if held.key <= winner.key {
                return if held.key == UNREACHED { None } else { Some(held) };
            }
            let Record { key, seat } = self.records[winner.checkpoint];
            self.hand_over(seat, held);
            // A held offer that was visited at once left its checkpoint's older offer behind.
            if winner.key == key {
                return Some(winner);
            }
        }
    }

    #[inline(always)]
    fn enter(&mut self, offer: Visit) {
        let record = &mut self.records[offer.checkpoint];
        if record.seat == NO_SEAT {
            record.seat = self.tournament.take_seat();
        }
        self.tournament.lower(record.seat, offer.pack());
    }

    /// Takes the winner from its seat, and enters the held offer, if there is one.
    #[inline(always)]
    fn hand_over(&mut self, seat: u32, held: Visit) {
        if held.key == UNREACHED {
            self.tournament.free_seat(seat);
            return;
        }
        let record = &mut self.records[held.checkpoint];
        if record.seat == NO_SEAT {
            // One climb serves both the offer that leaves and the one that comes.
            record.seat = seat;
            self.tournament.replace(seat, held.pack());
        } else {
            self.tournament.lower(record.seat, held.pack());
            self.tournament.free_seat(seat);
        }
    }
}
