#!/bin/sh
# Starts Ball Midpoint from an unpacked archive. Ubuntu 24.04 refuses Chromium's sandbox to any program
# that was not installed with an AppArmor profile, as the deb is.
here=$(dirname "$(readlink -f "$0")")
if ! [ -u "$here/chrome-sandbox" ] && ! unshare -Ur true 2>/dev/null; then
  echo "This system refuses Chromium's sandbox, so it is off. The deb keeps it." >&2
  set -- --no-sandbox "$@"
fi
exec "$here/ballmidpoint-desktop" "$@"
