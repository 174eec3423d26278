//! A min-heap of numbers, with four children to a node. Which child is least cannot be predicted,
//! so it is computed, not branched on.

/// Fills all places past the end, so that every node seems to have all four children.
const VACANT: u64 = u64::MAX;

pub struct Heap {
    items: Vec<u64>,
    len: usize,
}

impl Heap {
    pub fn new() -> Heap {
        Heap { items: vec![VACANT; 4], len: 0 }
    }

    /// More than any item, if there is none.
    pub fn least(&self) -> u64 {
        self.items[0]
    }

    #[inline(always)]
    pub fn push(&mut self, item: u64) {
        let mut at = self.len;
        self.len += 1;
        if self.len + 4 > self.items.len() {
            self.items.resize(2 * self.items.len(), VACANT);
        }
        while at > 0 && item < self.items[(at - 1) / 4] {
            self.items[at] = self.items[(at - 1) / 4];
            at = (at - 1) / 4;
        }
        self.items[at] = item;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<u64> {
        self.len = self.len.checked_sub(1)?;
        let last = std::mem::replace(&mut self.items[self.len], VACANT);
        Some(if self.len == 0 { last } else { self.replace_least(last) })
    }

    /// A pop and a push for the price of one. The heap must not be empty.
    #[inline(always)]
    pub fn replace_least(&mut self, mut sinking: u64) -> u64 {
        let least = self.least();
        let mut at = 0;
        while 4 * at + 1 < self.len {
            let children = &self.items[4 * at + 1..4 * at + 5];
            let (left, right) = (children[0].min(children[1]), children[2].min(children[3]));
            let in_left = usize::from(children[1] < children[0]);
            let in_right = 2 + usize::from(children[3] < children[2]);
            let child = left.min(right);
            self.items[at] = sinking.min(child);
            sinking = sinking.max(child);
            at = 4 * at + 1 + if right < left { in_right } else { in_left };
        }
        self.items[at] = sinking;
        least
    }
}
