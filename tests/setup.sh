# shellcheck shell=bash
# Sourced by tests/run, examples/run and .ci/run: installs what is missing, and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${WAVETHEORY_BUILD:-$root/build}

# A need is PROBE=PACKAGE. The probe is a command, "pc:" and a pkg-config name, or "deb:" for a
# package that only dpkg can vouch for.
library_needs=("${CC:-cc}=build-essential" meson=meson ninja=ninja-build pkg-config=pkg-config
    pc:openblas=libopenblas-dev pc:gsl=libgsl-dev pc:zlib=zlib1g-dev)

# shellcheck disable=SC2034  # for the scripts that source this one
sanitizer_options=("-Db_sanitize=address,undefined" -Db_lundef=false -Doptimization=1)

is_present() {
    case $1 in
    pc:*) pkg-config --exists "${1#pc:}" 2>/dev/null ;;
    deb:) dpkg-query -W -f '${Status}' "$2" 2>/dev/null | grep -q 'ok installed' ;;
    *) command -v "${1%% *}" >/dev/null ;;
    esac
}

# Installs the library's needs and any that are given.
install_missing() {
    local need missing=() as_root=()
    for need in "${library_needs[@]}" "$@"; do
        is_present "${need%=*}" "${need##*=}" || missing+=("${need##*=}")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-env}" >/dev/null; then
        echo "Please install these packages (Debian's names) and run this again: ${missing[*]}" >&2
        exit 1
    fi
    echo "Installing the missing packages with apt-get: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || { echo "$output" >&2 && return 1; }
}

# Configures the build folder, with any meson options given.
configure() {
    if [ ! -f "$build/build.ninja" ]; then
        quietly meson setup "$build" "$root" "$@"
    elif [ $# -gt 0 ]; then
        quietly meson configure "$build" "$@"
    fi
}
