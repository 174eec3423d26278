# No family changes by accident. One that is new, or is meant to change, needs its line in the list.
# Cargo would take longer than most families do, so the judge is called directly.
cargo build --quiet --package judge
for problem in $problems; do
  for family in $(target/debug/judge gen "$problem" | cut -d ' ' -f 1); do
    echo "$problem $family $(target/debug/judge gen "$problem" "$family" --seed 7 | cksum)"
  done
done | diff tests/family-checksums.txt -
