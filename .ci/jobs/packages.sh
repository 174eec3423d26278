# The exports, through other people's tools: problemtools for Kattis, and xmllint for ejudge.
/usr/bin/python3 -m venv "$scratch/problemtools"
"$scratch/problemtools/bin/pip" install --quiet problemtools==1.20260907
for problem in $problems; do
  if [ "$problem" = metropolis ]; then # too large to be worth packing
    cargo judge export "$problem" "$scratch/$problem" --layout kattis >/dev/null
  else
    cargo judge export "$problem" "$scratch/$problem.zip" --layout kattis >/dev/null
    unzip -q "$scratch/$problem.zip" -d "$scratch/$problem"
  fi
  "$scratch/problemtools/bin/verifyproblem" "$scratch/$problem" -p config validators graders data submissions
  rm -r "${scratch:?}/$problem"
done
cargo test --quiet --package judge --lib -- --ignored well_formed_xml | grep -F ' 1 passed'
