//! The tree as a list of cities in which children come before their parents.

use crate::input::{Road, MAX_CITIES};

/// Cities go by their places in the list. The root is the last.
pub struct Tree {
    pub city: Vec<u16>,
    /// The inverse of `city`.
    pub place: Vec<u16>,
    pub parent: Vec<u16>,
    /// The km to the parent.
    pub length: Vec<u32>,
}

impl Tree {
    /// Plucks leaves, first come first served. This roots the tree at its centre and interleaves
    /// its limbs, so that a step of a sweep seldom waits for the step before it.
    pub fn new(roads: &[Road]) -> Tree {
        let count = roads.len() + 1;
        let mut junctions = vec![Junction::default(); count];
        for &Road { ends: [a, b], length } in roads {
            junctions[a as usize].change(1, b as u16, length);
            junctions[b as usize].change(1, a as u16, length);
        }
        let mut city = Vec::with_capacity(count);
        city.extend((0..count as u16).filter(|&city| junctions[city as usize].roads <= 1));
        let mut place = vec![roads.len() as u16; count];
        for plucked in 0..roads.len() {
            let leaf = city[plucked];
            place[leaf as usize] = plucked as u16;
            let Junction { neighbour: parent, length, .. } = junctions[leaf as usize];
            junctions[parent as usize].change(-1, leaf, length);
            if junctions[parent as usize].roads == 1 {
                city.push(parent);
            }
        }

        let children = city[..roads.len()].iter().map(|&city| junctions[city as usize]);
        let (parent, length) =
            children.map(|child| (place[child.neighbour as usize], child.length)).unzip();
        Tree { city, place, parent, length }
    }
}

/// A city's roads: how many, and the XOR of their ends and lengths. In a leaf that is its road.
#[derive(Clone, Copy, Default)]
struct Junction {
    roads: i16,
    neighbour: u16,
    length: u32,
}

const _: () = assert!(MAX_CITIES <= i16::MAX as u32);

impl Junction {
    /// Adds a road or takes one away.
    fn change(&mut self, roads: i16, neighbour: u16, length: u32) {
        self.roads += roads;
        self.neighbour ^= neighbour;
        self.length ^= length;
    }
}
