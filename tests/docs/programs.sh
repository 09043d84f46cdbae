#!/usr/bin/env bash
# Compiles and runs every C block of the README and the manual, with the README's own compile line.
set -euo pipefail
source_dir=$1
export PKG_CONFIG_PATH=$2${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
LD_LIBRARY_PATH=$(pkg-config --variable=libdir wavetheory)
export LD_LIBRARY_PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

compile_line=$(grep -m1 '^cc .*pkg-config' "$source_dir/README.md")
awk '/^```c$/ { file = "block" ++count ".c"; next } /^```/ { file = "" } file { print > file }' \
    "$source_dir/README.md" "$source_dir"/doc/*.md
for block in block*.c; do
    cp "$block" sea.c
    bash -c "$compile_line -std=c11 -Wall -Wextra -Werror -lm"
    ./sea >output
    if [ ! -s output ] || grep -qiwE 'nan|inf' output; then
        cat "$block" output
        exit 1
    fi
done
