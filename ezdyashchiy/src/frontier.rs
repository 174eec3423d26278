//! The bookkeeping of Dijkstra's algorithm: the least key of each checkpoint, and whose turn it is.

use crate::heap::{Heap, Visit, NO_VISIT, UNREACHED};
use std::mem::replace;

pub struct Frontier {
    /// By checkpoint: the least key offered so far.
    keys: Vec<u32>,
    /// The best offer since the last visit. It is often the next visit, and then skips the heap.
    /// It is not packed, so that the processor can fetch its buses before it knows its key.
    held: Visit,
    heap: Heap,
}

impl Frontier {
    pub fn new(checkpoints: usize) -> Frontier {
        Frontier {
            keys: vec![UNREACHED; checkpoints],
            held: NO_VISIT,
            heap: Heap::new(checkpoints),
        }
    }

    /// Begins a search in the memory of the last one: fresh pages would cost more.
    #[inline(always)]
    pub fn start(&mut self, first: Visit) {
        self.keys.fill(UNREACHED);
        self.heap.clear();
        self.held = NO_VISIT;
        self.offer(first);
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
            self.heap.offer(Visit::unpack(offer.pack().max(rival.pack())));
        }
    }

    /// The unvisited checkpoint of least key. That key is final.
    #[inline(always)]
    pub fn visit_next(&mut self) -> Option<Visit> {
        loop {
            let held = replace(&mut self.held, NO_VISIT);
            let least = self.heap.least();
            if held.key <= least.key {
                return if held.key == UNREACHED { None } else { Some(held) };
            }
            self.heap.exchange(held);
            // A held offer that was visited at once left its checkpoint's older offer behind.
            if least.key == self.keys[least.checkpoint] {
                return Some(least);
            }
        }
    }
}
