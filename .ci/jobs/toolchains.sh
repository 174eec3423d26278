# The judge's tests of languages, warnings and `debug`, under the newest compilers and runtimes.
judge_tests() { cargo test --quiet --package judge --test judge -- --ignored "$@"; }
# Built first, so that Rust links them as usual.
cargo test --quiet --package judge --test judge --no-run

(
  export PATH="$tools/gcc/bin:$tools/runtimes/bin:$PATH"
  g++ --version | sed -n 1p
  javac -version && python3 --version && node --version && go version
  topics=(languages:: dialects:: warnings:: messages:: crashes:: memory:: lines:: narrow:: neighbour python)
  # Those that are skipped spend their time in tools that are the same as in the job `tests`.
  judge_tests "${topics[@]}" --skip mono --skip csharp --skip pascal --skip right_solutions_in_other
)

# Clang under the names of GCC, as on a Mac.
mkdir "$scratch/bin"
ln -s "$tools/clang/bin/clang" "$scratch/bin/gcc"
ln -s "$tools/clang/bin/clang++" "$scratch/bin/g++"
export PATH="$scratch/bin:$PATH"
g++ --version | sed -n 1p
judge_tests cpp
