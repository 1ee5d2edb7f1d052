#!/bin/sh
# sysroot.sh ARCHITECTURE FOLDER    unpack Debian's GMP, FLINT, Arb and CUnit for another processor
# apt works on lists of its own in FOLDER, so the machine's packages stay as they are.
set -eu
mkdir -p "$2/apt/lists/partial" "$2/apt/archives/partial"
architecture=$1 folder=$(cd "$2" && pwd)

apt_get() {
    apt-get -qq -o APT::Architecture="$architecture" -o APT::Architectures="$architecture" \
        -o Dir::State::lists="$folder/apt/lists" -o Dir::State::status=/dev/null \
        -o Dir::Cache="$folder/apt" -o Acquire::Languages=none -o Debug::NoLocking=1 "$@"
}
download() { apt_get install --download-only --no-install-recommends "$@"; }

# One source without this architecture is no reason to stop; a missing package is.
apt_get update || true
download libflint-dev libcunit1-dev libgomp1
ls "$folder"/apt/archives/libflint-dev_3* >/dev/null 2>&1 || download libflint-arb-dev
for package in "$folder"/apt/archives/*.deb; do dpkg-deb -x "$package" "$folder"; done
rm -r "$folder/apt"
touch "$folder/unpacked"
