# The textbook solutions, Graphviz, and oj on an export with our checker.
for problem in $problems; do
  cargo judge stress "$problem" "tests/solutions/$problem/textbook.cpp" --out "$scratch/failures"
  for sample in "tests/samples/$problem"/*.in; do
    cargo judge explain "$problem" "$sample" --dot | dot -Tsvg >/dev/null
  done
done

/usr/bin/python3 -m venv "$scratch/venv"
"$scratch/venv/bin/pip" install --quiet online-judge-tools==11.5.1 setuptools
cargo judge export yamshchiki "$scratch/suite" >/dev/null
# oj asks the network for its newest version unless its cache is fresh.
mkdir -p "$scratch/cache/online-judge-tools"
fresh="{\"time\": $(date +%s), \"version\": \"0.0.0\"}"
echo "{\"online-judge-tools\": $fresh, \"online-judge-api-client\": $fresh}" >"$scratch/cache/online-judge-tools/pypi.json"
oj_test() {
  XDG_CACHE_HOME="$scratch/cache" "$scratch/venv/bin/oj" test --directory "$scratch/suite" \
    --judge-command "target/debug/judge check yamshchiki" --command "$1" 2>&1 | tail -n 1
}
cargo build --quiet --package yamshchiki
oj_test target/debug/yamshchiki
if oj_test "echo 0 1" >/dev/null; then exit 1; fi # a wrong solution must fail
