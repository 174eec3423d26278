# The README's test command, the tests that need other compilers or more time, and the whole suite.
cargo test

# Debian's own Python. A version manager's shim would take longer than most of the runs.
mkdir "$scratch/bin"
ln -s /usr/bin/python3 "$scratch/bin"
# Three at a time, since one is often asleep. The job `toolchains` runs those that are skipped.
PATH="$scratch/bin:$PATH" cargo test --package judge -- --ignored --test-threads 3 --skip languages::each_language
cargo judge test
