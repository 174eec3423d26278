//! For coachmen of one speed: the best city to drive to, from anywhere.

use crate::input::{MAX_CITIES, MAX_LENGTH, MAX_SPEED, MAX_WAIT};
use crate::tree::Tree;
use std::cell::Cell;

/// An offer says "drive to this city, and finish from there". It is one number, so that a sweep
/// only adds and takes minima. From the top it holds the journey's time, as whole km at the present
/// speed and their fraction, and the city.
type Offer = u64;
const CITY_BITS: u32 = 15;
/// Rounding costs a choice under 2^-21 hours, and the 100 choices of a journey under 5 * 10^-5.
const FRACTION_BITS: u32 = 21;
const KM: Offer = 1 << (FRACTION_BITS + CITY_BITS);
/// No best offer exceeds a wait and a drive over all roads.
const MAX_KM: u64 = (MAX_WAIT * MAX_SPEED + MAX_CITIES * MAX_LENGTH) as u64;
const NO_OFFER: Offer = MAX_KM * KM;

const _: () = assert!(MAX_CITIES <= 1 << CITY_BITS);
const _: () = assert!(NO_OFFER.checked_add(MAX_LENGTH as u64 * KM).is_some());

/// Enough for any `u16`, which spares the sweeps their bounds checks.
const PLACES: usize = 1 << u16::BITS;

/// Cities go by their places in the tree.
pub struct Offers<'a> {
    parent: &'a [u16],
    /// By city: what the road to its parent adds to an offer.
    tolls: Vec<Offer>,
    /// The cities whose time is known, each with that time in km at a speed of 1.
    finished: Vec<(u16, Offer)>,
    /// By city. An offer left over from a higher speed does no harm: a new one always matches it.
    best: Vec<Offer>,
    /// By finished city: its time to the capital.
    pub hours: Vec<f64>,
}

impl<'a> Offers<'a> {
    pub fn new(tree: &'a Tree) -> Self {
        let count = tree.city.len();
        let tolls = tree.length.iter().map(|&km| Offer::from(km) * KM).collect();
        let mut best = vec![0; PLACES];
        best[..count].fill(NO_OFFER);
        let finished = Vec::with_capacity(count);
        Offers { parent: &tree.parent, tolls, finished, best, hours: vec![0.0; count] }
    }

    /// Records a city's time to the capital. It makes offers from the next `spread` on.
    pub fn finish(&mut self, city: u16, hours: f64) {
        self.hours[city as usize] = hours;
        self.finished.push((city, fixed_point(hours)));
    }

    /// Brings every city the best of all offers, the drive to it included.
    pub fn spread(&mut self, speed: u32) {
        let best = Cell::from_mut(&mut self.best[..PLACES]).as_slice_of_cells();
        for &(city, hours) in &self.finished {
            best[city as usize].set(hours * Offer::from(speed) + Offer::from(city));
        }
        let roads = best.iter().zip(self.parent).zip(&self.tolls);
        let pass =
            |from: &Cell<Offer>, toll, to: &Cell<Offer>| to.set(to.get().min(from.get() + toll));
        for ((child, &parent), toll) in roads.clone() {
            pass(child, toll, &best[parent as usize]);
        }
        for ((child, &parent), toll) in roads.rev() {
            pass(&best[parent as usize], toll, child);
        }
    }

    /// After a `spread`: the city to drive to from this one, and the exact km to it.
    pub fn choice(&self, from: u16, speed: u32) -> (u16, u64) {
        let offer = self.best[from as usize];
        let city = (offer % (1 << CITY_BITS)) as u16;
        let finishing = fixed_point(self.hours[city as usize]) * Offer::from(speed);
        (city, (offer - finishing) / KM)
    }
}

fn fixed_point(hours: f64) -> Offer {
    ((hours * f64::from(1 << FRACTION_BITS)) as Offer) << CITY_BITS
}
