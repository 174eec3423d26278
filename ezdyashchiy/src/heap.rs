//! A heap that knows where each checkpoint is, so a better offer takes the place of the last one.

/// So wide a heap is low, and the least of the children is found with no branch.
const CHILDREN: usize = 8;
const NO_PLACE: u32 = u32::MAX;
pub const UNREACHED: u32 = u32::MAX;

/// A checkpoint with a key.
#[derive(Clone, Copy)]
pub struct Visit {
    pub checkpoint: usize,
    pub key: u32,
}

/// In the search's inner loop, an `Option` would cost a register more.
pub const NO_VISIT: Visit = Visit { checkpoint: 0, key: UNREACHED };

impl Visit {
    /// One number that compares as the key does.
    pub fn pack(self) -> u64 {
        u64::from(self.key) << u32::BITS | self.checkpoint as u64
    }

    pub fn unpack(packed: u64) -> Visit {
        Visit { checkpoint: packed as u32 as usize, key: (packed >> u32::BITS) as u32 }
    }
}

pub struct Heap {
    /// Packed visits, and then `CHILDREN` times `NO_VISIT`, so that no parent lacks a child.
    nodes: Vec<u64>,
    /// By checkpoint: its node. No offer comes after it has left, so this is not reset then.
    places: Vec<u32>,
}

impl Heap {
    pub fn new(checkpoints: usize) -> Heap {
        Heap { nodes: vec![NO_VISIT.pack(); CHILDREN], places: vec![NO_PLACE; checkpoints] }
    }

    pub fn clear(&mut self) {
        self.nodes.drain(..self.size());
        self.places.fill(NO_PLACE);
    }

    /// `NO_VISIT` if the heap is empty.
    #[inline(always)]
    pub fn least(&self) -> Visit {
        Visit::unpack(self.nodes[0])
    }

    /// Adds a checkpoint, or lowers its key.
    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        let mut node = self.places[offer.checkpoint] as usize;
        if node == NO_PLACE as usize {
            node = self.size();
            self.nodes.push(NO_VISIT.pack());
        }
        while node > 0 {
            let parent = (node - 1) / CHILDREN;
            if self.nodes[parent] < offer.pack() {
                break;
            }
            self.put(node, self.nodes[parent]);
            node = parent;
        }
        self.put(node, offer.pack());
    }

    /// Removes the least, and makes a worse offer unless that is `NO_VISIT`.
    #[inline(always)]
    pub fn exchange(&mut self, offer: Visit) {
        if offer.key != UNREACHED {
            if self.places[offer.checkpoint] == NO_PLACE {
                return self.sink_from_the_top(offer.pack());
            }
            self.offer(offer);
        }
        let last = self.nodes.swap_remove(self.size() - 1);
        if self.size() > 0 {
            self.sink_from_the_top(last);
        }
    }

    #[inline(always)]
    fn sink_from_the_top(&mut self, packed: u64) {
        let least_of_four = |four: &[u64]| four[0].min(four[1]).min(four[2].min(four[3]));
        let mut node = 0;
        while CHILDREN * node + 1 < self.size() {
            let children = &self.nodes[CHILDREN * node + 1..][..CHILDREN];
            let least = least_of_four(&children[..4]).min(least_of_four(&children[4..]));
            if packed < least {
                break;
            }
            let child = self.places[Visit::unpack(least).checkpoint] as usize;
            self.put(node, least);
            node = child;
        }
        self.put(node, packed);
    }

    fn size(&self) -> usize {
        self.nodes.len() - CHILDREN
    }

    #[inline(always)]
    fn put(&mut self, node: usize, packed: u64) {
        self.nodes[node] = packed;
        self.places[Visit::unpack(packed).checkpoint] = node as u32;
    }
}

#[cfg(test)]
mod tests {
    use super::{Heap, Visit, NO_VISIT, UNREACHED};
    use jury::model::maker::Maker;

    const CHECKPOINTS: usize = 700;

    /// The same by a plain scan. A checkpoint that has left has the key 0, so no offer beats it.
    fn least_of(keys: &[u32]) -> Visit {
        let waiting = (0..CHECKPOINTS).filter(|&it| keys[it] != 0 && keys[it] != UNREACHED);
        let least = waiting.min_by_key(|&checkpoint| keys[checkpoint]);
        least.map_or(NO_VISIT, |checkpoint| Visit { checkpoint, key: keys[checkpoint] })
    }

    #[test]
    fn the_top_is_the_least_offer_that_has_not_left() {
        let mut maker = Maker::new(1);
        let mut heap = Heap::new(CHECKPOINTS);
        let mut exchanges = 0;
        for offers_per_exchange in [20, 1, 3] {
            heap.clear();
            let mut keys = vec![UNREACHED; CHECKPOINTS];
            for step in 0..3000 {
                let least = least_of(&keys);
                assert_eq!(heap.least().pack(), least.pack());

                let checkpoint = maker.int(0..=CHECKPOINTS as u32 - 1) as usize;
                let mut offer = Visit { checkpoint, key: maker.int(1..=1000) };
                if offer.key < keys[checkpoint] {
                    keys[checkpoint] = offer.key;
                } else {
                    offer = NO_VISIT;
                }
                if step % offers_per_exchange == 0 && offer.key > least.key {
                    keys[least.checkpoint] = 0;
                    heap.exchange(offer);
                    exchanges += 1;
                } else if offer.key != UNREACHED {
                    heap.offer(offer);
                }
            }
        }
        assert!(exchanges > 1000, "{exchanges}");
    }
}
