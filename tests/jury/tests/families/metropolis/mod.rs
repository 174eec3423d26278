mod measures;

use crate::{check, inputs};
use jury::model::maker::Maker;
use measures::{measure, Measures};

fn family(name: &str) -> Vec<Measures> {
    inputs("metropolis", name, 100).iter().map(|input| measure(input)).collect()
}

/// With 100 000 segments at most. A shape shows as well there, in a tenth of the time.
fn tenth(name: &str) -> Vec<Measures> {
    inputs("metropolis", name, 10).iter().map(|input| measure(input)).collect()
}

struct Stack {
    family: &'static str,
    least_depth: usize,
}

#[test]
fn the_best_boarding_lies_at_the_bottom_of_the_deepest_stacks() {
    for Stack { family: name, least_depth } in [
        Stack { family: "deepest_3", least_depth: 140 },
        Stack { family: "deepest_4", least_depth: 140 },
        Stack { family: "deepest_6", least_depth: 12_500 },
        Stack { family: "deepest_7", least_depth: 40_000 },
    ] {
        check!(family(name), it => it.depth >= least_depth, it.under_the_best == 0);
    }
}

#[test]
fn a_deep_stack_lasts_for_a_long_ride_and_the_best_is_in_its_middle() {
    for Stack { family: name, least_depth } in [
        Stack { family: "deep_ride_3", least_depth: 70 },
        Stack { family: "deep_ride_4", least_depth: 70 },
        Stack { family: "deep_ride_5", least_depth: 625 },
        Stack { family: "deep_ride_6", least_depth: 7500 },
        Stack { family: "deep_hull", least_depth: 25_000 },
    ] {
        check!(family(name), it =>
            it.depth >= least_depth,
            it.deep_ride > it.cities * 2 / 5,
            it.boardings_carried > it.depth * it.cities * 2 / 5,
            (it.depth / 3..it.depth * 2 / 3).contains(&it.under_the_best),
        );
    }
}

#[test]
fn many_routes_have_a_deep_stack_at_once_and_the_best_is_on_top() {
    let is_on_top = |it: &Measures| it.under_the_best == it.depth - 1;
    check!(family("deep_routes_3"), it => it.depth >= 75, it.deep_routes >= 7, is_on_top(&it));
    check!(family("deep_routes_4"), it => it.depth >= 140, it.deep_routes >= 500, is_on_top(&it));
    check!(family("deep_routes_5"), it => it.depth >= 1100, it.deep_routes >= 140, is_on_top(&it));
    check!(family("deep_routes_7"), it => it.depth >= 2500, it.deep_routes >= 300, is_on_top(&it));
}

#[test]
fn stress_draws_deep_stacks() {
    let sharp = jury::problems::named("metropolis").unwrap().sharp;
    let mut maker = Maker::new(1);
    let depths = (0..400).map(|_| measure(&sharp(&mut maker)).depth);
    assert!(depths.filter(|&depth| depth > 100).count() >= 5);
}

#[test]
fn the_small_railways_have_equally_fast_journeys() {
    check!(family("ties"), it => it.cities <= 7, it.tight_trains_to_a_city > 1);
    for name in ["ties_1", "ties_2"] {
        check!(family(name), it => it.segments_of_one == 1, it.tight_trains_to_a_city > 1);
    }
    for name in ["shapes_1", "shapes_2", "shapes_4", "shapes_5", "shapes_7"] {
        check!(tenth(name), it => it.rides < 10, it.tight_trains_to_a_city > 2);
    }
}

#[test]
fn the_rivals_have_hulls_twins_and_broken_routes() {
    for name in ["rivals_3", "rivals_4", "rivals_5", "rivals_6", "rivals_7"] {
        check!(family(name), it => it.depth >= 20, it.parallel_trains >= 8);
        assert!(family(name).iter().any(|it| it.runs_of_a_route > 90), "{name}");
    }
}

