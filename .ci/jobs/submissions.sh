# Each file of dist/ on Rust 1.63, with the portable code that other processors get, and on Windows.
# The textbook solutions on Rust 1.63 too.
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all
trap 'wineserver --wait' EXIT
for problem in $problems; do
  for file in "tests/solutions/$problem/textbook.rs" "dist/$problem.rs"; do
    for edition in 2018 2021; do
      $old_rustc -D warnings --edition $edition --emit=metadata --out-dir "$scratch" "$file"
    done
    # With no edition, as the judges that have this Rust build it.
    $old_rustc -O -D warnings "$file" -o "$scratch/old"
    cargo judge test "$problem" "$scratch/old" --tests "tests/samples/$problem"
  done
  cargo judge stress "$problem" "$scratch/old" --out "$scratch/failures"

  sed 's/target_arch = "x86_64"/target_arch = "sparc"/' "dist/$problem.rs" >"$scratch/portable.rs"
  # Every submission holds the reader, and so some code for x86-64 alone.
  if cmp --quiet "dist/$problem.rs" "$scratch/portable.rs"; then
    echo "dist/$problem.rs: found no code for x86-64 to switch off"
    exit 1
  fi
  cargo judge stress "$problem" "$scratch/portable.rs" --out "$scratch/failures"

  $old_rustc -O --target x86_64-pc-windows-gnu "dist/$problem.rs" -o "$scratch/windows.exe"
  for sample in "tests/samples/$problem"/*.in; do
    wine "$scratch/windows.exe" <"$sample" | diff - "${sample%.in}.out"
  done
done
