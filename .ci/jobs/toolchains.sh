# The judge's tests of languages, warnings and `debug`, under other compilers and runtimes than Debian's.
source .ci/filters.sh
# Built first, so that Rust links them as usual.
cargo test --quiet --package judge --test cli --no-run

# The newest.
(
  export PATH="$tools/gcc/bin:$tools/runtimes/bin:$PATH"
  g++ --version | sed -n 1p
  javac -version
  python3 --version
  node --version
  go version
  topics=(languages:: dialects:: warnings:: messages:: crashes:: memory:: lines:: narrow:: neighbour python)
  topics+=(through_a_shim with_no_option the_checked_build_takes a_pragma_before)
  # The job `tests` runs these, and newer tools change little in them.
  skipped=(--skip csharp --skip mono --skip pascal --skip pypy)
  skipped+=(--skip right_solutions_in_other --skip an_endless_recursion --skip a_brace_too_many)
  skipped+=(--skip editions_of_rust --skip only_the_line_of_a_wrong --skip a_failed_test_is_no_narrow)
  ignored_tests "${topics[@]}" "${skipped[@]}" --skip the_installed_jdk
)

# Those of Ubuntu 24.04.
(
  export PATH="$tools/ubuntu/bin:$PATH"
  g++ --version | grep -F ' 13.'
  python3 --version | grep -F ' 3.12.'
  ignored_tests the_pragma a_pragma_before toolchains::python::
)

# A JDK that is too old.
(
  export PATH="$tools/old-jdk/bin:$PATH"
  javac -version 2>&1 | grep -F ' 1.8.'
  ignored_tests the_installed_jdk
)

# Clang under the names of GCC, as on a Mac.
mkdir "$scratch/bin"
ln -s "$tools/clang/bin/clang" "$scratch/bin/gcc"
ln -s "$tools/clang/bin/clang++" "$scratch/bin/g++"
export PATH="$scratch/bin:$PATH"
g++ --version | grep -F clang
ignored_tests cpp --skip toolchains:: \
  --skip an_endless_recursion --skip extensions_of_gnu --skip a_strict_standard --skip debug_mode_of_cpp_never

# The same with the library of a Mac.
rm "$scratch/bin/g++"
cat >"$scratch/bin/g++" <<END
#!/bin/sh
exec "$tools/clang/bin/clang++" -Qunused-arguments -stdlib=libc++ -nostdinc++ \\
  -isystem "$tools/libcxx/include/c++/v1" -L "$tools/libcxx/lib" -Wl,-rpath,"$tools/libcxx/lib" "\$@"
END
chmod +x "$scratch/bin/g++"
echo '#include <version>' | g++ -x c++ -E -dM - | grep -w 'define _LIBCPP_VERSION'
ignored_tests bits_stdcxx the_checked_build_takes gnus_own_cpp
