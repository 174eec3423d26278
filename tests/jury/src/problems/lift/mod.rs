mod brute;
mod cuts;
mod families;
mod reference;
mod story;

use crate::model::drawing::Network;
use crate::model::journey::Journey;
use crate::model::maker::push_line;
use crate::model::parts::Cut;
use crate::model::problem::{Case, Group, Limits, Problem};
use crate::model::reader::Reader;
use anyhow::Result;

pub const PROBLEM: Problem = Problem {
    name: "lift",
    limits: Limits { seconds: 1.0, mebibytes: 64 },
    least_limits: Limits { seconds: 0.05, mebibytes: 8 },
    stretch: STRETCH,
    groups: &[
        Group { points: 0, needed_samples: 0 },
        Group { points: 30, needed_samples: 0 },
        Group { points: 30, needed_samples: 0 },
        Group { points: 20, needed_samples: 0 },
        Group { points: 20, needed_samples: 0 },
    ],
    samples: samples!("lift": 1 2 3),
    answer_parts: &["cost"],
    validator_in_cpp: include_str!("validate.cpp"),
    uuid: "58e30eab-8a0c-4eaf-bf2f-e49fd0925803",
    checker: None,
    read,
    families: families::ALL,
    small: families::small,
    sharp: families::sharp,
    intricate: families::intricate,
};

const STRETCH: u32 = 10;
const MAX_FLOOR: u32 = 1_000_000;
const MAX_COST: u32 = 1_000;
const MAX_LIFTS: u32 = 500;
const MAX_STOPS_OF_ONE: u32 = 1_000;
const MAX_STOPS: u32 = 100_000;

#[derive(Clone)]
struct Building {
    office: u32,
    costs: Costs,
    /// The floors on which each stops.
    lifts: Vec<Vec<u32>>,
}

#[derive(Clone, Copy)]
struct Costs {
    up: u32,
    down: u32,
    enter: u32,
    leave: u32,
}

fn read(reader: &mut Reader) -> Result<Box<dyn Case>> {
    let floor = |reader: &mut Reader, field| {
        reader.stretched(field, 1..=MAX_FLOOR, 1..=STRETCH * MAX_FLOOR)
    };
    let office = floor(reader, "office floor")?;
    let mut cost = |field| reader.stretched(field, 0..=MAX_COST, 0..=STRETCH * MAX_COST);
    let costs = Costs {
        up: cost("cost of a floor up")?,
        down: cost("cost of a floor down")?,
        enter: cost("cost of entering a lift")?,
        leave: cost("cost of leaving a lift")?,
    };
    let count = reader.stretched("number of lifts", 0..=MAX_LIFTS, 0..=STRETCH * MAX_LIFTS)?;
    reader.end_line()?;

    let mut lifts = Vec::new();
    let mut total = 0;
    for _ in 0..count {
        let stops =
            reader.stretched("number of stops", 2..=MAX_STOPS_OF_ONE, 0..=STRETCH * MAX_STOPS)?;
        total += stops;
        reader.total("stops", total, MAX_STOPS, STRETCH)?;
        let floors = (0..stops).map(|_| floor(reader, "floor")).collect::<Result<Vec<_>>>()?;
        reader.promise(
            || floors.is_sorted_by(|a, b| a < b),
            "a lift's floors must be in increasing order",
        )?;
        reader.end_line()?;
        lifts.push(floors);
    }
    Ok(Box::new(Building { office, costs, lifts }))
}

impl Building {
    fn text(&self) -> String {
        let Building { office, costs, ref lifts } = *self;
        let Costs { up, down, enter, leave } = costs;
        let mut text = String::new();
        push_line(&mut text, [office, up, down, enter, leave, lifts.len() as u32]);
        for floors in lifts {
            push_line(&mut text, [floors.len() as u32].iter().chain(floors).copied());
        }
        text
    }

    /// Floor 1, the office and every stop, from the bottom up.
    fn floors(&self) -> Vec<u32> {
        let mut floors = [vec![1, self.office], self.lifts.concat()].concat();
        floors.sort_unstable();
        floors.dedup();
        floors
    }

    fn top(&self) -> u32 {
        self.lifts.iter().flatten().fold(self.office, |top, &floor| top.max(floor))
    }
}

impl Case for Building {
    fn reference(&self) -> Journey {
        story::journey(self.clone(), reference::solve(self))
    }

    fn brute_force(&self) -> String {
        brute::solve(self).to_string()
    }

    fn cuts(&self) -> Vec<Cut<'_>> {
        cuts::all(self)
    }

    fn network(&self) -> Option<Network> {
        story::network(self)
    }

    fn group(&self) -> u8 {
        let stops: usize = self.lifts.iter().map(Vec::len).sum();
        if self.top() <= 100 {
            1
        } else if self.top() <= 1000 {
            2
        } else if stops <= 1000 {
            3
        } else {
            4
        }
    }
}
