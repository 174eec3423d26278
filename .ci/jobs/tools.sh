# Installs what the other jobs need.
packages=(
  gcc g++ fp-compiler default-jdk-headless golang-go pypy3 nodejs
  mono-mcs libmono-system-numerics4.0-cil
  rustc libstd-rust-dev-windows gcc-mingw-w64-x86-64 wine wine64
  graphviz python3-venv libxml2-utils unzip
)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi
# Debian's Kotlin is too old. Rust 1.85 is the oldest that builds the judge.
for tool in kotlin dotnet-sdk rust=1.85; do
  prefix="$tools/${tool%=*}"
  [ -d "$prefix/bin" ] || micromamba create --quiet --yes --prefix "$prefix" --channel conda-forge "$tool"
done
cargo fmt --version || rustup component add rustfmt
cargo clippy --version || rustup component add clippy
$old_rustc --version | grep -F ' 1.63.'
