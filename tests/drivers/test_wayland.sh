#!/usr/bin/env bash
# The window under weston, with no X server.
# shellcheck source=../support/expect.sh
source "$(dirname "$0")/../support/expect.sh"

unset DISPLAY
XDG_RUNTIME_DIR=$(mktemp -d) # a socket's path must be short
export XDG_RUNTIME_DIR WAYLAND_DISPLAY=viewpos
weston --backend=headless-backend.so --use-pixman --socket=viewpos --idle-time=0 >errors 2>&1 &
compositor=$! demo=$!
trap 'kill $demo $compositor 2>/dev/null || true; rm -rf "$XDG_RUNTIME_DIR"' EXIT
await test -S "$XDG_RUNTIME_DIR/viewpos"

if ! grep -qa Wayland "$(ldd "$VIEWPOS" | awk '/libglfw/ { print $3 }')"; then
    expect 3 "install libglfw3-wayland" --size 320x200
fi

# The protocol's own log shows frames being handed over.
glfw=$(dirname "$(find "$BUILD/glfw-wayland" -name libglfw.so.3)")
LD_LIBRARY_PATH=$glfw WAYLAND_DEBUG=client "$VIEWPOS" --size 320x200 2>errors &
demo=$!
has_frames() { (($(grep -c 'wl_surface@[0-9]*\.attach(wl_buffer' errors) >= 20)); }
await has_frames
grep -q 'set_title("viewpos - stable - lit")' errors
grep -q 'create_buffer(.*, 320, 200, ' errors
