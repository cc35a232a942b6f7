#!/bin/sh
# Runs the cards in cards/paper and draws the figures of arXiv:1003.0986 (docs/paper.md).
# Usage: tools/paper.sh [PROGRAM [FOLDER]]. Started again, it goes on where it stopped.
set -eu

source_folder=$(cd "$(dirname "$0")/.." && pwd)
program=$(realpath "${1:-$source_folder/build/ewjets}")
folder=${2:-paper}
mkdir -p "$folder/results"
cd "$folder/results"

# run CARD [RESULT [OPTION]...]
run() {
    card=$1
    result=${2:-$1}
    shift $(($# < 2 ? $# : 2))
    echo "== $result" >&2
    "$program" run "$source_folder/cards/paper/$card.toml" -o "$result.json" --resume --quiet "$@"
}

# draw PREFIX FIGURE RESULT... [OPTION]...
draw() {
    prefix=$1
    figure=$2
    shift 2
    "$program" plot -o .. --prefix "$prefix-" --only "$figure" "$@"
}

run energy
draw energy sigma_had energy-*.json

run distributions
draw MZ-over-born overview distributions-MZ.json --over born
for energy in MZ 172 206 500; do
    draw "$energy" overview "distributions-$energy.json"
done
draw energies r3 distributions-*.json --panels beams.sqrt_s

run four-quark
draw four-quark one_minus_thrust four-quark-*.json --panels beams.sqrt_s --four-quark

for cut in s-fraction cos-theta photon-fraction photon-y; do
    run "cut-$cut"
done
draw cuts one_minus_thrust cut-s-fraction-*.json cut-cos-theta-*.json cut-photon-*.json --panels title --over born

for energy in MZ 133 206 500; do
    run cut-photon-fraction "photon-fraction-$energy" --set "beams.sqrt_s=$energy"
done
draw photon-fraction one_minus_thrust photon-fraction-*.json --panels beams.sqrt_s --over born

run broadening-edge
python3 "$source_folder/tools/paper_numbers.py" "$program" . >../numbers.md

for energy in z 206; do
    run "slicing-$energy-subtraction" "subtraction-$energy"
    for cut in soft collinear y-min; do
        run "slicing-$energy-$cut"
    done
done
draw slicing sigma_had slicing-z-*.json --only r3 --panels title --reference subtraction-z.json --over born
draw slicing one_minus_thrust slicing-206-*.json --panels title --reference subtraction-206.json --over born

echo "The figures and numbers.md are in $folder" >&2
