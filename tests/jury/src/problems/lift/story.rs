use super::reference::{Place, Visit};
use super::{Building, Costs, MAX_FLOOR, STRETCH};
use crate::model::drawing::{self, Link, Network, Role, MOST_LINKS, MOST_PLACES};
use crate::model::journey::{Journey, Leg, Step};

/// In a drawing, the lifts are numbered on from the highest floor that there can be.
fn id(place: Place) -> u32 {
    match place {
        Place::Floor(floor) => floor,
        Place::Lift(lift) => STRETCH * MAX_FLOOR + 1 + lift as u32,
    }
}

fn leg(from: Place, to: Place) -> Leg {
    Leg { from: id(from), to: id(to), line: 0 }
}

pub fn journey(building: Building, route: Vec<Visit>) -> Journey {
    let answer = route[route.len() - 1].paid.to_string();
    Journey {
        answer,
        place: "floor",
        measure: "paid",
        steps: Box::new(move || steps(&building, &route)),
    }
}

/// A step is one ride, or one walk past any number of floors.
fn steps(building: &Building, route: &[Visit]) -> Vec<Step> {
    let Costs { up, down, enter, leave } = building.costs;
    let mut steps = Vec::new();
    let mut rest = route;
    while let [start, next, ..] = *rest {
        let last = match next.place {
            Place::Lift(_) => 2,
            Place::Floor(_) => {
                rest[1..].iter().take_while(|it| matches!(it.place, Place::Floor(_))).count()
            }
        };
        let end = rest[last];
        let (from, to) = (id(start.place), id(end.place));
        let price = end.paid - start.paid;
        let text = match next.place {
            Place::Lift(lift) => {
                let sum = format!("{enter} + {leave} = {price}");
                format!("take lift {} from floor {from} to floor {to}: {sum}", lift + 1)
            }
            Place::Floor(_) => {
                let (way, rate) = if to > from { ("up", up) } else { ("down", down) };
                let product = format!("{} x {rate} = {price}", from.abs_diff(to));
                format!("walk {way} from floor {from} to floor {to}: {product}")
            }
        };
        let legs = rest[..=last].windows(2).map(|pair| leg(pair[0].place, pair[1].place)).collect();
        steps.push(Step::new(text, end.paid, legs));
        rest = &rest[last..];
    }
    steps
}

pub fn network(building: &Building) -> Option<Network> {
    let Building { office, costs, ref lifts } = *building;
    let Costs { up, down, enter, leave } = costs;
    let floors = building.floors();
    if floors.len() + lifts.len() > MOST_PLACES || floors.len() + lifts.concat().len() > MOST_LINKS
    {
        return None;
    }
    let mut places = Vec::new();
    let mut links = Vec::new();
    for &floor in &floors {
        let note = if floor == office {
            "\noffice"
        } else if floor == 1 {
            "\nstart"
        } else {
            ""
        };
        let role = Role::landmark_if(!note.is_empty());
        places.push(drawing::Place { id: floor, label: format!("floor {floor}{note}"), role });
    }
    for pair in floors.windows(2) {
        let leg = leg(Place::Floor(pair[0]), Place::Floor(pair[1]));
        let flights = pair[1] - pair[0];
        let label = format!("{flights} floor{}", if flights == 1 { "" } else { "s" });
        links.push(Link { leg, label, two_way: true });
    }
    for (number, stops) in lifts.iter().enumerate() {
        let lift = Place::Lift(number);
        places.push(drawing::Place {
            id: id(lift),
            label: format!("lift {}", number + 1),
            role: Role::Vehicle,
        });
        for &floor in stops {
            // Drawn after its lowest stop and before the others, a lift stands beside its floors.
            let is_lowest = stops.iter().all(|&other| other >= floor);
            let leg = if is_lowest {
                leg(Place::Floor(floor), lift)
            } else {
                leg(lift, Place::Floor(floor))
            };
            links.push(Link { leg, label: String::new(), two_way: true });
        }
    }
    let key = format!("The stairs cost {up} a floor up and {down} down. A lift costs {enter} to enter and {leave} to leave.");
    Some(Network { key, places, links })
}
