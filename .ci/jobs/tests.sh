# The README's test command, the tests that need other compilers or more time, and the whole suite.
cargo test
cargo test --package judge -- --ignored
XDG_CACHE_HOME="$PWD/target/tmp" cargo judge test # where the tests have left the suite
