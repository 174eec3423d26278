/// Starts loading an item into the cache. The index may be out of range.
#[allow(unused_variables)] // on other processors it does nothing
pub fn prefetch<T>(items: &[T], index: u32) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, and never faults, whatever the address.
    unsafe {
        use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
        _mm_prefetch(items.as_ptr().wrapping_add(index as usize).cast(), _MM_HINT_T0);
    }
}
