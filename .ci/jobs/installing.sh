# Installing from git and from packages.
git clone --quiet . "$scratch/clone"
(cd "$scratch/clone" && cargo package --quiet --workspace --exclude 'judge*' --target-dir "$scratch/target")
cd "$scratch"
for crate in target/package/*.crate; do tar -xf "$crate"; done
cargo install --quiet --root from-git --git "file://$scratch/clone" metropolis
cargo install --quiet --root from-packages --path metropolis-[0-9]*/ \
  --config "patch.crates-io.common-io.path='$(echo "$scratch"/common-io-[0-9]*)'" \
  --config "patch.crates-io.common-io-bundler.path='$(echo "$scratch"/common-io-bundler-[0-9]*)'"
for root in from-git from-packages; do
  "$root/bin/metropolis" clone/tests/samples/metropolis/2.in | diff - clone/tests/samples/metropolis/2.out
done

# The judge, away from the repository and from Cargo.
cargo install --quiet --debug --root judge --path clone/tests
mv clone moved
XDG_CACHE_HOME="$scratch/cache" judge/bin/judge test lift moved/tests/solutions/lift/textbook.cpp
test "$(ls judge/bin)" = judge
