# The README's test command, and the judge's whole suite.
cargo test
cargo judge test
