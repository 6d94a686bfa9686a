#!/usr/bin/env bash
# Runs a Windows program under Wine, with those folders of libraries on its path.
# Usage: wine.sh FOLDER... -- PROGRAM [ARGUMENT...]
set -euo pipefail

export WINEPATH=${WINEPATH:+$WINEPATH;} WINEDEBUG=${WINEDEBUG:--all}
# A new Wine prefix would offer to download .NET and a browser, and wait for an answer.
export WINEDLLOVERRIDES=${WINEDLLOVERRIDES:-'mscoree=;mshtml='}
while [[ $1 != -- ]]; do
    WINEPATH+="$1;"
    shift
done

# Wine's own processes outlive the program. They would keep a pipe open, and CTest would wait for them.
output=$(mktemp)
trap 'cat "$output"; rm "$output"' EXIT
# Wine takes the encoding of file names from the locale.
LC_ALL=C.UTF-8 wine "${@:2}" >"$output" 2>&1
