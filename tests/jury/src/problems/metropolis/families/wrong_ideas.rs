//! Inputs for each subtask, against wrong ideas: tiny railways, alone and joined.

use super::super::{Subtask, MAX_MINUTES, SUBTASKS};
use super::pieces::Piece;
use super::rivals;
use super::subtasks::limits;
use super::{hop, hulls};
use crate::model::maker::Maker;
use crate::model::problem::Family;

const SHAPES: &str = "a tiny railway, whose best journey has equally fast rivals";
const JOINED: &str = "many tiny railways in a row, each of which counts";
const RIVALS: &str = "hulls of 20 boardings or more, trains with twins, and routes with many runs";
const HUB: &str = "a tiny railway, and as many trains of no use from city 1 as will fit";

pub const ALL: &[Family] = &[
    Family::chosen("shapes_1", SHAPES, &[1044, 1085, 1132, 1173, 1480], |maker| shapes(maker, 1)),
    Family::chosen("shapes_2", SHAPES, &[2009], |maker| shapes(maker, 2)),
    Family::chosen("shapes_4", SHAPES, &[4012], |maker| shapes(maker, 4)),
    Family::chosen("shapes_5", SHAPES, &[5201], |maker| shapes(maker, 5)),
    Family::chosen("shapes_7", SHAPES, &[7348, 7369], |maker| shapes(maker, 7)),
    Family::chosen("joined_2", JOINED, &[201], |maker| joined(maker, 2)),
    Family::chosen("joined_3", JOINED, &[328], |maker| joined(maker, 3)),
    Family::chosen("joined_4", JOINED, &[432, 445], |maker| joined(maker, 4)),
    Family::chosen("joined_5", JOINED, &[501], |maker| joined(maker, 5)),
    Family::chosen("joined_6", JOINED, &[612], |maker| joined(maker, 6)),
    Family::chosen("joined_7", JOINED, &[705], |maker| joined(maker, 7)),
    Family::chosen("rivals_3", RIVALS, &[3028, 3030], |maker| rivals_in(maker, 3)),
    Family::chosen("rivals_4", RIVALS, &[4051], |maker| rivals_in(maker, 4)),
    Family::chosen("rivals_5", RIVALS, &[5045], |maker| rivals_in(maker, 5)),
    Family::chosen("rivals_6", RIVALS, &[6043, 6049], |maker| rivals_in(maker, 6)),
    Family::chosen("rivals_7", RIVALS, &[7015], |maker| rivals_in(maker, 7)),
    Family::chosen("hub_2", HUB, &[2636], |maker| hub(maker, 2)),
    Family::chosen("hub_3", HUB, &[3709], |maker| hub(maker, 3)),
    Family::chosen("hub_4", HUB, &[4509], |maker| hub(maker, 4)),
    Family::chosen("hub_5", HUB, &[5596], |maker| hub(maker, 5)),
    Family::chosen("hub_6", HUB, &[6602], |maker| hub(maker, 6)),
];

/// More would make the suite slow to make, and add little.
const MOST_PIECES: u32 = 1000;

pub fn intricate(maker: &mut Maker) -> String {
    if maker.one_in(40) {
        return hulls::crowd(maker.int(100..=700)).text(maker);
    }
    if maker.one_in(8) {
        return rivals::railway(maker, 400).text(maker);
    }
    let only_hops = maker.one_in(8);
    let mut piece = Piece::tiny(maker, only_hops, 40);
    for _ in 0..maker.pick(&[0, 0, 1, 5]) {
        piece.append(Piece::tiny(maker, only_hops, 40));
    }
    piece.text(maker)
}

fn shapes(maker: &mut Maker, subtask: usize) -> String {
    let only_hops = limits(maker, subtask).only_hops;
    let piece = Piece::tiny(maker, only_hops, 300);
    put_into_subtask(maker, piece, subtask)
}

fn rivals_in(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, .. } = limits(maker, subtask);
    let piece = rivals::railway(maker, cities.min(segments).min(5000) * 9 / 10);
    put_into_subtask(maker, piece, subtask)
}

/// Cities that no train visits put a piece into its subtask. Only subtask 4 needs more trains for that.
fn put_into_subtask(maker: &mut Maker, mut piece: Piece, subtask: usize) -> String {
    let cities = limits(maker, subtask).cities;
    if subtask == 4 {
        crowd(maker, &mut piece, SUBTASKS[2].segments + 1, cities);
    }
    Piece { cities, ..piece }.text(maker)
}

fn hub(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, only_hops } = limits(maker, subtask);
    let mut piece = Piece::tiny(maker, only_hops, 300);
    crowd(maker, &mut piece, segments, cities);
    Piece { cities, ..piece }.text(maker)
}

/// Adds trains from city 1 to dead ends, up to so many segments in all.
fn crowd(maker: &mut Maker, piece: &mut Piece, segments: u32, cities: u32) {
    for _ in piece.segments()..segments {
        let dead_end = maker.int(piece.cities + 1..=cities);
        piece.routes.push(hop(1, dead_end, maker.any_size(1..=MAX_MINUTES)));
    }
}

fn joined(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, only_hops } = limits(maker, subtask);
    // Where few pieces fit, each has to do more.
    let effort = if cities <= 1000 { 150 } else { 30 };
    let mut railway = Piece::tiny(maker, only_hops, 300);
    let mut used = railway.segments();
    for _ in 1..maker.scale(MOST_PIECES) {
        let piece = Piece::tiny(maker, only_hops, effort);
        used += piece.segments();
        if railway.cities + piece.cities > cities || used > segments {
            break;
        }
        railway.append(piece);
    }
    Piece { cities, ..railway }.text(maker)
}
