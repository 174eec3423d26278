# The README's test command, the tests that need other compilers or more time, and the whole suite.
source .ci/filters.sh
cargo test

# Debian's own Python. A version manager's shim would slow every build down.
mkdir "$scratch/bin"
ln -s /usr/bin/python3 "$scratch/bin"
# The job `toolchains` runs these. They are slow, or tell nothing on Debian's own tools.
skipped=(--skip languages::each_language --skip an_endless_search --skip in_a_template --skip extensions_of_gnu)
skipped+=(--skip bits_stdcxx_is_there --skip pragma --skip the_installed_jdk)
# Three at a time, since one is often asleep.
PATH="$scratch/bin:$PATH" ignored_tests --test-threads=3 "${skipped[@]}"
cargo judge test
