//! Buries a journey among cities that change nothing: crowds of like coachmen beside it, and rows of
//! them along its roads. That fails whoever looks only at the nearest or the likeliest few.

use super::super::reference::{self, Tree};
use super::super::{Coachman, Country, Road, MAX_SPEED, MAX_WAIT};
use crate::model::maker::Maker;

const TRIES: u32 = 40;

/// The last traveller keeps his path and his time.
pub fn cluttered(maker: &mut Maker, mut country: Country, most_cities: u32) -> Country {
    let (_, path) = reference::solve(&country);
    for _ in 0..TRIES {
        let room = most_cities - country.coachmen.len() as u32;
        if room == 0 {
            break;
        }
        let some = maker.any_size(1..=room);
        let count = maker.pick(&[some, room]);
        let drive = maker.index(&path[1..]);
        let way = Tree::new(&country).way(path[drive], path[drive + 1]);
        let step = maker.index(&way[1..]);
        let model = maker.pick(&path);
        let coachman = like(maker, country.coachman(model));

        let mut fuller = country.clone();
        if maker.one_in(2) {
            add_crowd(&mut fuller, way[step], maker.any_size(1..=30), coachman, count);
        } else {
            add_row(&mut fuller, [way[step], way[step + 1]], coachman, count);
        }
        if reference::solve(&fuller).1 == path {
            country = fuller;
        }
    }
    country
}

/// He may share a number with the model.
fn like(maker: &mut Maker, model: Coachman) -> Coachman {
    let waits = [model.wait, maker.int(0..=model.wait), maker.int(0..=MAX_WAIT)];
    let speeds = [model.speed, maker.any_size(1..=MAX_SPEED), maker.int(1..=MAX_SPEED)];
    Coachman { wait: maker.pick(&waits), speed: maker.pick(&speeds) }
}

/// Dead ends, all as far from one city.
fn add_crowd(country: &mut Country, city: u32, km: u32, coachman: Coachman, count: u32) {
    for _ in 0..count {
        country.coachmen.push(coachman);
        country.roads.push(Road { a: city, b: country.coachmen.len() as u32, km });
    }
}

/// Cities a kilometre apart on the road between two neighbours, as far as there is room.
fn add_row(country: &mut Country, ends: [u32; 2], coachman: Coachman, count: u32) {
    let joins = |road: &Road| ends.contains(&road.a) && ends.contains(&road.b);
    let at = country.roads.iter().position(joins).expect("they are neighbours");
    let km = country.roads.swap_remove(at).km;
    let count = count.min(km - 1);
    let [mut last, far_end] = ends;
    for _ in 0..count {
        country.coachmen.push(coachman);
        let city = country.coachmen.len() as u32;
        country.roads.push(Road { a: last, b: city, km: 1 });
        last = city;
    }
    country.roads.push(Road { a: last, b: far_end, km: km - count });
}
