#[path = "../src/heap.rs"]
mod heap;

use heap::Heap;

#[test]
fn items_come_out_as_from_a_sorted_list() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut heap, mut sorted) = (Heap::new(), Vec::new());
    for step in 0..20_000 {
        let item = rng.u64(..300);
        let is_growing = step / 2000 % 2 == 0;
        if rng.u32(..4) < if is_growing { 1 } else { 3 } {
            assert_eq!(heap.pop(), sorted.pop());
            continue;
        }
        if rng.bool() && !sorted.is_empty() {
            assert_eq!(Some(heap.replace_least(item)), sorted.pop());
        } else {
            heap.push(item);
        }
        sorted.insert(sorted.partition_point(|&other| other > item), item);
    }
}
