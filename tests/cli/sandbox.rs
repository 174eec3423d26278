//! A solution reaches nothing outside its run.
//!
//! Each deed is also done with `--no-sandbox`, where it must succeed. So a test passes only
//! because of a guard. All that the deeds aim at is a dummy of the test's own.

mod builds;
mod coach;
mod files;
mod honest;
mod limits;
mod options;
mod others;
