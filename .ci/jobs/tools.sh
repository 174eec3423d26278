# Installs what the other jobs need.
packages=(rustc gcc g++ graphviz python3-venv libstd-rust-dev-windows gcc-mingw-w64-x86-64 wine wine64)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi
cargo fmt --version || rustup component add rustfmt
cargo clippy --version || rustup component add clippy
$old_rustc --version | grep -F ' 1.63.'
