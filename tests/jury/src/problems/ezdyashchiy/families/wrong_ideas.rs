//! Inputs against wrong ideas: tiny networks full of rival buses, alone and joined.

use super::super::{reference, Bus, Race, MAX_BUSES, MAX_CHECKPOINTS, MAX_MINUTES, MAX_SHEET};
use super::dead_heats::dead_heat;
use super::{any_times, bus, shuffled, Times};
use crate::model::climbing::{best_of, variety};
use crate::model::maker::Maker;
use crate::model::problem::Family;

const JOINED: &str = "many tiny networks in a row, full of ties, where each minute counts";

pub const ALL: &[Family] = &[
    Family::chosen(
        "shapes",
        "a tiny network, with buses that are nearly alike",
        &[
            3, 11, 33, 41, 60, 63, 83, 102, 104, 163, 189, 213, 247, 262, 268, 294, 300, 327, 484,
            552, 637, 640, 689, 713, 761, 873, 924, 1021, 1106, 1123, 1135, 1191,
        ],
        single,
    ),
    Family::chosen("joined", JOINED, &[1, 2, 3], |maker| {
        joined(maker, maker.scale(MAX_CHECKPOINTS), 2)
    }),
    Family::chosen(
        "joined_legs",
        "tiny networks in a row, each with its own legs",
        &[2, 3, 13, 39, 44],
        |maker| joined(maker, 300, 4),
    ),
    Family::chosen(
        "dead_heat",
        "ways of few or many buses, rare or frequent, of which the best wins by a minute",
        &[152, 169, 178, 255, 459, 499],
        dead_heat,
    ),
    Family::edge("one_way_out", "49 999 buses leave one checkpoint, and one helps", one_way_out),
];

/// Each period of a joined piece divides this. So a piece goes just the same, if it is begun so
/// many minutes late.
const CYCLE: u32 = 2520;

pub fn intricate(maker: &mut Maker) -> String {
    if maker.one_in(4) {
        let marks = maker.int(2..=4);
        let checkpoints = maker.pick(&[50, 50, 50, 50, 400]);
        return joined(maker, checkpoints, marks);
    }
    if maker.one_in(6) {
        return dead_heat(maker);
    }
    single(maker)
}

fn single(maker: &mut Maker) -> String {
    let longest = maker.pick(&[4, 10, 10, 30, 300, MAX_MINUTES]);
    let marks = maker.pick(&[2, 2, 3, 3, 4, 5, 8, MAX_SHEET]);
    // One draw alone often has no answer, or looks as if it had none.
    let draws = maker.pick(&[1, 1, 5, 40, 40]);
    best_of(maker, draws, |maker| piece(maker, longest, marks), score).text()
}

/// Its buses may return to where they start, and its sheet may stay in one place.
fn piece(maker: &mut Maker, longest: u32, marks: u32) -> Race {
    let most = maker.pick(&[4, 7, 7, 12]);
    let checkpoints = maker.int(2..=most);
    let longest_ride = longest / maker.pick(&[1, 1, 3]);
    let any_bus = |maker: &mut Maker| Bus {
        from: maker.int(1..=checkpoints),
        to: maker.int(1..=checkpoints),
        period: maker.int(1..=longest),
        ride: maker.int(1..=longest_ride),
    };
    let count = maker.int(1..=3 * checkpoints);
    let mut buses = Vec::from_iter((0..count).map(|_| any_bus(maker)));
    for _ in 0..maker.pick(&[0, count, 2 * count]) {
        let old = maker.pick(&buses);
        let Bus { to, period, ride, .. } = any_bus(maker);
        buses.push(maker.pick(&[
            Bus { to, ..old },
            Bus { period, ..old },
            Bus { ride, ..old },
            Bus { period, ride, ..old },
            Bus { from: old.to, to: old.from, ..old },
        ]));
    }
    maker.shuffle(&mut buses);
    let marked = maker.ints(marks, 1..=checkpoints);
    let kinds = maker.int(1..=marks + 2).min(marks) as usize;
    let sheet = (0..marks).map(|_| maker.pick(&marked[..kinds])).collect();
    Race { checkpoints, buses, sheet }
}

