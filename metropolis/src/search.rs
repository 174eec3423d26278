//! Dijkstra's algorithm on time and then quality, one minute after another.

use crate::hull::{Hulls, EMPTY};
use crate::input::{Problem, MAX_MINUTES};
use crate::network::Network;
use crate::prefetch::prefetch;
use crate::segment::Segment;
use common_io::wheel::Wheel;
use std::mem::{replace, take};

pub struct Answer {
    pub time: u32,
    pub quality: u64,
}

/// The best journey to a city. The default one is cancelled: it leads to `Segment::NOWHERE`.
#[derive(Clone, Copy, Default)]
struct Journey {
    quality: u64,
    /// The next departure to try. The first is the city's name.
    departure: u32,
    /// In the queue: that segment's link, whose own field holds the journey's place.
    /// Once due: the hull of trains that start afresh here. It is never popped, so they share it.
    link: u32,
}

struct Search<'a> {
    segments: &'a mut [Segment],
    hulls: Hulls,
    wheel: Wheel<Journey>,
    now: u32,
}

/// `None` if no journey reaches the last city.
pub fn solve(problem: Problem) -> Option<Answer> {
    let Network { mut segments, start, goal } = Network::new(problem);
    let link = segments[start as usize].link();
    let mut due = vec![Journey { quality: 0, departure: start, link }];
    let wheel = Wheel::new(MAX_MINUTES);
    let mut search = Search { segments: &mut segments, hulls: Hulls::new(), wheel, now: 0 };
    loop {
        for journey in &mut due {
            search.segments[journey.departure as usize].settle(replace(&mut journey.link, EMPTY));
        }
        if let ([journey], true) = (&mut due[..], search.wheel.is_empty()) {
            search.follow(journey);
        }
        if search.segments[goal as usize].is_settled() {
            let quality = due.iter().find(|journey| journey.departure == goal)?.quality;
            return Some(Answer { time: search.now, quality });
        }
        while !due.is_empty() {
            search.try_next_departures(&mut due);
        }
        search.now = search.wheel.take(search.now, &mut due)?;
    }
}

impl Search<'_> {
    /// While the only journey can go on to only one city, that city is final and needs no queue.
    #[inline(always)]
    fn follow(&mut self, journey: &mut Journey) {
        while let Some((to, minutes)) = self.only_way(journey.departure) {
            let mut quality = 0;
            while journey.departure != 0 {
                let segment = self.segments[journey.departure as usize];
                if (segment.to(), segment.minutes()) == (to, minutes) {
                    quality = quality.max(self.ride(segment, journey));
                }
                journey.departure = segment.link();
            }
            let city = &mut self.segments[to as usize];
            city.settle(city.link());
            *journey = Journey { quality, departure: to, link: EMPTY };
            self.now += minutes;
        }
    }

    /// The one unreached city that the departures lead to, and the least minutes to it.
    #[inline(always)]
    fn only_way(&self, mut departure: u32) -> Option<(u32, u32)> {
        let mut way = None;
        while departure != 0 {
            let segment = self.segments[departure as usize];
            match way {
                _ if segment.minutes() == 0 => return None,
                Some((to, least)) if to == segment.to() => {
                    way = Some((to, segment.minutes().min(least)))
                }
                _ if !self.segments[segment.to() as usize].is_unreached() => {}
                None => way = Some((segment.to(), segment.minutes())),
                Some(_) => return None,
            }
            departure = segment.link();
        }
        way
    }

    /// Takes one step along the list of each city that is due, so that their cache misses overlap.
    #[inline(always)]
    fn try_next_departures(&mut self, due: &mut Vec<Journey>) {
        if due.len() > 2 {
            for journey in due.iter() {
                prefetch(self.segments, self.segments[journey.departure as usize].to());
            }
        }
        let (mut at, mut kept) = (0, 0);
        while let Some(mut journey) = due.get(at).copied() {
            let segment = self.segments[journey.departure as usize];
            prefetch(self.segments, segment.link());
            if segment.minutes() == 0 {
                due.push(Journey { departure: segment.to(), ..journey });
            } else {
                self.relax(segment, &mut journey);
            }
            due[kept] = Journey { departure: segment.link(), ..journey };
            (at, kept) = (at + 1, kept + usize::from(segment.link() != 0));
        }
        due.truncate(kept);
    }

    #[inline(always)]
    fn relax(&mut self, segment: Segment, journey: &mut Journey) {
        let city = self.segments[segment.to() as usize];
        let to_beat = city.minutes_to_beat(self.now);
        if segment.minutes() > to_beat {
            return;
        }
        let quality = self.ride(segment, journey);
        let mut link = city.link();
        if !city.is_unreached() {
            let rival = self.wheel.get_mut(self.now + to_beat, link);
            if segment.minutes() == to_beat {
                rival.quality = rival.quality.max(quality);
                return;
            }
            link = take(rival).link;
        }
        let arrival = self.now + segment.minutes();
        let place = self.wheel.push(arrival, Journey { quality, departure: segment.to(), link });
        self.segments[segment.to() as usize].queue(arrival, place);
    }

    /// The best quality at the end of the segment, by boarding now or by staying on the train.
    #[inline(always)]
    fn ride(&mut self, segment: Segment, journey: &mut Journey) -> u64 {
        let (at, arrival) = (journey.departure, self.now + segment.minutes());
        // A train that came too late to be among the fastest starts again with an empty hull.
        let mut hull = self.segments[at as usize - 1].hull_at(self.now).unwrap_or(EMPTY);
        let staying = self.hulls.best(&mut hull, arrival);
        let boarding = journey.quality + u64::from(segment.minutes().pow(2));
        if segment.goes_on() {
            if hull == EMPTY {
                if journey.link == EMPTY {
                    self.hulls.board(&mut journey.link, self.now, journey.quality);
                }
                hull = journey.link;
            } else if boarding > staying {
                self.hulls.board(&mut hull, self.now, journey.quality);
            }
            self.segments[at as usize] = Segment::ridden(arrival, hull);
        }
        staying.max(boarding)
    }
}
