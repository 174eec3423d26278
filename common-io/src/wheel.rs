//! A bucket queue for searches in which time only moves forward, and by bounded steps.

/// Items by the tick at which they are due. The slots go round like the marks on a clock face, and
/// two levels of bits find the next one in use, so every operation is O(1).
pub struct Wheel<T> {
    slots: Vec<Vec<T>>,
    used: [u64; 64],
    used_words: u64,
}

impl<T: Clone> Wheel<T> {
    pub const MAX_SPAN: u32 = 64 * 63;

    /// A wheel for items that are due at most `span` ticks ahead.
    pub fn new(span: u32) -> Self {
        assert!(span <= Self::MAX_SPAN);
        // With a word to spare, no word holds both the nearest slots and the farthest.
        let slots = vec![Vec::new(); (span as usize + 64).next_power_of_two()];
        Wheel { slots, used: [0; 64], used_words: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.used_words == 0
    }

    pub fn clear(&mut self) {
        self.slots.iter_mut().for_each(Vec::clear);
        (self.used, self.used_words) = ([0; 64], 0);
    }

    /// Adds an item, and returns its place among those of its tick.
    #[inline(always)]
    pub fn push(&mut self, tick: u32, item: T) -> u32 {
        let slot = tick as usize & (self.slots.len() - 1);
        self.used[slot / 64 % 64] |= 1 << (slot % 64);
        self.used_words |= 1 << (slot / 64 % 64);
        let items = &mut self.slots[slot];
        items.push(item);
        items.len() as u32 - 1
    }

    pub fn get_mut(&mut self, tick: u32, place: u32) -> &mut T {
        let slot = tick as usize & (self.slots.len() - 1);
        &mut self.slots[slot][place as usize]
    }

    /// Replaces `due` with the items of the first tick from `now` on that has any, and returns it.
    #[inline(always)]
    pub fn take(&mut self, now: u32, due: &mut Vec<T>) -> Option<u32> {
        if self.is_empty() {
            return None;
        }
        let mask = self.slots.len() as u32 - 1;
        let here = (now & mask) / 64;
        let word = (here + self.used_words.rotate_right(here).trailing_zeros()) % 64;
        let bits = &mut self.used[word as usize];
        let slot = word * 64 + bits.trailing_zeros();
        *bits &= *bits - 1;
        self.used_words ^= u64::from(*bits == 0) << word;
        due.clear();
        std::mem::swap(due, &mut self.slots[slot as usize]);
        Some(now + (slot.wrapping_sub(now) & mask))
    }
}
