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
fi &
debian=$! # It goes on beside the installs from conda-forge.
from_conda_forge() {
  local prefix="$tools/$1"
  shift
  [ -d "$prefix/conda-meta" ] || micromamba create --quiet --yes --prefix "$prefix" --channel conda-forge "$@"
}
from_conda_forge kotlin kotlin # Debian's is too old
from_conda_forge dotnet-sdk dotnet-sdk
from_conda_forge rust rust=1.85 # the oldest that builds the judge
# The newest that there are. docs/languages.md lists them.
from_conda_forge gcc gcc=16 gxx=16
from_conda_forge clang clang=23 clangxx=23 compiler-rt=23
from_conda_forge runtimes openjdk=25 python=3.15 nodejs=26 go-nocgo=1.26
# Those of Ubuntu 24.04, the library of a Mac, and a JDK that is too old.
from_conda_forge ubuntu gcc=13 gxx=13 python=3.12
from_conda_forge libcxx libcxx-devel=22
from_conda_forge old-jdk openjdk=8
wait $debian
[ -d "$tools/linters/bin" ] || /usr/bin/python3 -m venv "$tools/linters"
"$tools/linters/bin/pip" install --quiet mypy==2.5.0 ruff==0.17.8
cargo fmt --version || rustup component add rustfmt
cargo clippy --version || rustup component add clippy
$old_rustc --version | grep -F ' 1.63.'
