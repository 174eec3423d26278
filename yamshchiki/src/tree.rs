//! The tree as a list of cities in which children come before their parents.

use crate::input::Road;

/// Cities go by their places in the list. The root is the last.
pub struct Tree {
    pub city: Vec<u16>,
    /// The inverse of `city`.
    pub place: Vec<u16>,
    pub parent: Vec<u16>,
    /// The km to the parent.
    pub length: Vec<u32>,
    /// The number of roads to the root.
    pub depth: Vec<u16>,
    /// The list starts with this many leaves.
    pub leaves: usize,
}

impl Tree {
    /// Plucks leaves, first come first served. This roots the tree at its centre and interleaves
    /// its limbs, so that a step of a sweep seldom waits for the step before it. The first leaves
    /// keep the order that they have in `cities`.
    pub fn new(roads: &[Road], cities: &[u16]) -> Tree {
        let count = roads.len() + 1;
        // A city keeps the XOR of its neighbours and lengths: in a leaf, that is its one road.
        let mut around = vec![(0_u16, 0_u16, 0_u32); count];
        for &Road { ends: [a, b], length } in roads {
            for &(city, other) in &[(a, b), (b, a)] {
                let (degree, neighbours, lengths) = around[city as usize];
                around[city as usize] = (degree + 1, neighbours ^ other as u16, lengths ^ length);
            }
        }
        let mut city: Vec<u16> = Vec::with_capacity(count);
        city.extend(cities.iter().filter(|&&city| around[city as usize].0 <= 1));
        let leaves = city.len();
        let mut place = vec![roads.len() as u16; count];
        for plucked in 0..roads.len() {
            let leaf = city[plucked];
            place[leaf as usize] = plucked as u16;
            let (_, parent, length) = around[leaf as usize];
            let (degree, neighbours, lengths) = around[parent as usize];
            around[parent as usize] = (degree - 1, neighbours ^ leaf, lengths ^ length);
            if degree == 2 {
                city.push(parent);
            }
        }

        let branches = city[..roads.len()].iter().map(|&city| around[city as usize]);
        let (parent, length): (Vec<_>, _) =
            branches.map(|(_, parent, length)| (place[parent as usize], length)).unzip();
        let mut depth = vec![0; count];
        for (child, &parent) in parent.iter().enumerate().rev() {
            depth[child] = depth[parent as usize] + 1;
        }
        Tree { city, place, parent, length, depth, leaves }
    }
}
