//! Dijkstra's algorithm as students write it, with a count of all that grows in it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A float holds the whole costs of the problems exactly.
#[derive(Clone, Copy)]
pub struct Offer {
    pub to: usize,
    pub cost: f64,
}

pub struct Search {
    /// Infinite for a place that cannot be reached.
    pub costs: Vec<f64>,
    /// The places in the order in which they were settled.
    pub order: Vec<usize>,
    previous: Vec<Option<usize>>,
    /// For each place, how many ways have its least cost. It stops at the greatest `usize`.
    pub best_ways: Vec<usize>,
    /// For each place, how many times its cost fell.
    improvements: Vec<usize>,
    /// The bits of each finite cost that was beaten.
    beaten: Vec<u64>,
    /// Stale entries count.
    pub greatest_heap: usize,
}

impl Search {
    /// `offers` is asked once for each place, with its least cost.
    pub fn new(places: usize, start: Offer, offers: impl Fn(usize, f64) -> Vec<Offer>) -> Search {
        let mut search = Search {
            costs: vec![f64::INFINITY; places],
            order: Vec::new(),
            previous: vec![None; places],
            best_ways: vec![0; places],
            improvements: vec![0; places],
            beaten: Vec::new(),
            greatest_heap: 0,
        };
        search.costs[start.to] = start.cost;
        search.best_ways[start.to] = 1;
        // Floats that are not negative are in the order of their bits.
        let mut heap = BinaryHeap::from([Reverse((start.cost.to_bits(), start.to))]);
        while let Some(Reverse((bits, here))) = heap.pop() {
            if f64::from_bits(bits) > search.costs[here] {
                continue;
            }
            search.order.push(here);
            for Offer { to, cost } in offers(here, search.costs[here]) {
                if cost < search.costs[to] {
                    if search.costs[to].is_finite() {
                        search.beaten.push(search.costs[to].to_bits());
                    }
                    search.costs[to] = cost;
                    search.previous[to] = Some(here);
                    search.improvements[to] += 1;
                    search.best_ways[to] = 0;
                    heap.push(Reverse((cost.to_bits(), to)));
                }
                if cost == search.costs[to] {
                    let ways = &mut search.best_ways;
                    ways[to] = ways[to].saturating_add(ways[here]);
                }
            }
            search.greatest_heap = search.greatest_heap.max(heap.len());
        }
        search
    }

    /// From the start to this place, both included.
    pub fn way_to(&self, place: usize) -> Vec<usize> {
        let mut way = Vec::from_iter(std::iter::successors(Some(place), |&at| self.previous[at]));
        way.reverse();
        way
    }

    pub fn improvements(&self) -> usize {
        self.improvements.iter().sum()
    }

    pub fn improvements_of_one(&self) -> usize {
        greatest(self.improvements.iter().copied())
    }

    /// The most places that have one cost.
    pub fn ties(&self) -> usize {
        let levels = self.order.chunk_by(|&a, &b| self.costs[a] == self.costs[b]);
        greatest(levels.map(<[usize]>::len))
    }

    /// The most places that had one cost, and then got a better one.
    pub fn beaten_ties(&self) -> usize {
        most_alike(&self.beaten)
    }
}

pub fn greatest(counts: impl IntoIterator<Item = usize>) -> usize {
    counts.into_iter().max().unwrap_or(0)
}

/// How many times the commonest item occurs.
pub fn most_alike<T: Ord>(items: impl IntoIterator<Item = T>) -> usize {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    greatest(items.chunk_by(T::eq).map(<[T]>::len))
}

/// The numbers of each line.
pub fn lines(input: &str) -> Vec<Vec<usize>> {
    let numbers = |line: &str| line.split(' ').map(|word| word.parse().unwrap()).collect();
    input.lines().map(numbers).collect()
}
