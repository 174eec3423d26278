use super::Race;
use crate::model::parts::{merged, numbering, without, Cut};
use std::ops::Range;

pub fn all(race: &Race) -> Vec<Cut<'_>> {
    let contracted = |gone: Range<usize>| {
        let names = merged(race.checkpoints, race.buses[gone].iter().map(|bus| (bus.to, bus.from)));
        compact(&race.renamed(race.checkpoints, |old| names[old as usize]))
    };
    vec![
        Cut::new(race.sheet.len(), |gone| {
            Race { sheet: without(&race.sheet, gone), ..race.clone() }.text()
        }),
        Cut::new(race.buses.len(), |gone| {
            Race { buses: without(&race.buses, gone), ..race.clone() }.text()
        }),
        Cut::new(race.buses.len(), contracted),
        Cut::new(1, |_| compact(race)),
    ]
}

/// Without the checkpoints that nothing mentions.
fn compact(race: &Race) -> String {
    let ends = race.buses.iter().flat_map(|bus| [bus.from, bus.to]);
    let numbers = numbering(race.checkpoints, ends.chain(race.sheet.iter().copied()));
    race.renamed(numbers[race.checkpoints as usize], |old| numbers[old as usize]).text()
}
