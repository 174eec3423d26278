# The judge's tests of languages, warnings and `debug`, under the newest compilers and runtimes.
topics=(languages:: dialects:: warnings:: messages:: crashes:: memory:: lines:: narrow:: debugging:: beside::)
judge_tests() { cargo test --quiet --package judge --test judge -- --ignored "$@"; }
# Built first, so that Rust links them as usual.
cargo test --quiet --package judge --test judge --no-run

(
  export PATH="$tools/gcc/bin:$tools/runtimes/bin:$PATH"
  g++ --version | head -n 1
  javac -version && python3 --version && node --version && go version
  # The last two need no compiler at all, or only those that are the same in the job `tests`.
  judge_tests "${topics[@]}" neighbour python --skip every_family --skip mono
)

# Clang under the names of GCC, as on a Mac.
mkdir "$scratch/bin"
ln -s "$tools/clang/bin/clang" "$scratch/bin/gcc"
ln -s "$tools/clang/bin/clang++" "$scratch/bin/g++"
export PATH="$scratch/bin:$PATH"
g++ --version | head -n 1
judge_tests cpp
