mod measures;

use crate::{check, inputs};
use measures::{measure, Measures};

fn family(name: &str) -> Vec<Measures> {
    inputs("yamshchiki", name, 100).iter().map(|input| measure(input)).collect()
}

#[test]
fn the_edge_cases_have_their_journeys() {
    check!(family("capital_only"), it => it.cities == 1);
    check!(family("sibling"), it => it.drives_that_end_outwards == 1);
    check!(family("small_gain"), it => it.coachmen == 2);
}

#[test]
fn the_trees_have_their_shapes() {
    check!(family("ties"), it => it.cities <= 7, it.fastest <= 4);
    check!(family("random"), it => it.cities == 2000, it.depth < 25);
    check!(family("path"), it => it.depth == 1999);
    check!(family("star"), it => it.depth == 1, it.dead_ends == 1999);
    check!(family("caterpillar"), it => it.depth == 1000, it.dead_ends == 1000);
    check!(family("spider"), it => it.branches_of_a_city == 999, it.depth == 2);
    check!(family("crossroads"), it => it.roads_of_a_city == 1999, it.roads_outwards == 1);
    check!(family("buried"), it => it.cities == 400, it.cities_of_a_speed > 300);
    check!(family("joined"), it => it.in_the_last_hour > 250);
}

#[test]
fn the_long_journeys_reach_the_limits() {
    check!(family("longest"), it => it.hours == 19_990_100, it.km == 19_990_000);
    check!(family("long_haul"), it => it.km_from_the_capital > 19_900_000, it.fastest == 3);
    check!(family("far_detour"), it => it.roads_outwards == 1998, it.roads == 3997);
}

#[test]
fn a_journey_can_change_at_every_speed() {
    check!(family("every_speed"), it => it.coachmen == 100);
    check!(family("speeds_reversed"), it => it.coachmen == 100);
    check!(family("relay"), it => it.coachmen == 100, it.drives_that_end_outwards > 50);
    check!(family("ever_better"), it => it.drives_that_end_outwards > 90);
    check!(family("ramp"), it => it.depth == 1999, it.coachmen > 90);
}

#[test]
fn each_tiny_gain_is_a_choice_between_two_changes() {
    check!(family("tiny_gains"), it => it.coachmen == 2 * 16);
    check!(family("tiny_gains_late"), it => it.coachmen == 2 * 16);
}

#[test]
fn nearly_each_pair_of_cities_can_make_an_improvement() {
    check!(family("smooth_ramp"), it =>
        it.improvements > 1_950_000,
        it.improvements_of_one > 1950,
        it.heap > 1 << 20,
    );
}
