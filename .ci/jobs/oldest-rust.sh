# The README's test command, on the oldest Rust that it promises.
export PATH="$tools/rust/bin:$PATH" CARGO_TARGET_DIR="$scratch/target"
rustc --version | grep -F ' 1.85.'
# The judge is built for this one run, so it is optimised less.
cargo test --quiet --locked --config profile.dev.package.judge.opt-level=1
