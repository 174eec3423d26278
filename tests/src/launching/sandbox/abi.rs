//! The versions of Landlock that add something of use here.

/// It guards the opening, making and removing of files, and denies every move between folders.
pub const FIRST: u8 = 1;
pub const WITH_MOVES: u8 = 2;
pub const WITH_TRUNCATE: u8 = 3;
pub const WITH_SIGNALS: u8 = 6;
