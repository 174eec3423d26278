mod measures;

use crate::{check, inputs};
use measures::{measure, Measures};

fn family(name: &str) -> Vec<Measures> {
    inputs("lift", name, 100).iter().map(|input| measure(input)).collect()
}

#[test]
fn the_edge_cases_have_their_journeys() {
    check!(family("first_floor"), it => it.office == 1);
    check!(family("no_lifts"), it => it.lifts == 0);
    check!(family("all_free"), it => it.ties == it.floors + it.lifts);
    check!(family("overshoot"), it => it.highest_floor > it.office);
    check!(family("far_overshoot"), it => it.highest_floor == 1_000_000, it.walks_down == 1);
    check!(family("lift_down"), it => it.rides_down == 1);
    check!(family("free_changes"), it => it.rides > 1, it.cost == 0);
    check!(family("long_walk"), it => it.cost == 999_999 * 1000);
    check!(family("past_a_low_top"), it => it.highest_floor < it.top, it.top == 100);
    check!(family("past_the_top"), it => it.highest_floor < it.top, it.top == 1_000_000);
}

#[test]
fn the_random_buildings_have_their_sizes() {
    check!(family("low"), it => (90..=100).contains(&it.top));
    check!(family("middle"), it => (900..=1000).contains(&it.top));
    check!(family("few_stops"), it => it.top > 990_000, it.stops < 1000);
    check!(family("random"), it => it.stops == 100_000, it.least_span > 900_000);
}

#[test]
fn the_mazes_need_all_their_lifts() {
    check!(family("low_maze"), it => it.rides == 99, it.rides_down > 40, it.top == 100);
    check!(family("middle_maze"), it => it.rides == 499, it.rides_down > 200, it.top == 1000);
    check!(family("maze"), it => it.rides == 500, it.rides_down > 200, it.stops == 100_000);
    check!(family("long_rides"), it => it.rides == it.lifts, it.stops == 1000 * it.lifts);
    check!(family("zigzag"), it => it.rides == 500, it.walks_down == 499);
    check!(family("bands"), it => it.rides == 500, it.floors == 100_002);
}

#[test]
fn no_journey_without_one_of_its_lifts_is_as_cheap_as_a_planted_one() {
    let mut rides = 0;
    for kind in ["shapes", "clutter"] {
        for input in (1..=4).flat_map(|group| inputs("lift", &format!("{kind}_{group}"), 100)) {
            let best = measure(&input);
            for lift in best.lifts_taken {
                let mut lines = Vec::from_iter(input.lines());
                lines.remove(1 + lift);
                assert!(measure(&lines.join("\n")).cost > best.cost, "{input}");
                rides += 1;
            }
        }
    }
    assert!(rides > 100, "{rides}");
}

#[test]
fn the_joined_buildings_have_long_journeys() {
    check!(family("joined_2"), it => it.rides > 20);
    check!(family("joined_3"), it => it.rides > 100);
    check!(family("joined_4"), it => it.rides > 100);
}

#[test]
fn each_group_has_a_walk_past_nearly_all_its_floors_or_stops() {
    check!(family("descent_1"), it => it.rides == 2, it.longest_walk_down > 85);
    check!(family("descent_2"), it => it.rides == 2, it.longest_walk_down > 985);
    check!(family("descent_3"), it => it.rides == 2, it.longest_walk_down > 985);
    check!(family("waves"), it => it.longest_walk_up > 98_000);
    check!(family("waves_down"), it => it.longest_walk_down > 98_000, it.steps > 98_000);
    check!(family("dear_fare"), it => it.longest_walk_up > 20);
}

#[test]
fn each_group_has_too_many_cheapest_journeys_to_try() {
    for name in ["twin_lifts_1", "twin_lifts_2", "twin_lifts_3", "twin_lifts_4"] {
        check!(family(name), it => it.rides == 49, it.cheapest_journeys == 1 << 49);
    }
}

#[test]
fn each_group_has_a_floor_with_all_the_lifts() {
    for name in ["hub_1", "hub_2", "hub_3", "hub_4"] {
        check!(family(name), it => it.lifts_on_a_floor == 500, it.rides == 2);
    }
}

#[test]
fn the_crowded_buildings_are_full() {
    check!(family("full_1"), it => it.equal_lifts == 500, it.stops_of_one == 100);
    check!(family("middle_crowd"), it => it.equal_lifts == 100, it.stops_of_one == 1000);
    check!(family("full_3"), it => it.stops_of_one == 1000, it.top == 1_000_000);
    check!(family("shared_floors"), it => it.stops > 60 * it.floors);
    check!(family("same_floors"), it => it.equal_lifts == 499);
}

#[test]
fn the_heap_and_the_ties_grow_large() {
    check!(family("stale_heap"), it => it.heap > 149_000, it.improvements > 199_000);
    check!(family("stale_heap"), it => it.beaten_ties > 20_000);
    check!(family("hub_4"), it => it.ties > 90_000);
    check!(family("periodic"), it => it.ties == 199, it.floors > 100_000);
    check!(family("ever_closer"), it => it.ties == 199, it.floors > 100_000);
    check!(family("straggler"), it => it.rides == 2, it.cost > 490_000);
}
