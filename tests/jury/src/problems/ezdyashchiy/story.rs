use super::reference::Ride;
use super::{Bus, Race};
use crate::model::drawing::{Link, Network, Place, Role, MOST_LINKS, MOST_PLACES};
use crate::model::journey::{Journey, Leg, Step};

pub fn journey(race: Race, legs: Vec<Vec<Ride>>) -> Journey {
    let finish = legs.iter().flatten().last().map_or(0, |ride| ride.arrival);
    let answer = if legs.len() + 1 == race.sheet.len() { finish.to_string() } else { "-1".into() };
    Journey {
        answer,
        place: "checkpoint",
        measure: "minute",
        steps: Box::new(move || steps(&race, &legs)),
    }
}

fn steps(race: &Race, legs: &[Vec<Ride>]) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut now = 0;
    for (marks, here) in race.sheet.iter().enumerate() {
        let text = format!("mark checkpoint {here} ({} of {})", marks + 1, race.sheet.len());
        steps.push(Step::new(text, now, Vec::new()));
        let Some(rides) = legs.get(marks) else {
            if let Some(goal) = race.sheet.get(marks + 1) {
                let text = format!("no buses lead from checkpoint {here} to checkpoint {goal}");
                steps.push(Step::new(text, now, Vec::new()));
            }
            break;
        };
        for &Ride { bus: line, arrival } in rides {
            let Bus { from, to, period, ride } = race.buses[line];
            let bus = line + 1;
            let departure = arrival - u64::from(ride);
            if departure > now {
                let text = format!(
                    "wait {} min for bus {bus}, which leaves every {period} min",
                    departure - now
                );
                steps.push(Step::new(text, departure, Vec::new()));
            }
            let text =
                format!("ride bus {bus} from checkpoint {from} to checkpoint {to}: {ride} min");
            steps.push(Step::new(text, arrival, vec![Leg { from, to, line }]));
            now = arrival;
        }
    }
    steps
}

pub fn network(race: &Race) -> Option<Network> {
    if race.checkpoints as usize > MOST_PLACES || race.buses.len() > MOST_LINKS {
        return None;
    }
    let place = |id| Place {
        id,
        label: format!("checkpoint {id}"),
        role: Role::landmark_if(race.sheet.contains(&id)),
    };
    let link = |(line, &Bus { from, to, period, ride }): (usize, &Bus)| {
        let label = format!("bus {}: every {period}, takes {ride}", line + 1);
        Link { leg: Leg { from, to, line }, label, two_way: false }
    };
    let sheet: Vec<_> = race.sheet.iter().map(u32::to_string).collect();
    Some(Network {
        key: format!("The route sheet (yellow) is {}. Times are in minutes.", sheet.join(", ")),
        places: (1..=race.checkpoints).map(place).collect(),
        links: race.buses.iter().enumerate().map(link).collect(),
    })
}
