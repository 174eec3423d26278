//! What one look at a program's processes shows.

use std::fs::Metadata;

#[derive(Default)]
pub struct Look {
    pub ids: Vec<i32>,
    /// With those of earlier looks.
    pub processes_so_far: usize,
    pub threads: usize,
    pub cpu_ms: f64,
    pub mebibytes: f64,
    /// Whether some thread computes, or only waits for a free processor.
    pub is_awake: bool,
    /// Those that it has removed, and still holds open.
    pub nameless_files: Vec<Metadata>,
}
