use common_io::wheel::Wheel;
use std::collections::BTreeMap;

#[test]
fn items_come_out_as_from_a_sorted_map() {
    let mut rng = fastrand::Rng::with_seed(1);
    for span in [1, 63, 64, 65, 960, 1000, Wheel::<u32>::MAX_SPAN] {
        let (mut wheel, mut model) = (Wheel::new(span), BTreeMap::<u32, Vec<u32>>::new());
        let (mut now, mut due) = (0, Vec::new());
        for item in 0..20_000 {
            if rng.bool() {
                let tick = now + if rng.bool() { span } else { rng.u32(..=span) };
                let place = wheel.push(tick, item);
                assert_eq!(*wheel.get_mut(tick, place), item);
                model.entry(tick).or_default().push(item);
            } else {
                let first = model.keys().next().copied();
                assert_eq!(wheel.take(now, &mut due), first);
                if let Some(tick) = first {
                    assert_eq!(Some(&due), model.remove(&tick).as_ref());
                    now = tick;
                }
            }
        }
    }
}
