mod brute;
mod checker;
mod cuts;
mod families;
mod reference;
mod repairs;
mod story;

use crate::model::drawing::Network;
use crate::model::journey::Journey;
use crate::model::maker::push_line;
use crate::model::parts::Cut;
use crate::model::problem::{Case, Checker, Limits, Problem};
use crate::model::reader::Reader;
use anyhow::Result;

pub const PROBLEM: Problem = Problem {
    name: "yamshchiki",
    limits: Limits { seconds: 2.0, mebibytes: 64 },
    least_limits: Limits { seconds: 0.05, mebibytes: 8 },
    stretch: STRETCH,
    groups: &[],
    samples: samples!("yamshchiki": 1 2),
    answer_parts: &["time", "path"],
    validator_in_cpp: include_str!("validate.cpp"),
    uuid: "dba0459f-1aa7-4e96-9f67-cbebd54e632e",
    checker: Some(Checker {
        check: checker::check,
        in_cpp: include_str!("check.cpp"),
        repairs: repairs::ALL,
    }),
    read: |reader| Ok(Box::new(Country::read(reader)?)),
    families: families::ALL,
    small: families::small,
    sharp: families::sharp,
    intricate: families::intricate,
};

const STRETCH: u32 = 10;
const MAX_CITIES: u32 = 2_000;
const MAX_WAIT: u32 = 100;
const MAX_SPEED: u32 = 100;
const MAX_LENGTH: u32 = 10_000;

#[derive(Clone)]
struct Country {
    /// Of city 1, city 2 and so on.
    coachmen: Vec<Coachman>,
    roads: Vec<Road>,
}

#[derive(Clone, Copy, Default)]
struct Coachman {
    wait: u32,
    speed: u32,
}

#[derive(Clone, Copy)]
struct Road {
    a: u32,
    b: u32,
    km: u32,
}

/// As a solution prints it.
fn answer(hours: f64, path: &[u32]) -> String {
    let path: Vec<_> = path.iter().map(u32::to_string).collect();
    format!("{hours:.10}\n{}", path.join(" "))
}

impl Country {
    fn read(reader: &mut Reader) -> Result<Country> {
        let cities =
            reader.stretched("number of cities", 1..=MAX_CITIES, 1..=STRETCH * MAX_CITIES)?;
        reader.end_line()?;
        let mut coachmen = Vec::new();
        for _ in 0..cities {
            coachmen.push(Coachman {
                wait: reader.number("harnessing time", 0..=MAX_WAIT)?,
                speed: reader.number("speed", 1..=MAX_SPEED)?,
            });
            reader.end_line()?;
        }
        let mut roads = Vec::new();
        // Cities that the roads so far connect have the same region.
        let mut regions: Vec<u32> = (0..=cities).collect();
        for _ in 1..cities {
            let a = reader.number("city", 1..=cities)?;
            let b = reader.number("city", 1..=cities)?;
            let (kept, gone) = (regions[a as usize], regions[b as usize]);
            let rule = "the roads must form a tree, but this one closes a cycle";
            reader.require(kept != gone, rule)?;
            // Writing every place, with no branch, lets this loop run on vectors.
            for region in &mut regions {
                *region = if *region == gone { kept } else { *region };
            }
            roads.push(Road { a, b, km: reader.number("road length", 1..=MAX_LENGTH)? });
            reader.end_line()?;
        }
        Ok(Country { coachmen, roads })
    }

    fn text(&self) -> String {
        let mut text = String::new();
        push_line(&mut text, [self.coachmen.len() as u32]);
        for coachman in &self.coachmen {
            push_line(&mut text, [coachman.wait, coachman.speed]);
        }
        for road in &self.roads {
            push_line(&mut text, [road.a, road.b, road.km]);
        }
        text
    }

    fn coachman(&self, city: u32) -> Coachman {
        self.coachmen[city as usize - 1]
    }

    /// The hours that the coachman of `city` needs to harness and to drive `km`.
    fn hours(&self, city: u32, km: u32) -> f64 {
        let Coachman { wait, speed } = self.coachman(city);
        f64::from(wait) + f64::from(km) / f64::from(speed)
    }
}

impl Case for Country {
    fn reference(&self) -> Journey {
        let (hours, path) = reference::solve(self);
        story::journey(self.clone(), answer(hours, &path), path)
    }

    fn brute_force(&self) -> String {
        let (hours, path) = brute::solve(self);
        answer(hours, &path)
    }

    fn cuts(&self) -> Vec<Cut<'_>> {
        cuts::all(self)
    }

    fn network(&self) -> Option<Network> {
        story::network(self)
    }
}