/// How a ride of the best journey stands to the other buses between its two checkpoints.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    quicker: usize,
    more_frequent: usize,
    starts_a_leg: bool,
    ends_a_leg: bool,
}

/// It is 0 if there is no journey, or if it needs no bus.
fn score(race: &Race) -> usize {
    let legs = reference::solve(race);
    if legs.len() + 1 < race.sheet.len() {
        return 0;
    }
    let mut shapes = Vec::new();
    for rides in legs {
        for (number, ride) in rides.iter().enumerate() {
            let taken = race.buses[ride.bus];
            let rivals =
                || race.buses.iter().filter(|it| (it.from, it.to) == (taken.from, taken.to));
            shapes.push(Shape {
                quicker: rivals().filter(|it| it.ride < taken.ride).count(),
                more_frequent: rivals().filter(|it| it.period < taken.period).count(),
                starts_a_leg: number == 0,
                ends_a_leg: number + 1 == rides.len(),
            });
        }
    }
    variety(shapes)
}

/// Its first leg is the gate: a bus from the last checkpoint, which leaves once in a `CYCLE`.
fn gated_piece(maker: &mut Maker, marks: u32) -> Race {
    let longest = maker.pick(&[6, 10, 40]);
    let draw = |maker: &mut Maker| {
        let mut piece = piece(maker, longest, marks);
        for bus in &mut piece.buses {
            while CYCLE % bus.period != 0 {
                bus.period -= 1;
            }
        }
        piece
    };
    loop {
        let mut piece = best_of(maker, 5, draw, score);
        if score(&piece) > 0 {
            piece.checkpoints += 1;
            let times = Times { period: CYCLE, ride: maker.int(1..=CYCLE) };
            piece.buses.push(bus(piece.checkpoints, piece.sheet[0], times));
            piece.sheet.insert(0, piece.checkpoints);
            return piece;
        }
    }
}

/// A wait would swallow a small mistake. So the competitor comes to each gate either just as its
/// bus leaves or a minute after, and a minute lost or gained becomes a whole `CYCLE`.
fn joined(maker: &mut Maker, most_checkpoints: u32, marks: u32) -> String {
    let mut race = Race { checkpoints: 1, buses: Vec::new(), sheet: vec![1] };
    loop {
        let piece = gated_piece(maker, marks);
        let gate = piece.checkpoints;
        let end = reference::solve(&piece).concat().pop().expect("it has rides").arrival as u32;

        let last = piece.sheet[piece.sheet.len() - 1];
        let inner_marks = &piece.sheet[2..piece.sheet.len() - 1];
        let next_gate = race.checkpoints + gate;
        if next_gate > most_checkpoints
            || race.buses.len() + piece.buses.len() >= MAX_BUSES as usize
            || race.sheet.len() + inner_marks.len() >= MAX_SHEET as usize
        {
            break;
        }
        let name = |old: u32| race.checkpoints + old % gate;
        for &old in &piece.buses {
            race.buses.push(Bus { from: name(old.from), to: name(old.to), ..old });
        }
        let ride = CYCLE - end % CYCLE + maker.int(0..=1);
        race.buses.push(bus(name(last), next_gate, Times::every_minute(ride)));
        race.sheet.extend(inner_marks.iter().map(|&old| name(old)));
        race.checkpoints = next_gate;
    }
    race.sheet.push(race.checkpoints);
    shuffled(maker, race)
}

/// The bus that helps is the slowest and the rarest, and the last in the list.
fn one_way_out(maker: &mut Maker) -> String {
    let goal = MAX_CHECKPOINTS;
    let mut buses = vec![bus(2, 1, Times::QUICKEST)];
    for _ in 2..MAX_BUSES {
        buses.push(bus(1, maker.int(2..=goal - 1), any_times(maker)));
    }
    buses.push(bus(1, goal, Times { period: MAX_MINUTES, ride: MAX_MINUTES }));
    Race { checkpoints: goal, buses, sheet: vec![2, goal] }.text()
}
