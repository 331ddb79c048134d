#!/bin/sh
# Each argument is NEED=PACKAGE[,PACKAGE]: a library or a command, and the Debian packages that bring it.
# Installs those that are missing, or says what to type.
set -eu
PATH="$PATH:/sbin:/usr/sbin"
missing=""
for need in "$@"; do
    if ! command -v "${need%%=*}" >/dev/null && ! ldconfig -p | grep -qF "${need%%=*} "; then
        missing="$missing $(echo "${need#*=}" | tr , ' ')"
    fi
done
[ -n "$missing" ] || exit 0

as_root=""
[ "$(id -u)" = 0 ] || as_root="sudo -n"
if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    $as_root apt-get update -qq
    # shellcheck disable=SC2086  # one word to a package
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
else
    echo "Some system packages are missing. Type this, then try again: sudo apt-get install$missing" >&2
    exit 2
fi
