#!/bin/sh
# schemas_test.sh CPLANAR: the corpus and what the solver writes fit the schemas; faulty files do not.
set -eu
cplanar=$1
schemas=$(cd "$(dirname "$0")" && pwd)
corpus=$schemas/../corpus
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# Debian's validator comes before that of any Python environment.
PATH=/usr/bin:$PATH

# validate KIND FILE...
validate() {
  schema=$schemas/$1.schema.json
  shift
  for file in "$@"; do
    set -- "$@" --instance "$file"
    shift
  done
  jsonschema "$@" "$schema"
}

# refuses KIND: every line of standard input breaks the schema.
refuses() {
  split -l 1 - "bad-$1-"
  for bad in "bad-$1-"*; do
    if validate "$1" "$bad" 2>/dev/null; then
      echo "The $1 schema accepts $(cat "$bad")"
      exit 1
    fi
  done
}

find "$corpus" -name files -prune -o \( -name '*.yaml' -o -name '*.json' \) -exec yq -c . {} + >documents
jq -c 'select(has("verdict"))' documents | split -l 1 -a 4 - certificate-
jq -c 'select(has("deleted"))' documents | split -l 1 -a 4 - repair-
jq -c 'select(has("routes"))' documents | split -l 1 -a 4 - planarization-
jq -c 'select(has("verdict") or has("parts") | not)' documents | split -l 1 -a 4 - instance-
jq -c .instance "$corpus"/cases/*.jsonl | awk 'NR % 20 == 0' | split -l 1 -a 4 - instance-case-

for example in "$corpus"/examples/*.yaml; do
  name=$(basename "$example" .yaml)
  "$cplanar" convert "$example" -o "instance-$name.json"
  "$cplanar" solve "$example" -o "certificate-$name.json" >/dev/null || [ $? -eq 1 ]
  "$cplanar" solve "$example" -o "certificate-$name-any.json" --embedding any >/dev/null ||
    [ $? -eq 1 ]
  "$cplanar" repair "$example" -o "repair-$name.json" >/dev/null
  "$cplanar" planarize "$example" --effort 0 -o "planarization-$name.json" >/dev/null
done
validate instance instance-*
validate certificate certificate-*
validate repair repair-*
validate planarization planarization-*

refuses instance <<'END'
{"rotation": {}, "cluster": {}}
{"rotation": {}, "edges": []}
{"edges": [["a", "b", "c"]]}
{"edges": [], "clusters": {"mu": {"members": []}}}
END
refuses certificate <<'END'
{"format": "cplanar-certificate/1", "verdict": "c-planar", "rotation": {}}
{"format": "cplanar-certificate/1", "verdict": "c-planar", "rotation": {}, "saturating_edges": [], "note": 1}
{"format": "cplanar-certificate/1", "verdict": "not-c-planar", "scope": "any-embedding", "reason": "rotation-not-planar"}
END
for change in 'del(.parts)' '.deleted = [["a"]]' '.inequalities[0].side = []' \
  '.parts[0].tree[0].branch = ["a"]' '.parts[0].unit = 0'; do
  jq -c "$change" repair-hole.json
done | refuses repair
for change in 'del(.routes)' '.routes[0].through = []' '.crossings[0].edges = []'; do
  jq -c "$change" planarization-k5.json
done | refuses planarization
