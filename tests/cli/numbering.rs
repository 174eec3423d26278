//! Many solutions of `lift` number the floors and the lifts in one row. However they do it, stairs
//! that go on into a lift must fail on the families that are made for that.

use crate::support::problem;
use jury::model::maker::Maker;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const FAMILIES: [&str; 3] = ["past_the_bottom", "past_a_low_top", "past_the_top"];

#[derive(Clone, Copy, Debug)]
struct Numbering {
    /// `None` for the highest floor that the input names.
    top: Option<usize>,
    /// If so, the lifts lie below floor 1, and else above the top.
    lifts_come_first: bool,
    lifts_are_reversed: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Stairs {
    EndAtTheFloors,
    GoOnIntoALift,
}

fn all_numberings() -> Vec<Numbering> {
    let mut all = Vec::new();
    for top in [None, Some(1_000_000)] {
        for lifts_come_first in [false, true] {
            for lifts_are_reversed in [false, true] {
                all.push(Numbering { top, lifts_come_first, lifts_are_reversed });
            }
        }
    }
    all
}

#[derive(Clone)]
struct Edge {
    to: usize,
    cost: usize,
}

fn solve(input: &str, numbering: Numbering, stairs: Stairs) -> usize {
    let numbers =
        |line: &str| Vec::from_iter(line.split(' ').map(|it| it.parse::<usize>().unwrap()));
    let lines: Vec<_> = input.lines().map(numbers).collect();
    let [office, up, down, enter, leave, _] = lines[0][..] else { panic!("{input}") };
    let mut lifts: Vec<_> = lines[1..].iter().map(|line| &line[1..]).collect();
    if numbering.lifts_are_reversed {
        lifts.reverse();
    }
    let highest_named = lifts.concat().into_iter().fold(office, usize::max);
    let top = numbering.top.unwrap_or(highest_named);
    let first_floor = if numbering.lifts_come_first { lifts.len() } else { 0 };
    let first_lift = if numbering.lifts_come_first { 0 } else { top };
    let vertex_of = |floor: usize| first_floor + floor - 1;

    let mut edges = vec![Vec::new(); top + lifts.len()];
    for floor in 1..top {
        edges[vertex_of(floor)].push(Edge { to: vertex_of(floor + 1), cost: up });
        edges[vertex_of(floor + 1)].push(Edge { to: vertex_of(floor), cost: down });
    }
    for (lift, stops) in (first_lift..).zip(lifts) {
        for &floor in stops {
            edges[vertex_of(floor)].push(Edge { to: lift, cost: enter });
            edges[lift].push(Edge { to: vertex_of(floor), cost: leave });
        }
    }
    if stairs == Stairs::GoOnIntoALift {
        if numbering.lifts_come_first {
            edges[vertex_of(1)].push(Edge { to: vertex_of(1) - 1, cost: down });
        } else {
            edges[vertex_of(top)].push(Edge { to: vertex_of(top) + 1, cost: up });
        }
    }
    least_cost(edges, vertex_of(1), vertex_of(office))
}

fn least_cost(mut edges: Vec<Vec<Edge>>, start: usize, goal: usize) -> usize {
    let mut heap = BinaryHeap::from([Reverse((0, start))]);
    loop {
        let Reverse((paid, here)) = heap.pop().unwrap();
        if here == goal {
            return paid;
        }
        for edge in std::mem::take(&mut edges[here]) {
            heap.push(Reverse((paid + edge.cost, edge.to)));
        }
    }
}

fn failed_families(numbering: Numbering, stairs: Stairs) -> usize {
    let lift = problem("lift");
    let mut failed = 0;
    for name in FAMILIES {
        let family = lift.families().find(|family| family.name == name).unwrap();
        let input = (family.make)(&mut Maker::new(1));
        let right = lift.validate(input.as_bytes()).unwrap().reference().answer;
        if solve(&input, numbering, stairs).to_string() != right {
            failed += 1;
        }
    }
    failed
}

#[test]
fn stairs_that_go_on_into_a_lift_fail_in_every_numbering() {
    for numbering in all_numberings() {
        assert!(failed_families(numbering, Stairs::GoOnIntoALift) > 0, "{numbering:?}");
    }
}

#[test]
fn stairs_that_end_at_the_floors_pass_in_every_numbering() {
    for numbering in all_numberings() {
        assert_eq!(failed_families(numbering, Stairs::EndAtTheFloors), 0, "{numbering:?}");
    }
}