#[test]
fn one_list_can_be_nearly_as_long_as_the_input() {
    check!(family("junction_6"), it => it.tight_trains_to_a_city == 66_665);
    check!(tenth("junction_7"), it =>
        it.tight_trains_to_a_city == 33_331,
        it.trains_from_a_city == 49_996,
        it.parallel_trains == 16_666,
        it.beaten_ties == 16_665,
    );
    check!(family("many_runs_6"), it =>
        it.runs_of_a_route == 40_000,
        it.trains_from_a_city > 20_000,
    );
    check!(tenth("many_runs_7"), it => it.runs_of_a_route == 20_000, it.runs == 60_000);
    check!(tenth("star"), it => it.heap == it.cities - 2, it.trains_to_a_city == it.routes);
    for name in ["falling_hub_6", "falling_hub_7"] {
        check!(tenth(name), it => it.improvements_of_one == 1000, it.ties == it.cities - 2);
    }
    for name in ["hub_2", "hub_3", "hub_4", "hub_5", "hub_6"] {
        check!(tenth(name), it => it.trains_from_a_city > it.segments - 30);
    }
}

#[test]
fn the_longest_journeys_pass_every_city() {
    let is_longest = |it: &Measures| it.time == 1000 * (it.cities - 1);
    for name in ["longest_1", "longest_2"] {
        check!(family(name), it => is_longest(&it), it.rides == it.cities - 1);
    }
    for name in ["longest_3", "longest_4", "longest_5", "longest_6", "longest_7"] {
        check!(tenth(name), it => is_longest(&it), it.quality == it.time * it.time);
    }
    check!(family("big_quality"), it => it.quality > 1 << 32);
    check!(tenth("one_route"), it => it.longest_run == it.cities - 1, it.time > 900 * it.cities);
    check!(tenth("hops"), it => it.rides == it.cities - 1, it.segments_of_one == 1);
}

#[test]
fn the_locals_beside_the_expresses_make_a_change_each_minute() {
    for name in ["express_2", "express_4", "express_5", "express_6", "express_7"] {
        check!(tenth(name), it => it.rides == it.time, it.rides > it.cities * 3 / 5);
    }
}

#[test]
fn the_joined_railways_and_the_patchy_ones_have_many_rides() {
    for name in ["joined_2", "joined_3", "joined_4"] {
        check!(family(name), it => it.rides > 100, it.fastest_journeys > 1 << 40);
    }
    for name in ["joined_5", "joined_6", "joined_7"] {
        check!(tenth(name), it => it.rides > 200, it.fastest_journeys > 1 << 40);
    }
    for name in ["patchy_3", "patchy_4", "patchy_5", "patchy_6", "patchy_7"] {
        check!(tenth(name), it => it.runs_of_a_route > 3, it.rides > 3);
    }
}

#[test]
fn the_best_of_a_crowd_or_of_three_close_boardings_is_between_the_others() {
    for group in 3..=7 {
        for kind in ["crowd", "close"] {
            check!(tenth(&format!("{kind}_{group}")), it => it.depth == 3, it.under_the_best == 1);
        }
    }
}

#[test]
fn the_regular_railways_have_their_trains() {
    check!(tenth("grid"), it => it.tight_segments == it.segments, it.tight_trains_to_a_city == 2);
    check!(tenth("overlaps"), it => it.tight_segments == it.segments, it.parallel_trains == 4);
    check!(tenth("ladder"), it => it.tight_segments == it.segments, it.ties == 2);
    check!(tenth("bundle"), it => it.routes == 1000, it.tight_trains_to_a_city == 1000);
    check!(tenth("late_trains"), it => it.routes == 1000, it.tight_trains_to_a_city == 10);
    check!(tenth("parallel"), it => it.parallel_trains == 1000);
    check!(tenth("short_lists"), it => it.parallel_trains == 31);
    check!(tenth("bare_forks"), it => it.parallel_trains == 8);
    check!(tenth("random"), it => it.time == 52_000, it.heap > it.cities / 2);
}
