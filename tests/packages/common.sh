# Shared by the tests of the packages, each of which works in a new folder outside the checkout.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
build=$checkout/${BUILD:-build}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# The Born cross section at the Z pole is 38.2845(15) nb in the table tab:sighad of arXiv:1003.0986.
run_a_card() {
    "$1" init -o card.toml --set run.precision=2e-2
    "$1" run card.toml -o result.json --quiet
    "$1" table result.json --total --csv | awk -F, '
        NR == 1 { for (i = 1; i <= NF; ++i) column[$i] = i }
        NR == 2 { born = $column["born"]; error = $column["born_err"] }
        END { print "born =", born, "+-", error, "nb"; exit !((born - 38.2845)^2 < 25 * (error^2 + 0.0015^2)) }'
}
