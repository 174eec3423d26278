# The README's test command, the tests that need other compilers or more time, and the whole suite.
cargo test

# Debian's own Python. A version manager's shim would take longer than most of the runs.
mkdir "$scratch/bin"
ln -s /usr/bin/python3 "$scratch/bin"
# These are slow, and the job `toolchains` runs them.
skipped=(--skip languages::each_language --skip an_endless_search --skip in_a_template --skip extensions_of_gnu)
# Three at a time, since one is often asleep.
PATH="$scratch/bin:$PATH" cargo test --package judge -- --ignored --test-threads 3 "${skipped[@]}"
cargo judge test
