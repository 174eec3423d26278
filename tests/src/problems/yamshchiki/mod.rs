mod brute;
mod families;
mod reference;
mod story;

use crate::checker::{parse, words, Mismatch};
use crate::drawing::Network;
use crate::journey::Journey;
use crate::maker::push_line;
use crate::problem::{Case, Problem};
use crate::reader::Reader;
use crate::shrink::merged;
use anyhow::Result;
use reference::Tree;

pub const PROBLEM: Problem = Problem {
    name: "yamshchiki",
    seconds: 2,
    mebibytes: 64,
    stretch: STRETCH,
    points: &[],
    read,
    families: families::ALL,
    small: families::small,
};

const STRETCH: u32 = 10;
const MAX_CITIES: u32 = 2_000;
const MAX_WAIT: u32 = 100;
const MAX_SPEED: u32 = 100;
const MAX_LENGTH: u32 = 10_000;
const TOLERANCE: f64 = 1e-4;

#[derive(Clone)]
struct Country {
    /// The wait and the speed of city 1, city 2 and so on.
    coachmen: Vec<[u32; 2]>,
    /// Two cities and the km between them.
    roads: Vec<[u32; 3]>,
}

fn read(reader: &mut Reader) -> Result<Box<dyn Case>> {
    let cities = reader.stretched("number of cities", 1..=MAX_CITIES, 1..=STRETCH * MAX_CITIES)?;
    reader.end_line()?;
    let (mut coachmen, mut roads) = (Vec::new(), Vec::new());
    for _ in 0..cities {
        coachmen.push([
            reader.number("harnessing time", 0..=MAX_WAIT)?,
            reader.number("speed", 1..=MAX_SPEED)?,
        ]);
        reader.end_line()?;
    }
    let mut region: Vec<u32> = (0..=cities).collect();
    for _ in 1..cities {
        let (a, b) = (reader.number("city", 1..=cities)?, reader.number("city", 1..=cities)?);
        let (kept, gone) = (region[a as usize], region[b as usize]);
        reader.require(kept != gone, "the roads must form a tree, but this one closes a cycle")?;
        region.iter_mut().for_each(|region| *region = if *region == gone { kept } else { *region });
        roads.push([a, b, reader.number("road length", 1..=MAX_LENGTH)?]);
        reader.end_line()?;
    }
    Ok(Box::new(Country { coachmen, roads }))
}

/// As a solution prints it.
fn answer(hours: f64, path: &[u32]) -> String {
    let path: Vec<_> = path.iter().map(u32::to_string).collect();
    format!("{hours:.10}\n{}", path.join(" "))
}

impl Country {
    fn text(&self) -> String {
        let mut text = String::new();
        push_line(&mut text, [self.coachmen.len() as u32]);
        self.coachmen.iter().for_each(|&coachman| push_line(&mut text, coachman));
        self.roads.iter().for_each(|&road| push_line(&mut text, road));
        text
    }

    /// The hours that the coachman of `city` needs to harness and to drive `km`.
    fn hours(&self, city: u32, km: u32) -> f64 {
        let [wait, speed] = self.coachmen[city as usize - 1];
        f64::from(wait) + f64::from(km) / f64::from(speed)
    }

    fn replay(&self, path: &[i64]) -> Result<f64, Mismatch> {
        let cities = 1..=self.coachmen.len() as i64;
        if let Some(city) = path.iter().find(|city| !cities.contains(city)) {
            return Err(Mismatch::Wrong(format!("there is no city {city}")));
        }
        match path.last() {
            None => return Err(Mismatch::Unreadable("there is no path".into())),
            Some(1) => {}
            Some(city) => {
                return Err(Mismatch::Wrong(format!(
                    "the path ends in city {city}, not in the capital"
                )))
            }
        }
        // Sorted, a path of any length needs one table of distances for each city.
        let mut hops: Vec<_> =
            path.windows(2).map(|hop| (hop[0] as u32, hop[1] as usize)).collect();
        hops.sort_unstable();
        let (tree, mut hours) = (Tree::new(self), 0.0);
        for hops in hops.chunk_by(|a, b| a.0 == b.0) {
            let km = tree.distances(hops[0].0);
            hours += hops.iter().map(|&(from, to)| self.hours(from, km[to])).sum::<f64>();
        }
        Ok(hours)
    }
}

fn time(word: &[u8]) -> Result<f64, Mismatch> {
    let hours: f64 = parse(word, "a time")?;
    hours.is_finite().then_some(hours).ok_or(Mismatch::Unreadable(format!("{hours} is not a time")))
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

    /// Contracts a road, and keeps the coachman of either end.
    fn smaller(&self) -> Vec<String> {
        let contract = |(gone, kept): (u32, u32)| {
            let mut coachmen = self.coachmen.clone();
            coachmen.remove(gone as usize - 1);
            let roads = self
                .roads
                .iter()
                .map(|&[a, b, km]| [merged(a, gone, kept), merged(b, gone, kept), km]);
            Country { coachmen, roads: roads.filter(|[a, b, _]| a != b).collect() }.text()
        };
        self.roads.iter().flat_map(|&[a, b, _]| [(a, b), (b, a)]).map(contract).collect()
    }

    fn network(&self) -> Option<Network> {
        story::network(self)
    }

    /// The printed time, the time of the printed path and the jury's time must all agree.
    fn check(&self, output: &[u8], answer: &[u8]) -> Result<(), Mismatch> {
        let expected =
            words(answer).and_then(|(first, _)| time(first)).map_err(Mismatch::of_jury)?;
        let (first, rest) = words(output)?;
        let printed = time(first)?;
        let replayed =
            self.replay(&rest.map(|word| parse(word, "a city")).collect::<Result<Vec<_>, _>>()?)?;
        let differ = |a: f64, b: f64| (a - b).abs() >= TOLERANCE;
        Err(Mismatch::Wrong(if differ(printed, expected) {
            format!("expected {expected:.6} hours, found {printed:.6}")
        } else if differ(replayed, printed) || differ(replayed, expected) {
            format!("the path takes {replayed:.6} hours; {printed:.6} is printed and {expected:.6} expected")
        } else {
            return Ok(());
        }))
    }
}
