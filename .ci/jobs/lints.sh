# Format and lints. Then dist/ must have been current, and a second build must do nothing.
cp -r dist "$scratch/committed"
cargo fmt --check
lone_files=(tests/solutions/*/*.rs tests/cli/sandbox/probe.rs)
rustfmt --check --edition 2021 "${lone_files[@]}"
cargo clippy --locked --workspace --all-targets -- -D warnings
for file in "${lone_files[@]}"; do
  clippy-driver -D warnings --edition 2021 --emit=metadata --out-dir "$scratch" "$file"
done
mapfile -t python_files < <(git ls-files '*.py')
"$tools/linters/bin/ruff" check --no-cache --config .ci/ruff.toml "${python_files[@]}"
"$tools/linters/bin/ruff" format --no-cache --config .ci/ruff.toml --check "${python_files[@]}"
for file in "${python_files[@]}"; do # one at a time, since the textbooks share a name
  "$tools/linters/bin/mypy" --strict --cache-dir "$scratch/mypy" "$file"
done
python3 .ci/circles.py
cargo check --locked --workspace

cargo build --locked
diff -ru "$scratch/committed" dist
if cargo build 2>&1 | grep Compiling; then exit 1; fi
