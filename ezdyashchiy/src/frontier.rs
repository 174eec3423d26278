//! The bookkeeping of Dijkstra's algorithm: the least key of each checkpoint, and whose turn it is.

use crate::heap::Heap;

pub const UNREACHED: u32 = u32::MAX;

/// A checkpoint with a key.
#[derive(Clone, Copy)]
pub struct Visit {
    pub checkpoint: usize,
    pub key: u32,
}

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
    held: Option<Visit>,
    heap: Heap,
}

impl Frontier {
    pub fn new(checkpoints: usize, first: Visit) -> Frontier {
        let mut frontier =
            Frontier { keys: vec![UNREACHED; checkpoints], held: None, heap: Heap::new() };
        frontier.offer(first);
        frontier
    }

    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        if offer.key >= self.keys[offer.checkpoint] {
            return;
        }
        self.keys[offer.checkpoint] = offer.key;
        if let Some(rival) = self.held.replace(offer) {
            self.held = Some(Visit::unpack(offer.pack().min(rival.pack())));
            self.heap.push(offer.pack().max(rival.pack()));
        }
    }

    /// The unvisited checkpoint of least key. That key is final.
    #[inline(always)]
    pub fn visit_next(&mut self) -> Option<Visit> {
        let mut next = Visit::unpack(match self.held.take() {
            Some(held) if held.pack() < self.heap.least() => return Some(held),
            Some(held) => self.heap.replace_least(held.pack()),
            None => self.heap.pop()?,
        });
        // An offer stays in the heap when a better one comes.
        while next.key > self.keys[next.checkpoint] {
            next = Visit::unpack(self.heap.pop()?);
        }
        Some(next)
    }
}
