#!/usr/bin/env bash
# Each public header compiles alone as C11 and C++17, with no hidden padding, and wavetheory.h
# includes it. Each module includes only the layers below it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
generated=$1
flags=(-fsyntax-only -Wall -Wextra -Wpedantic -Wpadded -Werror "-I$root/include" "-I$generated")

for header in "$root"/include/wavetheory/*.h "$generated"/wavetheory/*.h; do
    line="#include <wavetheory/${header##*/}>"
    cc -x c -std=c11 "${flags[@]}" - <<<"$line"
    c++ -x c++ -std=c++17 "${flags[@]}" - <<<"$line"
    [[ $header == */wavetheory.h ]] || grep -qF "$line" "$root/include/wavetheory/wavetheory.h"
done

for rule in core:core 'linear:core|linear' 'third_order:core|linear|third_order' \
    'spectral:core|linear|spectral' 'wave:core|linear|third_order|spectral|wave' \
    'radiation:core|radiation'; do
    if grep -rn '^#include "' "$root/lib/${rule%:*}" | grep -vE "\"(${rule#*:})/"; then
        echo "That include runs against the layers."
        exit 1
    fi
done

# abidiff tells public types from private ones by the names of their files alone.
for header in "$root"/lib/*/*.h; do
    [ ! -e "$root/include/wavetheory/${header##*/}" ] || { echo "Rename $header." && exit 1; }
done
