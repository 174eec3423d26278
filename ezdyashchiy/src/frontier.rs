//! The bookkeeping of Dijkstra's algorithm: the least key of each checkpoint, and whose turn it is.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::replace;

pub const UNREACHED: u32 = u32::MAX;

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

pub struct Frontier {
    /// By checkpoint: the least key offered so far.
    pub keys: Vec<u32>,
    /// The best offer since the last visit. It is often the next visit, and then skips the heap.
    held: Visit,
    heap: BinaryHeap<Reverse<u64>>,
}

impl Frontier {
    #[inline(always)]
    pub fn new(checkpoints: usize, first: Visit) -> Frontier {
        let mut frontier = Frontier {
            keys: vec![UNREACHED; checkpoints],
            held: NO_OFFER,
            heap: BinaryHeap::new(),
        };
        frontier.offer(first);
        frontier
    }

    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        if offer.key >= self.keys[offer.checkpoint] {
            return;
        }
        self.keys[offer.checkpoint] = offer.key;
        let rival = replace(&mut self.held, offer);
        if rival.key != UNREACHED {
            self.held = Visit::unpack(offer.pack().min(rival.pack()));
            self.heap.push(Reverse(offer.pack().max(rival.pack())));
        }
    }

    /// The unvisited checkpoint of least key. That key is final.
    #[inline(always)]
    pub fn visit_next(&mut self) -> Option<Visit> {
        let held = replace(&mut self.held, NO_OFFER);
        let mut next = if held.key == UNREACHED {
            Visit::unpack(self.heap.pop()?.0)
        } else {
            match self.heap.peek_mut() {
                Some(mut least) if Visit::unpack(least.0).key < held.key => {
                    Visit::unpack(replace(&mut least.0, held.pack()))
                }
                _ => return Some(held),
            }
        };
        // An offer stays in the heap when a better one comes.
        while next.key > self.keys[next.checkpoint] {
            next = Visit::unpack(self.heap.pop()?.0);
        }
        Some(next)
    }
}
