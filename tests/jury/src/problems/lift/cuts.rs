use super::{Building, Costs, MAX_COST};
use crate::model::parts::{without, Cut};
use std::ops::Range;

pub fn all(building: &Building) -> Vec<Cut<'_>> {
    let lifts = building.lifts.len();
    let stops = building.lifts.iter().map(Vec::len).sum();
    let offices: Vec<_> = building.floors().iter().flat_map(|&floor| [floor - 1, floor]).collect();
    vec![
        Cut::new(lifts, |gone| without_lifts(building, gone).text()),
        Cut::new(stops, |gone| without_stops(building, gone).text()),
        // Here a part is a pair of a lift and a new office, and a run of them tries just its first.
        Cut::new(lifts * offices.len(), move |pairs| {
            let lift = pairs.start % lifts;
            let office = offices[pairs.start / lifts];
            with_office_moved(building, lift, office).text()
        }),
    ]
}

fn without_lifts(building: &Building, gone: Range<usize>) -> Building {
    Building { lifts: without(&building.lifts, gone), ..*building }
}

/// The stops of all lifts are counted in one row.
fn without_stops(building: &Building, gone: Range<usize>) -> Building {
    let mut lifts = Vec::new();
    let mut place = 0;
    for floors in &building.lifts {
        let mut kept = Vec::new();
        for &floor in floors {
            if !gone.contains(&place) {
                kept.push(floor);
            }
            place += 1;
        }
        if kept.len() > 1 {
            lifts.push(kept);
        }
    }
    Building { lifts, ..*building }
}

/// Drops a lift that may be needed only because the office is so far away, or the stairs so cheap.
fn with_office_moved(building: &Building, lift: usize, office: u32) -> Building {
    let costs = Costs { up: MAX_COST, ..building.costs };
    Building { office, costs, ..without_lifts(building, lift..lift + 1) }
}
