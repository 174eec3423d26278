//! What problems use to take parts out of an input.

use std::ops::Range;

/// A way to make an input smaller, by a run of like parts. The result need not be legal.
pub struct Cut<'a> {
    pub parts: usize,
    pub without: Box<dyn Fn(Range<usize>) -> String + 'a>,
}

impl<'a> Cut<'a> {
    pub fn new(parts: usize, without: impl Fn(Range<usize>) -> String + 'a) -> Cut<'a> {
        Cut { parts, without: Box::new(without) }
    }
}

pub fn without<T: Clone>(items: &[T], gone: Range<usize>) -> Vec<T> {
    [&items[..gone.start], &items[gone.end..]].concat()
}

/// For each place up to `count`, the one that stands for it once each pair is merged into its
/// second. Place 1 always stands for itself.
pub fn merged(count: u32, pairs: impl Iterator<Item = (u32, u32)>) -> Vec<u32> {
    fn root(above: &mut [u32], mut place: u32) -> u32 {
        while above[place as usize] != place {
            above[place as usize] = above[above[place as usize] as usize];
            place = above[place as usize];
        }
        place
    }
    let mut above = Vec::from_iter(0..=count);
    for (gone, kept) in pairs {
        let gone = root(&mut above, gone);
        let kept = root(&mut above, kept);
        if gone == 1 {
            above[kept as usize] = 1;
        } else {
            above[gone as usize] = kept;
        }
    }
    (0..=count).map(|place| root(&mut above, place)).collect()
}

/// New numbers that leave no gaps between the places in use. The last is how many there are.
pub fn numbering(count: u32, used: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut numbers = vec![0; count as usize + 1];
    for place in used {
        numbers[place as usize] = 1;
    }
    for place in 1..numbers.len() {
        numbers[place] += numbers[place - 1];
    }
    numbers
}
