//! A tournament tree: a row of seats that hold numbers, and above them the least of each four.
//!
//! A heap moves its numbers about. Here a number keeps its seat, so it can be lowered in place.
//! The tree starts with four seats and gains a level when all are taken, so few numbers make a
//! short climb. Nodes are numbered level by level, and siblings differ only in the last two bits:
//!
//! ```text
//!                             3
//!        4             5             6             7
//!    8 9 10 11    12 13 14 15   16 17 18 19   20 21 22 23
//! ```

/// What a free seat holds.
const EMPTY: u64 = u64::MAX;
const ROOT: usize = 3;
const FEWEST_SEATS: u32 = 4;

/// A lowered number often wins on the lowest levels, and seldom above. So `lower` takes the minimum
/// on this many levels without asking who won: a branch there would be mispredicted.
const BLIND_LEVELS: usize = 4;

/// Above the root is node 2, which is its own parent. A climb may end there, and nobody reads it.
fn parent(node: usize) -> usize {
    node / 4 + 2
}

pub struct Tournament {
    nodes: Vec<u64>,
    /// The node of seat 0. The seats are the last level.
    first_seat: usize,
    /// A stack, which at first gives the seats in ascending order.
    free_seats: Vec<u32>,
}

impl Tournament {
    pub fn new() -> Tournament {
        let mut tournament =
            Tournament { nodes: Vec::new(), first_seat: 0, free_seats: Vec::new() };
        tournament.clear();
        tournament
    }

    pub fn clear(&mut self) {
        self.lay_out(FEWEST_SEATS);
    }

    /// `u64::MAX` if all seats are free.
    #[inline(always)]
    pub fn least(&self) -> u64 {
        self.nodes[ROOT]
    }

    #[inline(always)]
    pub fn take_seat(&mut self) -> u32 {
        loop {
            match self.free_seats.pop() {
                Some(seat) => return seat,
                None => self.grow(),
            }
        }
    }

    #[inline(always)]
    pub fn free_seat(&mut self, seat: u32) {
        self.free_seats.push(seat);
        self.replace(seat, EMPTY);
    }

    /// Puts a number in a seat that was just taken, or that holds a greater one.
    #[inline(always)]
    pub fn lower(&mut self, seat: u32, number: u64) {
        let nodes = &mut self.nodes[..];
        let mut node = self.first_seat + seat as usize;
        for _ in 0..BLIND_LEVELS {
            nodes[node] = number.min(nodes[node]);
            node = parent(node);
        }
        while number < nodes[node] {
            nodes[node] = number;
            node = parent(node);
        }
    }

    /// Puts any number in a seat, and plays each match on the way to the root again.
    #[inline(always)]
    pub fn replace(&mut self, seat: u32, number: u64) {
        let nodes = &mut self.nodes[..];
        let mut node = self.first_seat + seat as usize;
        let mut winner = number;
        while node > ROOT {
            nodes[node] = winner;
            let best_sibling = nodes[node ^ 1].min(nodes[node ^ 2]).min(nodes[node ^ 3]);
            winner = winner.min(best_sibling);
            node = parent(node);
        }
        nodes[ROOT] = winner;
    }

    /// Makes a full tree four times as large. Each number gets the same seat again.
    #[cold]
    fn grow(&mut self) {
        let numbers = self.nodes[self.first_seat..].to_vec();
        self.lay_out(4 * numbers.len() as u32);
        for number in numbers {
            let seat = self.take_seat();
            self.lower(seat, number);
        }
    }

    /// Makes an empty tree. The number of seats is a power of 4.
    fn lay_out(&mut self, seats: u32) {
        let nodes_above = (seats as usize - 1) / 3;
        self.first_seat = ROOT + nodes_above;
        self.nodes.clear();
        self.nodes.resize(self.first_seat + seats as usize, EMPTY);
        self.free_seats.clear();
        self.free_seats.extend((0..seats).rev());
    }
}

#[cfg(test)]
mod tests {
    use super::{Tournament, EMPTY};
    use jury::model::maker::Maker;

    struct Seated {
        seat: u32,
        number: u64,
    }

    #[test]
    fn the_root_is_the_least_number_as_the_tree_grows_and_after_it_is_cleared() {
        let mut maker = Maker::new(1);
        let mut tournament = Tournament::new();
        for most in [1500, 3, 100] {
            tournament.clear();
            let mut all: Vec<Seated> = Vec::new();
            while all.len() < most {
                let number = u64::from(maker.int(0..=1_000_000));
                let seat = tournament.take_seat();
                tournament.lower(seat, number);
                all.push(Seated { seat, number });

                let chosen = maker.int(0..=all.len() as u32 - 1) as usize;
                match maker.int(1..=3) {
                    1 => tournament.free_seat(all.swap_remove(chosen).seat),
                    2 => {
                        all[chosen].number /= 2;
                        tournament.lower(all[chosen].seat, all[chosen].number);
                    }
                    _ => {
                        all[chosen].number = u64::from(maker.int(0..=1_000_000));
                        tournament.replace(all[chosen].seat, all[chosen].number);
                    }
                }
                let least = all.iter().map(|seated| seated.number).min();
                assert_eq!(tournament.least(), least.unwrap_or(EMPTY));
            }
            // Only this shows the numbers that were never the least.
            all.sort_by_key(|seated| seated.number);
            for seated in all {
                assert_eq!(tournament.least(), seated.number);
                tournament.free_seat(seated.seat);
            }
            assert_eq!(tournament.least(), EMPTY);
        }
    }
}
