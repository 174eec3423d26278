use super::reference::Tree;
use super::{Coachman, Country, Road};
use crate::model::drawing::{Link, Network, Place, Role, MOST_PLACES};
use crate::model::journey::{Journey, Leg, Step};

pub fn journey(country: Country, answer: String, path: Vec<u32>) -> Journey {
    Journey {
        answer,
        place: "city",
        measure: "hour",
        steps: Box::new(move || steps(&country, &path)),
    }
}

/// To four decimals, which is the checker's tolerance, and without trailing zeros.
fn rounded(hours: f64) -> f64 {
    (hours * 1e4).round() / 1e4
}

fn steps(country: &Country, path: &[u32]) -> Vec<Step> {
    let tree = Tree::new(country);
    let mut steps = Vec::new();
    let mut now = 0.0;
    for hop in path.windows(2) {
        let (from, to) = (hop[0], hop[1]);
        let Coachman { wait, speed } = country.coachman(from);
        now += f64::from(wait);
        let text = format!("hire the coachman of city {from}, and wait {wait} h");
        steps.push(Step::new(text, rounded(now), Vec::new()));

        let km = tree.distances(from)[to as usize];
        let hours = f64::from(km) / f64::from(speed);
        now += hours;
        let text = format!(
            "drive from city {from} to city {to}: {km} km at {speed} km/h = {} h",
            rounded(hours)
        );
        let legs = tree
            .way(from, to)
            .windows(2)
            .map(|road| Leg { from: road[0], to: road[1], line: 0 })
            .collect();
        steps.push(Step::new(text, rounded(now), legs));
    }
    steps
}

pub fn network(country: &Country) -> Option<Network> {
    if country.coachmen.len() > MOST_PLACES {
        return None;
    }
    let place = |(id, &Coachman { wait, speed })| {
        let note =
            if id == 1 { "the capital".into() } else { format!("wait {wait} h, {speed} km/h") };
        Place { id, label: format!("city {id}\n{note}"), role: Role::landmark_if(id == 1) }
    };
    let depth = Tree::new(country).distances(1);
    let link = |&Road { a, b, km }| {
        let (from, to) = if depth[a as usize] > depth[b as usize] { (a, b) } else { (b, a) };
        Link { leg: Leg { from, to, line: 0 }, label: format!("{km} km"), two_way: true }
    };
    Some(Network {
        key: "Each city shows its coachman. This is the traveller who arrives last.".into(),
        places: (1..).zip(&country.coachmen).map(place).collect(),
        links: country.roads.iter().map(link).collect(),
    })
}
