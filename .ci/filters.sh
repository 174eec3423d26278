# Runs those ignored tests of the judge that the filters pick, or all if there is none, without those
# that a `--skip FILTER` picks. A filter of either kind that picks no test is an error.
ignored_tests() {
  local run=(cargo test --quiet --package judge --test cli -- --ignored)
  local all picked names word previous=
  all=$("${run[@]}" --list)
  picked=$("${run[@]}" --list "$@")
  for word in "$@"; do
    names=$picked
    if [ "$previous" = --skip ]; then
      names=$all
    fi
    if [[ $word != --* && $names != *"$word"* ]]; then
      echo "the filter $word matches no ignored test" >&2
      return 1
    fi
    previous=$word
  done
  "${run[@]}" "$@"
}
