//! The buses, grouped by the checkpoint that they leave and by the one that they reach.

use crate::input::Trip;

pub struct Timetable {
    pub checkpoints: usize,
    pub arrivals: Board,
    /// Parallel buses are neighbours here.
    pub departures: Board,
}

impl Timetable {
    /// Two counting sorts: by destination, and from there by origin.
    pub fn new(checkpoints: usize, origins: &[u32], trips: Vec<Trip>) -> Timetable {
        let destinations = trips.iter().map(|trip| trip.other_end);
        let mut arrivals = Board::empty(checkpoints, destinations, trips.clone());
        for (&from, &trip) in origins.iter().zip(&trips) {
            arrivals.add(trip.other_end, Trip { other_end: from, ..trip });
        }
        let mut departures = Board::empty(checkpoints, origins.iter().copied(), trips);
        for to in 0..checkpoints {
            for &trip in arrivals.at(to) {
                departures.add(trip.other_end, Trip { other_end: to as u32, ..trip });
            }
        }
        Timetable { checkpoints, arrivals, departures }
    }
}

/// The trips of checkpoint `i` are `trips[bounds[i]..bounds[i + 1]]`.
pub struct Board {
    bounds: Vec<u32>,
    trips: Vec<Trip>,
}

impl Board {
    #[inline(always)]
    pub fn at(&self, checkpoint: usize) -> &[Trip] {
        let bounds = &self.bounds[checkpoint..checkpoint + 2];
        &self.trips[bounds[0] as usize..bounds[1] as usize]
    }

    pub fn size(&self) -> usize {
        self.trips.len()
    }

    /// Leaves each bound at the end of its group, for `add` to move back. `room` is overwritten.
    fn empty(checkpoints: usize, owners: impl Iterator<Item = u32>, room: Vec<Trip>) -> Board {
        let mut bounds = vec![0; checkpoints + 1];
        owners.for_each(|owner| bounds[owner as usize] += 1);
        (1..bounds.len()).for_each(|at| bounds[at] += bounds[at - 1]);
        Board { bounds, trips: room }
    }

    fn add(&mut self, owner: u32, trip: Trip) {
        let bound = &mut self.bounds[owner as usize];
        *bound -= 1;
        self.trips[*bound as usize] = trip;
    }
}
