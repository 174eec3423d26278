mod brute;
mod cuts;
mod families;
mod reference;
mod story;

use crate::model::drawing::Network;
use crate::model::journey::Journey;
use crate::model::maker::push_line;
use crate::model::parts::Cut;
use crate::model::problem::{Case, Limits, Problem};
use crate::model::reader::Reader;
use anyhow::Result;

pub const PROBLEM: Problem = Problem {
    name: "ezdyashchiy",
    limits: Limits { seconds: 2.0, mebibytes: 64 },
    least_limits: Limits { seconds: 0.2, mebibytes: 8 },
    stretch: STRETCH,
    groups: &[],
    samples: samples!("ezdyashchiy": 1 2 3),
    answer_parts: &["time"],
    validator_in_cpp: include_str!("validate.cpp"),
    uuid: "1583b055-2a98-47b7-955e-1910d719e489",
    checker: None,
    read,
    families: families::ALL,
    small: families::small,
    sharp: families::sharp,
    intricate: families::intricate,
};

const STRETCH: u32 = 10;
const MAX_CHECKPOINTS: u32 = 10_000;
const MAX_BUSES: u32 = 50_000;
const MAX_MINUTES: u32 = 10_000;
const MAX_SHEET: u32 = 50;

#[derive(Clone)]
struct Race {
    checkpoints: u32,
    buses: Vec<Bus>,
    sheet: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Bus {
    from: u32,
    to: u32,
    period: u32,
    ride: u32,
}

/// The statement gives the order of the numbers, and says nothing of lines.
fn read(reader: &mut Reader) -> Result<Box<dyn Case>> {
    let count = |reader: &mut Reader, field, least: u32, most| {
        reader.skip_lines().stretched(field, least..=most, least - 1..=STRETCH * most)
    };
    let up_to = |reader: &mut Reader, field, most| reader.skip_lines().number(field, 1..=most);
    let checkpoints = count(reader, "number of checkpoints", 2, MAX_CHECKPOINTS)?;
    let mut buses = Vec::new();
    for _ in 0..count(reader, "number of buses", 1, MAX_BUSES)? {
        buses.push(Bus {
            from: up_to(reader, "checkpoint", checkpoints)?,
            to: up_to(reader, "checkpoint", checkpoints)?,
            period: up_to(reader, "bus period", MAX_MINUTES)?,
            ride: up_to(reader, "ride time", MAX_MINUTES)?,
        });
    }
    let length = count(reader, "length of the route sheet", 2, MAX_SHEET)?;
    let sheet =
        (0..length).map(|_| up_to(reader, "checkpoint", checkpoints)).collect::<Result<_>>()?;
    Ok(Box::new(Race { checkpoints, buses, sheet }))
}

impl Race {
    fn text(&self) -> String {
        let mut text = String::new();
        push_line(&mut text, [self.checkpoints, self.buses.len() as u32]);
        for bus in &self.buses {
            push_line(&mut text, [bus.from, bus.to, bus.period, bus.ride]);
        }
        push_line(&mut text, [self.sheet.len() as u32]);
        push_line(&mut text, self.sheet.iter().copied());
        text
    }

    /// A bus whose two ends get one name is dropped.
    fn renamed(&self, checkpoints: u32, name: impl Fn(u32) -> u32) -> Race {
        let buses =
            self.buses.iter().map(|&bus| Bus { from: name(bus.from), to: name(bus.to), ..bus });
        let buses = buses.filter(|bus| bus.from != bus.to).collect();
        Race { checkpoints, buses, sheet: self.sheet.iter().map(|&stop| name(stop)).collect() }
    }
}

impl Case for Race {
    fn reference(&self) -> Journey {
        story::journey(self.clone(), reference::solve(self))
    }

    fn brute_force(&self) -> String {
        brute::solve(self).map_or("-1".into(), |minute| minute.to_string())
    }

    fn cuts(&self) -> Vec<Cut<'_>> {
        cuts::all(self)
    }

    fn network(&self) -> Option<Network> {
        story::network(self)
    }
}
