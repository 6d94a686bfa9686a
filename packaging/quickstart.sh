#!/usr/bin/env bash
# Installs what is missing on Debian, builds Covaria, and opens it or tests it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
preset=${COVARIA_PRESET:-release}

usage() {
    cat >&2 <<'END'
Usage: quickstart.sh run [FILE]        opens the window, on an example if no file is given
       quickstart.sh test [CMAKE...]   runs the tests; needs no display
       quickstart.sh package           makes the .deb, in build/release
       quickstart.sh install SECTION   installs one section of debian-packages.txt
END
    exit 2
}

# The packages of those sections that are not installed, and that this release of Debian has.
missing_in() {
    local package mark
    awk -v wanted=" $* " '/^\[/ { on = index(wanted, " " substr($1, 2, length($1) - 2) " ") }
                          on && /^[a-z]/' "$root/packaging/debian-packages.txt" |
        while read -r package mark; do
            if [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) != installed ]] &&
                [[ -z $mark || $(LC_ALL=C apt-cache policy "$package") == *"Candidate: "[0-9]* ]]; then
                echo "$package"
            fi
        done
}

install_missing() {
    if [[ -n ${CONDA_PREFIX:-} && -x $CONDA_PREFIX/bin/qmake6 ]]; then
        return # packaging/environment.yml has brought everything.
    fi
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian: use packaging/environment.yml, as docs/installing.md says." >&2
        return
    fi
    local missing as_root=(env DEBIAN_FRONTEND=noninteractive)
    if [[ -n $(missing_in "$@") ]]; then
        ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
        "${as_root[@]}" apt-get update -qq
        mapfile -t missing < <(missing_in "$@")
        echo "Installing: ${missing[*]}"
        "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
    fi
}

build() {
    local target=$1
    shift
    cmake -S "$root" --preset "$preset" "$@"
    cmake --build "$root/build/$preset" --parallel "$(nproc)" --target "$target"
}

case ${1:-} in
run)
    (($# <= 2)) || usage
    install_missing build
    build app/all
    if (($# == 2)); then
        exec "$root/build/$preset/bin/covaria" -- "$2"
    fi
    exec "$root/build/$preset/bin/covaria" --example steel
    ;;
test)
    install_missing build test
    build all "${@:2}"
    cd "$root"
    ctest --preset "$preset" --parallel "$(nproc)"
    ;;
package)
    install_missing build package
    build package
    ;;
install)
    (($# >= 2)) || usage
    install_missing "${@:2}"
    ;;
*)
    usage
    ;;
esac
