//! Work that is shared among the cores.

use std::sync::{Mutex, OnceLock};
use std::thread;

/// Making one test can take a few hundred MiB.
const MOST_THREADS: usize = 4;

/// The result for each item, in the order of the items.
pub fn in_parallel<T: Sync, R: Send + Sync>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let results: Vec<_> = items.iter().map(|_| OnceLock::new()).collect();
    // Each thread takes the next item that no other has taken.
    let waiting = Mutex::new(items.iter().zip(&results));
    let take = || waiting.lock().expect("taking does not panic").next();
    let work_on = || {
        while let Some((item, result)) = take() {
            result.get_or_init(|| work(item));
        }
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        for _ in 0..cores.min(MOST_THREADS) {
            scope.spawn(work_on);
        }
    });
    results.into_iter().flat_map(OnceLock::into_inner).collect()
}
