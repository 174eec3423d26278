# The README's test command, the tests that need other compilers or more time, and the whole suite.
cargo test
cargo test --package judge -- --ignored --test-threads 3 # one of them is often asleep
cargo judge test
