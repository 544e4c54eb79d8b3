#!/usr/bin/env bash
# Whatever stops a write, the old output stays whole and nothing is left beside it.
# shellcheck source=../support/expect.sh
source "$(dirname "$0")/../support/expect.sh"

mkdir out
frame=(render slopes --size 200x150 --view normal)
"$VIEWPOS" "${frame[@]}" -o out/a.png --dump out/dump
cp -r out before

# A file size limit fails a write as a full disk does. The dump's first array fits, so this shows
# that its files are replaced together or not at all.
export MESA_SHADER_CACHE_DISABLE=true
(ulimit -f 1 && expect 3 "out/a.png: cannot write it" "${frame[@]}" --fov 30 -o out/a.png)
(ulimit -f 200 && expect 3 "cannot write it" "${frame[@]}" --fov 30 --dump out/dump -o out/a.png)
(ulimit -f 200 && expect 3 "cannot write it" "${frame[@]}" --dump out/new)
expect 3 "No such file" "${frame[@]}" -o out/missing/a.png
expect 3 "Is a directory" "${frame[@]}" -o out
expect 3 "No space" "${frame[@]}" -o /dev/full
expect 2 "would replace the input" unproject out/dump/depth.npy -o out/dump/depth.npy
diff -r before out

# Killed as soon as it has a file open in the folder.
"$VIEWPOS" render slopes --size 3000x2000 --view normal -o out/a.png &
until readlink /proc/$!/fd/* 2>/dev/null | grep -F "$PWD/out/" >/dev/null; do
    kill -0 $! || fail "it finished before it could be killed"
done
kill -KILL $!
wait $! 2>/dev/null || true
diff -r -x '.viewpos-*' before out

# Pipes are written directly, links are followed, and permissions are kept.
"$VIEWPOS" "${frame[@]}" -o - | cmp - out/a.png
mkfifo pipe
cmp pipe out/a.png &
"$VIEWPOS" "${frame[@]}" -o pipe
wait $!
echo old >target.png && chmod 600 target.png && ln -s target.png link.png
"$VIEWPOS" "${frame[@]}" -o link.png
[[ -p pipe && -L link.png && $(stat -c %a target.png) == 600 ]]
cmp target.png out/a.png
