//! A source that behaves as a pipe may.

use fastrand::Rng;
use std::io::{self, Cursor, ErrorKind, Read};

/// Gives its bytes in pieces of random length, and is now and then interrupted.
pub struct Pieces {
    bytes: Cursor<Vec<u8>>,
    rng: Rng,
    longest: usize,
}

impl Pieces {
    pub fn new(bytes: &[u8], rng: &mut Rng) -> Pieces {
        let longest = [1, 3, 100, 1000, 100_000][rng.usize(..5)];
        Pieces { bytes: Cursor::new(bytes.to_vec()), rng: rng.fork(), longest }
    }
}

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rng.u8(..50) == 0 {
            return Err(ErrorKind::Interrupted.into());
        }
        let length = self.rng.usize(1..=self.longest).min(buffer.len());
        self.bytes.read(&mut buffer[..length])
    }
}
