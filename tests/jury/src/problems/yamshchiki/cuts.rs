use super::{Country, Road};
use crate::model::parts::{merged, numbering, Cut};

/// Roads are contracted, and the coachman of either end stays.
pub fn all(country: &Country) -> Vec<Cut<'_>> {
    let roads = &country.roads;
    vec![
        Cut::new(roads.len(), |gone| {
            contracted(country, roads[gone].iter().map(|it| (it.b, it.a)))
        }),
        Cut::new(roads.len(), |gone| {
            contracted(country, roads[gone].iter().map(|it| (it.a, it.b)))
        }),
    ]
}

/// The first city of each pair is merged into the second.
fn contracted(country: &Country, pairs: impl Iterator<Item = (u32, u32)>) -> String {
    let cities = country.coachmen.len() as u32;
    let heirs = merged(cities, pairs);
    let numbers = numbering(cities, heirs[1..].iter().copied());
    let name = |city: u32| numbers[heirs[city as usize] as usize];

    let kept = (1..=cities).filter(|&city| heirs[city as usize] == city);
    let coachmen = kept.map(|city| country.coachman(city)).collect();
    let renamed =
        country.roads.iter().map(|&Road { a, b, km }| Road { a: name(a), b: name(b), km });
    let roads = renamed.filter(|road| road.a != road.b).collect();
    Country { coachmen, roads }.text()
}
