use super::Race;

/// Keeps the earliest minute for each pair of a checkpoint and a number of marks on the sheet, and
/// tries every bus and every mark until none gets earlier.
pub fn solve(race: &Race) -> Option<u64> {
    let mut earliest = vec![vec![None; race.checkpoints as usize + 1]; race.sheet.len() + 1];
    earliest[0][race.sheet[0] as usize] = Some(0_u64);
    loop {
        let before = earliest.clone();
        for (marks, &next) in race.sheet.iter().enumerate() {
            for bus in &race.buses {
                if let Some(now) = earliest[marks][bus.from as usize] {
                    let arrival = now.next_multiple_of(bus.period.into()) + u64::from(bus.ride);
                    let known = &mut earliest[marks][bus.to as usize];
                    *known = Some(arrival.min(known.unwrap_or(arrival)));
                }
            }
            earliest[marks + 1][next as usize] = earliest[marks][next as usize];
        }
        if earliest == before {
            return earliest[race.sheet.len()].iter().flatten().min().copied();
        }
    }
}
