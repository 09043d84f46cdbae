#!/usr/bin/env bash
# Draws the manual's pictures, each with its example's defaults.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p pictures
for name in sea fit breakwater radiate buoy; do
    ../examples/run "$name" --output "$work" >/dev/null
    cp "$work/$name.png" pictures
done
