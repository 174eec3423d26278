//! Several ways lead to the goal, each with habits of its own, and the best wins by a minute. So
//! whoever judges a way by its rides, its periods or its number of buses picks a wrong one.

use super::super::{Race, MAX_MINUTES};
use super::{bus, shuffled, Times};
use crate::model::maker::Maker;

const START: u32 = 1;
const GOAL: u32 = 2;

/// Which of the buses that would come on time a way takes.
#[derive(Clone, Copy)]
enum Habit {
    MostFrequent,
    Rarest,
    ShortestRide,
    Any,
}

/// What holds for all the ways of one input.
#[derive(Clone, Copy)]
struct Scale {
    longest_period: u32,
    most_changes: u32,
}

pub fn dead_heat(maker: &mut Maker) -> String {
    let scale = Scale {
        longest_period: maker.pick(&[5, 30, 300, 1000]),
        most_changes: maker.pick(&[1, 10, 120]),
    };
    let end = maker.any_size(20..=MAX_MINUTES / 10);
    let mut race = Race { checkpoints: GOAL, buses: Vec::new(), sheet: vec![START, GOAL] };
    for delay in 0..maker.any_size(2..=12) {
        add_way(maker, &mut race, end + delay, scale);
    }
    shuffled(maker, race)
}

/// It has checkpoints of its own, and reaches the goal in the minute `end`.
fn add_way(maker: &mut Maker, race: &mut Race, end: u32, scale: Scale) {
    let habit = maker.pick(&[Habit::MostFrequent, Habit::Rarest, Habit::ShortestRide, Habit::Any]);
    let changes = maker.any_size(0..=scale.most_changes);
    let mut arrivals = maker.ints(changes, 1..=end - 1);
    // A way may seem to be far behind until its last, short ride.
    arrivals.push(end - maker.any_size(0..=end - 1));
    arrivals.push(end);
    arrivals.sort_unstable();
    arrivals.dedup();

    let mut here = START;
    let mut now = 0;
    for arrival in arrivals {
        let mut next = GOAL;
        if arrival < end {
            race.checkpoints += 1;
            next = race.checkpoints;
        }
        let choices = on_time(now, arrival, scale.longest_period);
        race.buses.push(bus(here, next, habit.pick(maker, choices)));
        here = next;
        now = arrival;
    }
}

/// By period: the buses that bring one who is ready `now` to the next stop just at `arrival`.
fn on_time(now: u32, arrival: u32, longest_period: u32) -> Vec<Times> {
    let mut choices = Vec::new();
    for period in 1..=longest_period {
        let departure = now.next_multiple_of(period);
        if departure < arrival {
            choices.push(Times { period, ride: arrival - departure });
        }
    }
    choices
}

impl Habit {
    fn pick(self, maker: &mut Maker, mut choices: Vec<Times>) -> Times {
        match self {
            Habit::MostFrequent => {}
            Habit::Rarest => choices.reverse(),
            Habit::ShortestRide => choices.sort_by_key(|times| times.ride),
            Habit::Any => maker.shuffle(&mut choices),
        }
        choices[0]
    }
}
