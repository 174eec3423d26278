//! For coachmen of one speed: the best city to drive to, from anywhere.

use crate::tree::Tree;
use std::cell::Cell;

/// An offer says "drive to this city, and finish from there". It is one number, so that a sweep
/// only adds and takes minima. From the top it holds the journey's time as km at the present speed
/// (29 bits, and 19 after the point) and the city (15 bits). The top bit means "no offer".
///
/// A finished city's time is at most a wait and a drive to the capital at a higher speed, so the
/// km stay near twice the 2 * 10^8 of all roads at most. Rounding them costs a choice at most
/// 2^-19 / speed hours, and all the choices of a journey together under 10^-5.
type Offer = u64;
const CITY_BITS: u32 = 15;
const KM: Offer = 1 << 34;
const NO_OFFER: Offer = 1 << 63;
const PLACES: usize = 1 << 16;

/// Cities go by their places in the tree.
pub struct Offers<'a> {
    tree: &'a Tree,
    tolls: Vec<Offer>,
    /// The low bits of a city's own offer: its place once it is finished, and until then `NO_OFFER`.
    tags: Vec<Offer>,
    /// Long enough for any `u16`, which spares the sweeps their bounds checks.
    best: Vec<Offer>,
    pub hours: Vec<f64>,
}

impl<'a> Offers<'a> {
    pub fn new(tree: &'a Tree) -> Self {
        let count = tree.city.len();
        let tolls = tree.length.iter().map(|&km| Offer::from(km) * KM).collect();
        let (tags, best, hours) = (vec![NO_OFFER; count], vec![0; PLACES], vec![0.0; count]);
        Offers { tree, tolls, tags, best, hours }
    }

    /// Records a city's time to the capital. It makes offers from the next `spread` on.
    pub fn finish(&mut self, city: usize, hours: f64) {
        (self.tags[city], self.hours[city]) = (city as Offer, hours);
    }

    /// Brings each of `askers` the best of all offers, the drive to it included. The places before
    /// `first` are left out: they must be leaves that neither offer nor ask.
    pub fn spread(&mut self, speed: f64, askers: &[u16], first: usize) {
        let own = self.hours[first..].iter().zip(&self.tags[first..]);
        for (best, (&hours, &tag)) in self.best[first..].iter_mut().zip(own) {
            *best = as_km(hours, speed) | tag;
        }
        let best = Cell::from_mut(&mut self.best[..PLACES]).as_slice_of_cells();
        let Tree { parent, depth, .. } = self.tree;
        let tolls = &self.tolls;
        let branches = || best[first..].iter().zip(&parent[first..]).zip(&tolls[first..]);
        let pass = |offer: Offer, to: &Cell<Offer>| to.set(to.get().min(offer));
        for ((child, &parent), toll) in branches() {
            pass(child.get() + toll, &best[parent as usize]);
        }

        // In a shallow tree it is less work for the few askers to climb than to sweep down to all.
        let climbs: usize = askers.iter().map(|&city| depth[city as usize] as usize).sum();
        if climbs < (parent.len() - first) / 2 {
            for &asker in askers {
                let (mut city, mut toll) = (asker as usize, 0);
                while city < parent.len() {
                    (toll, city) = (toll + tolls[city], parent[city] as usize);
                    pass(best[city].get() + toll, &best[asker as usize]);
                }
            }
        } else {
            for ((child, &parent), toll) in branches().rev() {
                pass(best[parent as usize].get() + toll, child);
            }
        }
    }

    /// The city that an asker of the last `spread` should drive to, and the exact km to it.
    pub fn choice(&self, asker: usize, speed: f64) -> (usize, u64) {
        let city = (self.best[asker] % (1 << CITY_BITS)) as usize;
        (city, (self.best[asker] - as_km(self.hours[city], speed)) / KM)
    }
}

fn as_km(hours: f64, speed: f64) -> Offer {
    // Adding 2^33 leaves the low bits of an `f64` in fixed point, with 19 after the point.
    (hours * speed + (1_u64 << 33) as f64).to_bits() << CITY_BITS
}
