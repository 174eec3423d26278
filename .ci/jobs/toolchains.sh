# The judge's tests of languages, warnings and `debug`, under the newest compilers and runtimes.
judge_tests() { cargo test --quiet --package judge --test cli -- --ignored "$@"; }
# Built first, so that Rust links them as usual.
cargo test --quiet --package judge --test cli --no-run

(
  export PATH="$tools/gcc/bin:$tools/runtimes/bin:$PATH"
  g++ --version | sed -n 1p
  javac -version && python3 --version && node --version && go version
  topics=(languages:: dialects:: warnings:: messages:: crashes:: memory:: lines:: narrow:: neighbour python)
  # The job `tests` runs these, and newer tools change little in them.
  skipped=(--skip csharp --skip mono --skip pascal --skip right_solutions_in_other --skip an_endless_recursion)
  judge_tests "${topics[@]}" "${skipped[@]}"
)

# Clang under the names of GCC, as on a Mac.
mkdir "$scratch/bin"
ln -s "$tools/clang/bin/clang" "$scratch/bin/gcc"
ln -s "$tools/clang/bin/clang++" "$scratch/bin/g++"
export PATH="$scratch/bin:$PATH"
g++ --version | sed -n 1p
judge_tests cpp --skip an_endless_recursion --skip extensions_of_gnu --skip a_strict_standard --skip debug_mode_of_cpp_never
