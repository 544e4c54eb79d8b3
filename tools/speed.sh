#!/usr/bin/env bash
# `./run speed [ROUNDS]`: times the released build and today's in turn, frame by frame, on the
# released hall.scene and on a million triangles. The gain is the median of the rounds' ratios.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
release=cb5b91e rounds=${1:-81}
old=$root/build-$release

if [[ ! -x $old/build/speed_worker ]]; then
    git -C "$root" cat-file -e $release || { echo "This needs $release: git fetch --unshallow" >&2 && exit 2; }
    echo "building $release in $old" >&2
    mkdir -p "$old" && git -C "$root" archive $release | tar -x -C "$old"
    cat >>"$old/CMakeLists.txt" <<'END'
add_executable(speed_worker ../tools/speed_worker.c)
target_compile_definitions(speed_worker PRIVATE RELEASED)
target_link_libraries(speed_worker PRIVATE viewpos_core)
END
    cmake -S "$old" -B "$old/build" -DBUILD_TESTING=OFF >/dev/null
fi
for folder in "$old/build" "$root/build"; do
    cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" --target speed_worker >/dev/null
done
cd "$old"

# Rolling ground, open underneath. From its middle, 43.6 degrees across take in a tenth of it.
[[ -f million.obj ]] || awk 'BEGIN {
    n = 708
    for (z = 0; z <= n; z++) for (x = 0; x <= n; x++) print "v", x, 4 * sin(x / 17) * cos(z / 23), z
    for (z = 0; z < n; z++) for (x = 1; x <= n; x++) {
        a = z * (n + 1) + x
        print "f", a, a + n + 1, a + 1 "\nf", a + 1, a + n + 1, a + n + 2
    }
}' >million.tmp
[[ -f million.obj ]] || mv million.tmp million.obj

median() { sort -g | awk '{ v[NR] = $1 } END { print v[int((NR + 1) / 2)] }'; }

# row NAME TARGET OLD NEW GAIN
row() {
    awk -v name="$1" -v target="$2" -v old="$3" -v new="$4" -v gain="$5" 'BEGIN {
        printf "%-22s %9.2f %9.2f %6.2fx  %sx: %s\n", name, old, new, gain, target,
            (sprintf("%.2f", gain) + 0 >= target ? "met" : "MISSED") }'
}

# measure NAME TARGET WORK OPTION...: leaves the two peaks in `before` and `after`.
measure() {
    rm -f {old,new}.{in,out} && mkfifo {old,new}.{in,out}
    build/speed_worker "${@:3}" <old.in >old.out &
    "$root/build/speed_worker" "${@:3}" <new.in >new.out &
    exec 3>old.in 4<old.out 5>new.in 6<new.out
    for ((round = -2; round < rounds; round++)); do # the first two warm up
        echo >&3 && read -r before <&4
        echo >&5 && read -r after <&6
        ((round < 0)) || echo "$before $after"
    done >times.txt
    exec 3>&- 5>&-
    read -r before <&4 && read -r after <&6 && wait
    row "$1" "$2" "$(cut -d ' ' -f 1 times.txt | median)" "$(cut -d ' ' -f 2 times.txt | median)" \
        "$(awk '{ print $1 / $2 }' times.txt | median)"
}

plain=(--no-ao --no-shadows --no-smoothing)
printf '%-22s %9s %9s %7s  %s\n' "ms" $release today gain target
measure frame-32 1.4 frame assets/hall.scene "${plain[@]}"
measure frame-1024 1.3 frame assets/hall.scene "${plain[@]}" --lights 1024
measure frame-full 1.3 frame assets/hall.scene
row "  its peak memory, MB" 1 "$before" "$after" "$(awk "BEGIN { print $before / $after }")"
measure reconstruct 1 reconstruct assets/hall.scene
measure unproject-cpu 1 unproject assets/hall.scene
measure "a million triangles" 3 frame million.obj "${plain[@]}" --eye 354,12,354 --target 354,0,254 \
    --fov 25.4 --near 1 --far 1000
