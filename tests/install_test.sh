#!/usr/bin/env bash
# Installs a build into an empty prefix, and runs the main job from there in French.
# Usage: install_test.sh CMAKE BUILD_FOLDER
set -euo pipefail

prefix=$(mktemp -d)
trap 'rm -r "$prefix"' EXIT
"$1" --install "$2" --prefix "$prefix"
cd "$prefix"
ls bin/covaria share/applications/*.desktop share/mime/packages/*.xml share/man/man1/covaria-cli.1.gz

bin/covaria-cli example steel --out steel.csv
export LC_ALL=fr_FR.UTF-8 LANGUAGE=fr
bin/covaria-cli analyse steel.csv --response "Scale defects" --full-report --report steel.html >summary.txt
grep "augmente surtout avec" summary.txt
grep -q "Comment reproduire" steel.html
bin/covaria-cli inspect steel.csv --json | grep -E '"mean": [0-9]+\.[0-9]+'
