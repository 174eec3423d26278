//! A journey as a Graphviz drawing.

use super::journey::{self, Journey, Leg, Step};

/// The most places and links of a network that can still be read.
pub const MOST_PLACES: usize = 25;
pub const MOST_LINKS: usize = 50;
/// How many moves the drawing of a long journey keeps at each end, and how many a label lists.
const KEPT: usize = 6;
const TRAVELLED: &str = "color=\"#c62828\", fontcolor=\"#c62828\", penwidth=2.2";

pub struct Network {
    /// How to read the labels.
    pub key: String,
    pub places: Vec<Place>,
    pub links: Vec<Link>,
}

pub struct Place {
    pub id: u32,
    pub label: String,
    pub role: Role,
}

pub enum Role {
    Plain,
    /// A place that the task itself names.
    Landmark,
    Vehicle,
}

pub struct Link {
    pub leg: Leg,
    pub label: String,
    pub two_way: bool,
}

impl Role {
    pub fn landmark_if(is_landmark: bool) -> Role {
        if is_landmark {
            Role::Landmark
        } else {
            Role::Plain
        }
    }
}

pub fn draw(network: Option<Network>, journey: Journey) -> String {
    let steps = (journey.steps)();
    let (body, caption) = match network {
        Some(network) => {
            let table = journey::table(&steps, journey.measure, journey::KEPT);
            let caption =
                format!("{}\nThe journey is red, with its steps numbered:\n\n{table}", network.key);
            (whole_network(&network, &steps), caption)
        }
        None => {
            let caption = "The network is too large to read, so this is the journey alone.\n";
            (journey_alone(&steps, journey.place, journey.measure), caption.to_string())
        }
    };
    let answer = journey.answer.lines().next().unwrap_or_default();
    let caption = format!("\n{caption}\nanswer: {answer}\n").replace('\n', "\\l");
    format!(
        "digraph journey {{\n  \
         graph [fontname=\"Courier\", fontsize=11, labeljust=l, pad=0.2, label=\"{caption}\"];\n  \
         node [fontname=\"Helvetica\", fontsize=12, style=filled, fillcolor=white];\n  \
         edge [fontname=\"Helvetica\", fontsize=10, color=gray55, fontcolor=gray30];\n{body}}}\n"
    )
}

fn whole_network(network: &Network, steps: &[Step]) -> String {
    let mut dot = "  rankdir=LR; nodesep=0.6;\n".to_string();
    for Place { id, label, role } in &network.places {
        let look = match role {
            Role::Plain => "",
            Role::Landmark => ", fillcolor=\"#fff3c4\", penwidth=2",
            Role::Vehicle => ", fillcolor=\"#dcecfb\", shape=box",
        };
        dot += &format!("  {id} [label={label:?}{look}];\n");
    }
    for link in &network.links {
        dot += &arrows(link, steps);
    }
    dot
}

/// A red arrow for each direction in which the journey takes a link, or else one grey line.
fn arrows(link: &Link, steps: &[Step]) -> String {
    let Link { leg, label, two_way } = link;
    let edge = |label: &str, look: &str| {
        format!("  {} -> {} [label={label:?}, {look}];\n", leg.from, leg.to)
    };
    let mut ways = vec![(*leg, "forward")];
    if *two_way {
        ways.push((Leg { from: leg.to, to: leg.from, ..*leg }, "back"));
    }
    let mut dot = String::new();
    for (way, direction) in ways {
        let numbers = numbers_of_steps(steps, way);
        if !numbers.is_empty() {
            let label = format!("step {}\n{label}", numbers.join(", "));
            dot += &edge(label.trim_end(), &format!("dir={direction}, {TRAVELLED}"));
        }
    }
    if dot.is_empty() {
        return edge(label, if *two_way { "dir=none" } else { "dir=forward" });
    }
    dot
}

/// Of the first few steps that take this leg.
fn numbers_of_steps(steps: &[Step], leg: Leg) -> Vec<String> {
    let mut numbers = Vec::new();
    for (at, step) in steps.iter().enumerate() {
        if step.legs.contains(&leg) {
            numbers.push((at + 1).to_string());
        }
    }
    if numbers.len() > KEPT {
        numbers.truncate(KEPT - 1);
        numbers.push("...".into());
    }
    numbers
}

/// A chain from top to bottom, with one arrow for each move and the steps that lead up to it.
fn journey_alone(steps: &[Step], place: &str, measure: &str) -> String {
    let start = match steps.iter().find_map(|step| step.legs.first()) {
        Some(leg) => format!("{place} {}", leg.from),
        None => "start".into(),
    };
    let mut dot = format!("  0 [label={start:?}];\n");
    let moves: Vec<_> = steps.split_inclusive(|step| !step.legs.is_empty()).collect();
    let folded = journey::middle(moves.len(), KEPT);
    let mut previous = 0;
    for (at, steps_of_move) in moves.iter().enumerate() {
        let node = at + 1;
        // The last of the folded moves stays, as a dashed arrow that stands for them all.
        if folded.contains(&at) && node < folded.end {
            continue;
        }
        let last = &steps_of_move[steps_of_move.len() - 1];
        let name = match last.legs.last() {
            Some(leg) => format!("{place} {}", leg.to),
            None => "end".into(),
        };
        dot += &format!("  {node} [label=\"{name}\\n{measure} {}\"];\n", last.total);
        let (label, style) = if folded.contains(&at) {
            (format!("  {} moves left out", folded.len()), "dashed")
        } else {
            (steps_of_move.iter().map(|step| format!("  {}\\l", step.text)).collect(), "solid")
        };
        dot +=
            &format!("  {previous} -> {node} [label=\"{label}\", style={style}, {TRAVELLED}];\n");
        previous = node;
    }
    dot
}
