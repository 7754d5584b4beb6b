#!/usr/bin/env bash
# window.sh BUILD: frame times of the bare loop and of each tab, on the current display.
set -euo pipefail
"$1/tests/bench/bare-loop"
for tab in draw step compare timing; do
    "$1/ellipse-lab" --tab $tab --window 1280x720 --no-vsync --frames 600 --record "$1/$tab.csv"
    printf '%-8s' $tab
    "$1/ellipse-lab" stats "$1/$tab.csv" | awk '/^p(50|99)/ { printf " %s %s", $1, $2 } END { print "" }'
done
