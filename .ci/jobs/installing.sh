# Installing from git and from packages.
git clone --quiet . "$scratch/clone"
(cd "$scratch/clone" && cargo package --quiet --workspace --exclude 'judge*' --exclude jury --target-dir "$scratch/target")
cd "$scratch"
for crate in target/package/*.crate; do tar -xf "$crate"; done
cargo install --quiet --root from-git --git "file://$scratch/clone" metropolis
cargo install --quiet --root from-packages --path metropolis-[0-9]*/ \
  --config "patch.crates-io.common-io.path='$(echo "$scratch"/common-io-[0-9]*)'" \
  --config "patch.crates-io.common-io-bundler.path='$(echo "$scratch"/common-io-bundler-[0-9]*)'"
for root in from-git from-packages; do
  "$root/bin/metropolis" clone/tests/samples/metropolis/2.in | diff - clone/tests/samples/metropolis/2.out
done

# The judge from its path, from git, and as `cargo judge`: one cache serves all three.
export XDG_CACHE_HOME="$scratch/cache" CARGO_TARGET_DIR="$scratch/target"
# It is built three times and has little to do, so it is not optimised. The clone finds this file too.
mkdir .cargo
printf 'profile.dev.package.%s.opt-level = 0\n' judge jury >.cargo/config.toml
cached() { stat -c '%n %y' "$XDG_CACHE_HOME"/shortest-paths-judge/tests/lift/*; }
cargo install --quiet --locked --debug --config .cargo/config.toml --root by-path --path clone/tests
cargo install --quiet --locked --debug --config .cargo/config.toml --root by-git --git "file://$scratch/clone" judge
(cd clone && cargo judge test lift >/dev/null)
before=$(cached)
mv clone moved
for root in by-path by-git; do
  test "$(ls $root/bin)" = judge
  $root/bin/judge test lift | tail -n 1
  $root/bin/judge bench yamshchiki --runs 1
done
test "$(cached)" = "$before"

# In the workspace it tests the dist/ of the moment, and a changed generator meets no stale test.
mv moved clone
cd clone
sed -i 's/"100 1000 0 0 0 0/"101 1000 0 0 0 0/' tests/jury/src/problems/lift/families.rs
echo 'fn main() { println!("7") }' >dist/lift.rs
touch -d 2000-01-01 dist/lift.rs
cargo judge test lift >report || true
grep -q '^WA  sample-2' report
grep -aq '^101 1000' "$XDG_CACHE_HOME/shortest-paths-judge/tests/lift/no_lifts"
