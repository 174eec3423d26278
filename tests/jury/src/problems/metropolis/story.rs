use super::reference::Ride;
use super::{Railway, Stop};
use crate::model::drawing::{Link, Network, Place, Role, MOST_LINKS, MOST_PLACES};
use crate::model::journey::{Journey, Leg, Step};

fn minutes(stops: &[Stop], Ride { first, last }: Ride) -> u64 {
    stops[first + 1..=last].iter().map(|stop| u64::from(stop.minutes)).sum()
}

/// The segment that ends at this stop.
fn leg(stops: &[Stop], line: usize) -> Leg {
    Leg { from: stops[line - 1].city, to: stops[line].city, line }
}

pub fn journey(stops: Vec<Stop>, rides: Vec<Ride>) -> Journey {
    let times = || rides.iter().map(|&ride| minutes(&stops, ride));
    let time: u64 = times().sum();
    let quality: u64 = times().map(|time| time * time).sum();
    let answer = format!("{time} {quality}");
    Journey {
        answer,
        place: "city",
        measure: "time",
        steps: Box::new(move || steps(&stops, &rides)),
    }
}

fn steps(stops: &[Stop], rides: &[Ride]) -> Vec<Step> {
    let mut time = 0;
    let mut quality = 0;
    let step = |&ride: &Ride| {
        let Ride { first, last } = ride;
        let Stop { route, city: from, .. } = stops[first];
        let to = stops[last].city;
        let minutes = minutes(stops, ride);
        let square = minutes * minutes;
        time += minutes;
        quality += square;
        let text = format!(
            "ride route {route} from city {from} to city {to}: time {minutes}, squared {square}"
        );
        let legs = (first + 1..=last).map(|at| leg(stops, at)).collect();
        Step::new(text, format!("{time}, quality {quality}"), legs)
    };
    rides.iter().map(step).collect()
}

pub fn network(railway: &Railway) -> Option<Network> {
    let Railway { cities, ref stops, .. } = *railway;
    let segments = || (1..stops.len()).filter(|&at| !stops[at].starts_a_route());
    if cities as usize > MOST_PLACES || segments().count() > MOST_LINKS {
        return None;
    }
    let place = |id| {
        let note = if id == cities {
            "\nMetropolis"
        } else if id == 1 {
            "\nstart"
        } else {
            ""
        };
        Place { id, label: format!("city {id}{note}"), role: Role::landmark_if(!note.is_empty()) }
    };
    let link = |at: usize| {
        let label = format!("route {}: time {}", stops[at].route, stops[at].minutes);
        Link { leg: leg(stops, at), label, two_way: false }
    };
    Some(Network {
        key: "Each arrow is one segment of a route. A step is one unbroken ride.".into(),
        places: (1..=cities).map(place).collect(),
        links: segments().map(link).collect(),
    })
}
