mod measures;

use crate::{check, inputs};
use measures::{measure, Measures};

fn family(name: &str) -> Vec<Measures> {
    inputs("ezdyashchiy", name, 100).iter().map(|input| measure(input)).collect()
}

#[test]
fn the_edge_cases_have_their_journeys() {
    check!(family("stay_put"), it => it.legs == 2, it.rides == 0);
    check!(family("last_leg_fails"), it => it.legs == 2);
    check!(family("short_cut"), it => it.rides == 2, it.buses_from_one > 60);
    check!(family("loops"), it => it.loops == 2);
}

#[test]
fn the_tiny_networks_are_tiny() {
    check!(family("ties"), it => it.checkpoints <= 5, it.longest_ride <= 4);
    check!(family("shapes"), it => it.checkpoints <= 12);
}

#[test]
fn the_best_bus_of_a_needle_or_a_dead_heat_wins_by_a_minute() {
    for input in inputs("ezdyashchiy", "dead_heat", 100) {
        let best = measure(&input).minutes;
        let buses = 1..=measure(&input).buses;
        let worst = buses.map(|line| measure(&with_slow_bus(&input, line)).minutes).max();
        assert_eq!(worst, Some(best + 1), "{input}");
    }

    let input = &inputs("ezdyashchiy", "needle", 100)[0];
    let winner = input.lines().position(|line| line == "2 3 5000 4998").unwrap();
    assert_eq!(measure(&with_slow_bus(input, winner)).minutes, measure(input).minutes + 1);
}

/// The bus in this line, counted from 0, takes so long that nobody would ride it.
fn with_slow_bus(input: &str, line: usize) -> String {
    let mut lines = Vec::from_iter(input.lines().map(String::from));
    lines[line] += "00000";
    lines.join("\n")
}

#[test]
fn the_long_races_pass_32_bits() {
    check!(family("longest"), it => it.minutes > 9_700_000_000, it.rides == 49 * 9999);
    check!(family("ring"), it => it.minutes > 1 << 32, it.rides == 49 * 9999);
    check!(family("hair_gains"), it => it.minutes > 1 << 31, it.rides == 49 * 9998);
    check!(family("joined"), it => it.rides_of_a_leg > 5000, it.fastest_ways > 1 << 40);
    check!(family("joined_legs"), it => it.legs == 49);
}

#[test]
fn a_search_visits_nearly_all_of_a_grid() {
    for name in ["grid", "mixed_times", "rare_short"] {
        check!(family(name), it => it.visits > 9900, it.legs == 49);
    }
    check!(family("tiny_times"), it => it.visits > 9900, it.longest_ride == 3, it.ties > 50);
    check!(family("long_waits"), it =>
        it.visits > 9900,
        it.longest_ride == 1,
        it.longest_period > 9000,
    );
}

#[test]
fn the_narrow_networks_keep_the_heap_tiny() {
    check!(family("line"), it => it.heap == 1, it.rides == 49 * 9999);
    check!(family("two_lanes"), it => it.heap == 2, it.visits == 9999);
    check!(family("two_way_ring"), it => it.heap == 2, it.rides_of_a_leg > 4990);
    check!(family("even_ring"), it => it.ties == 2, it.minutes == it.rides);
    check!(family("ladder"), it => it.heap < 10, it.rides_of_a_leg > 5000);
    check!(family("band"), it => it.heap < 50, it.rides_of_a_leg > 2000);
}

#[test]
fn the_short_legs_take_one_bus_each() {
    check!(family("short_legs"), it => it.rides == 49, it.visits < 20);
    check!(family("overshoot"), it => it.rides == 49, it.minutes_of_a_leg == 1);
    check!(family("decoy"), it => it.rides == 49, it.visits == 1);
}

#[test]
fn one_checkpoint_can_have_nearly_all_the_buses() {
    check!(family("needle"), it => it.parallel_buses == 49_999, it.buses_to_one == 49_999);
    check!(family("one_way_out"), it => it.buses_from_one == 49_999);
    check!(family("pair"), it => it.checkpoints == 2, it.parallel_buses == 25_000);
    check!(family("hub"), it => 2 * it.buses_from_one == it.buses, it.rides_of_a_leg == 2);
    check!(family("dense"), it => it.buses == it.checkpoints * (it.checkpoints - 1));
}

#[test]
fn the_heap_the_improvements_and_the_ties_grow_large() {
    check!(family("stale_heap"), it => it.heap > 49_000, it.improvements > 49_000);
    check!(family("mixed_offers"), it => it.heap > 49_900, it.legs == 49);
    check!(family("falling_hub"), it => it.improvements_of_one == 3000, it.buses_from_one > 37_000);
    check!(family("same_minute"), it => it.ties == 9998, it.visits == 9999);
    check!(family("falling_ties"), it => it.beaten_ties == 9993, it.improvements_of_one == 5);
    check!(family("coin_flips"), it => it.heap > 5000, it.visits > 9990);
}
