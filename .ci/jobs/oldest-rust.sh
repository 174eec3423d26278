# The README's test command, on the oldest Rust that it promises.
export PATH="$tools/rust/bin:$PATH" CARGO_TARGET_DIR="$scratch/target"
rustc --version | grep -F ' 1.85.'
cargo test --quiet --locked
