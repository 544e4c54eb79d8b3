# shellcheck shell=bash
# What the shell tests share. CTest gives each a folder, and VIEWPOS, SOURCE, BUILD and SANITIZED.
set -euo pipefail
: "${VIEWPOS:?run this through ctest}"
trap 'echo "FAILED at line $LINENO: $BASH_COMMAND" >&2' ERR
rm -rf scratch && mkdir scratch && cd scratch

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect STATUS TEXT ARGUMENT...: runs viewpos, which must print TEXT. Leaves `said`.
expect() {
    local status=0
    said=$("$VIEWPOS" "${@:3}" 2>&1) || status=$?
    [[ $status == "$1" && $said == *"$2"* ]] ||
        fail "viewpos ${*:3}: wanted status $1 and '$2', got $status and: $said"
}

# json FILE KEY...: one value, by CMake's JSON parser. Null is empty, and true is ON.
json() {
    cat >json.cmake <<END
file(READ "$1" text)
string(JSON value GET "\${text}" ${*:2})
message("\${value}")
END
    cmake -P json.cmake 2>&1
}

# holds 'EXPRESSION': of numbers, as awk reads it.
holds() {
    awk "BEGIN { exit !($1) }" || fail "$1"
}

# await COMMAND...: until it succeeds, while the process `demo` lives. That writes to `errors`.
await() {
    local deadline=$((SECONDS + 90))
    until "$@" >/dev/null 2>&1; do
        if ((SECONDS > deadline)) || ! kill -0 "${demo:?}"; then
            fail "waited in vain for: $*; $(cat errors)"
        fi
        sleep 0.05
    done
}
