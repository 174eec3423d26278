# The README's test command, the tests that need other compilers or more time, and the whole suite.
cargo test
cargo test --package judge -- --ignored
cargo judge test
