//! All that is known of a segment, and of the city that it leaves, in eight bytes.
//!
//! The time goes to cache misses and fresh pages, so there is one array and no field lies idle:
//!
//! ```text
//!             ride                              state (11 bits)     link (21 bits)
//! as read     to (21), minutes (10), goes on    -                   the city that it leaves
//! unreached   the same                          0                   the city's next departure
//! queued      the same                          1024 + time % 1024  a place in the queue
//! settled     the same                          1                   the city's next departure
//! ridden      the time of arrival               2                   the train's hull
//! ```

const LINK_BITS: u32 = 21;
const SETTLED: u32 = 1;
const RIDDEN: u32 = 2;
const QUEUED: u32 = 1024;

#[derive(Clone, Copy)]
pub struct Segment {
    ride: u32,
    state_and_link: u32,
}

impl Segment {
    /// Segment 0. It ends every list, and stands for every city that no train leaves.
    pub const NOWHERE: Segment = Segment::new(SETTLED << LINK_BITS, 0, 1, false);

    pub const fn new(link: u32, to: u32, minutes: u32, goes_on: bool) -> Segment {
        Segment { ride: to << 11 | minutes << 1 | goes_on as u32, state_and_link: link }
    }

    pub fn to(self) -> u32 {
        self.ride >> 11
    }

    pub fn minutes(self) -> u32 {
        self.ride >> 1 & 1023
    }

    /// Whether the next segment of the array belongs to the same route.
    pub fn goes_on(self) -> bool {
        self.ride & 1 == 1
    }

    pub fn link(self) -> u32 {
        self.state_and_link % (1 << LINK_BITS)
    }

    fn state(self) -> u32 {
        self.state_and_link >> LINK_BITS
    }

    pub fn is_unreached(self) -> bool {
        self.state() == 0
    }

    pub fn is_settled(self) -> bool {
        self.state() == SETTLED
    }

    /// The most minutes that a ride from `now` may take, to be among the fastest to this city.
    pub fn minutes_to_beat(self, now: u32) -> u32 {
        match self.state() {
            0 => u32::MAX,
            SETTLED | RIDDEN => 0,
            queued => queued.wrapping_sub(now) % QUEUED,
        }
    }

    /// The hull of the train that rode this segment, if it arrived at just this time.
    pub fn hull_at(self, time: u32) -> Option<u32> {
        ((self.state() == RIDDEN) & (self.ride == time)).then(|| self.link())
    }

    pub fn set_to(&mut self, to: u32) {
        self.ride = to << 11 | self.ride & 2047;
    }

    pub fn set_link(&mut self, link: u32) {
        self.state_and_link = link;
    }

    pub fn queue(&mut self, time: u32, place: u32) {
        self.state_and_link = (QUEUED + time % QUEUED) << LINK_BITS | place;
    }

    pub fn settle(&mut self, link: u32) {
        self.state_and_link = SETTLED << LINK_BITS | link;
    }

    pub fn ridden(arrival: u32, hull: u32) -> Segment {
        Segment { ride: arrival, state_and_link: RIDDEN << LINK_BITS | hull }
    }
}
