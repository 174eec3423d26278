//! Inputs of any size.

/// For `lift`: lifts with these numbers of stops, under a distant office.
pub fn building(lifts: &[u32]) -> String {
    let mut text = format!("5000 1 1 1 1 {}\n", lifts.len());
    for &stops in lifts {
        text += &stops.to_string();
        for floor in 1..=stops {
            text += &format!(" {floor}");
        }
        text += "\n";
    }
    text
}

/// For `ezdyashchiy`.
pub fn race(buses: usize, sheet: usize) -> String {
    let timetable = "1 2 1 1\n".repeat(buses);
    let checkpoints = vec!["1"; sheet].join(" ");
    format!("2 {buses}\n{timetable}{sheet}\n{checkpoints}\n")
}

/// For `yamshchiki`.
pub fn country(cities: usize) -> String {
    let coachmen = "1 1\n".repeat(cities);
    let roads: String = (2..=cities).map(|city| format!("1 {city} 1\n")).collect();
    format!("{cities}\n{coachmen}{roads}")
}

/// For `metropolis`: routes with these numbers of segments, each from the first city to the last.
pub fn railway(cities: u32, routes: &[u32]) -> String {
    let mut text = format!("{cities} {}\n", routes.len());
    for &segments in routes {
        text += &format!("{segments} 1");
        for city in 2..=segments {
            text += &format!(" 1 {city}");
        }
        text += &format!(" 1 {cities}\n");
    }
    text
}
