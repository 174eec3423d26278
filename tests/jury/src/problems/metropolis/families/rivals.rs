//! Railways in which the best of anything is one of many: the boardings on a hull, the trains on a
//! segment, and the runs of a route. They fail whoever keeps only the best few.

use super::super::MAX_MINUTES;
use super::branches::{Branching, BRANCH};
use super::pieces::Piece;
use super::{hop, Route};
use crate::model::maker::Maker;

/// Pieces are joined until three of them have not fitted.
pub fn railway(maker: &mut Maker, most_size: u32) -> Piece {
    let mut railway = Piece { cities: 2, goal: 2, routes: vec![hop(1, 2, 1)] };
    let mut misses = 0;
    while misses < 3 {
        let piece = if maker.one_in(5) { full_hull(maker) } else { with_twins(maker) };
        if railway.size() + piece.size() <= most_size {
            railway.append(piece);
        } else {
            misses += 1;
        }
    }
    if maker.one_in(2) {
        chain_routes(&mut railway);
    }
    railway
}

/// Each stop of one route is fed from city 1. Each boarding is the best for a while after the last
/// of them, so all are on the hull at once. The goal comes in the turn of any one. Unlike those of
/// `stacks`, the turns are short, and the feeders differ in their numbers of rides.
fn full_hull(maker: &mut Maker) -> Piece {
    let count = maker.int(4..=30);
    let gap = maker.int(1..=4);
    let turn = maker.int(10..=20);
    let first_minute = maker.int(700..=900);
    let last_minute = first_minute + gap * (count - 1);
    let end = last_minute + turn * maker.int(0..=count - 1) + turn / 2;

    let mut railway = Branching::new();
    let halves = [first_minute / 2, first_minute.div_ceil(2)];
    let mut quality = halves[0].pow(2) + halves[1].pow(2);
    railway.feed(&halves);
    for stop in 1..count {
        let minute = first_minute + gap * stop;
        // In the minute `tie`, a boarding at the stop before catches up with one at this stop.
        let tie = last_minute + turn * (count - stop);
        quality += (tie - minute + gap).pow(2) - (tie - minute).pow(2);
        railway.extend(BRANCH, gap);
        railway.feed(&rides_near(minute, quality));
    }
    railway.extend(BRANCH, end - last_minute);
    railway.finish(0)
}

/// Ever shorter rides, which take `minutes` in all and come near this quality. Each is the longest
/// that leaves enough quality for the rest to be ridden in two halves.
fn rides_near(mut minutes: u32, mut quality: u32) -> Vec<u32> {
    let mut rides = Vec::new();
    while minutes > 0 {
        let fits = |&ride: &u32| ride.pow(2) + (minutes - ride).pow(2) / 2 <= quality;
        let ride = (1..=minutes).rev().find(fits).unwrap_or(1);
        rides.push(ride);
        minutes -= ride;
        quality = quality.saturating_sub(ride.pow(2));
    }
    rides
}

/// A tiny railway in which each long route has twins, with its ends and its times. Some have its
/// other cities too, and some have their own.
fn with_twins(maker: &mut Maker) -> Piece {
    let mut piece = Piece::tiny(maker, false, 40);
    let count = maker.pick(&[0, 1, 4, 4, 12]);
    let mut long_routes = piece.routes.clone();
    long_routes.retain(|route| route.times.len() > 1);
    for route in long_routes {
        let has_own_cities = maker.one_in(2);
        for _ in 0..count {
            let mut twin = route.clone();
            if has_own_cities {
                for city in &mut twin.cities[1..route.times.len()] {
                    piece.cities += 1;
                    *city = piece.cities;
                }
            }
            piece.routes.push(twin);
        }
    }
    piece
}

/// Makes long routes of those that share no city. Each goes on, as slowly as it may, to a route that
/// was listed before it, and so to an earlier piece.
fn chain_routes(piece: &mut Piece) {
    let mut chains: Vec<Route> = Vec::new();
    for route in piece.routes.drain(..).rev() {
        let is_apart =
            |chain: &&mut Route| route.cities.iter().all(|it| !chain.cities.contains(it));
        match chains.iter_mut().find(is_apart) {
            Some(chain) => {
                chain.times.push(MAX_MINUTES);
                chain.times.extend(route.times);
                chain.cities.extend(route.cities);
            }
            None => chains.push(route),
        }
    }
    piece.routes = chains;
}
