#!/usr/bin/env bash
# Draws every PNG in docs/pictures. `./run pictures` builds the program and passes it here.
set -euo pipefail
viewpos=$1
cd "$(dirname "$0")/pictures"

draw() { "$viewpos" render -o "$1.png" --size "${@:2}"; }

draw stages 1280x720 --view stages --normals smooth
draw hall 960x540 --normals smooth
draw tour 1280x720 --tour 2
draw rounding 800x450 --view compare
draw compare 800x450 --view compare --frustum -0.07,0.13,-0.05,0.0625
draw frustum 640x400 --view frustum --near 4 --far 40
draw frustum-ndc 640x400 --view frustum --near 4 --far 40 --morph 1
draw faraway 560x315 faraway
draw faraway-shaken 560x315 faraway --world view-projection
draw zfight 560x315 zfight
draw zfight-reversed 560x315 zfight --reversed-z --depth-format 32f
draw lights 560x315 --lights 1024
draw lights-count 560x315 --lights 1024 --view lights
"$viewpos" precision -o precision.png >/dev/null

dump=$(mktemp -d)
trap 'rm -r "$dump"' EXIT
"$viewpos" render slopes --size 560x315 --dump "$dump"
"$viewpos" render "$dump" -o relit.png
"$viewpos" render "$dump" --view frustum -o points.png

# The gallery's headings are the mistakes. Half a pixel shows only in the error view.
draw mistake-none 400x225
sed -n 's/^## //p' ../mistakes.md | while read -r id; do
    view=lit
    [[ $id != half-pixel && $id != msaa-sample ]] || view=error
    draw "mistake-$id" 400x225 --mistake "$id" --view $view
done
