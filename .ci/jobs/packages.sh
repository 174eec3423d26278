# The exports, through other people's tools: problemtools for Kattis, and xmllint for ejudge.
/usr/bin/python3 -m venv "$scratch/problemtools"
"$scratch/problemtools/bin/pip" install --quiet problemtools==1.20260907
for problem in $problems; do
  cargo judge export "$problem" "$scratch/$problem.zip" --layout kattis >/dev/null
  unzip -q "$scratch/$problem.zip" -d "$scratch/$problem"
  "$scratch/problemtools/bin/verifyproblem" "$scratch/$problem" -p config validators graders data submissions
  rm -r "${scratch:?}/$problem" "$scratch/$problem.zip"
done
cargo test --quiet --package judge --lib -- --ignored well_formed_xml | grep -F ' 1 passed'
