# A released family gives the same input for the same seed. A new family adds a line to the list.
for problem in $problems; do
  for family in $(cargo judge gen "$problem" | cut -d ' ' -f 1); do
    echo "$problem $family $(cargo judge gen "$problem" "$family" --seed 7 | cksum)"
  done
done | diff tests/family-checksums.txt -
