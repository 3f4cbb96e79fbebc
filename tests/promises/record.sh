#!/bin/sh
# record.sh CHECKOUT: rewrites the output under each "$ " line of the transcripts, from a built
# checkout of release 1.0. Run it from the repository's root, and only to add a command: when a
# later release differs from a transcript, the fault is in that release.
set -eu
release=$(cd "$1" && pwd)
fixtures=tests/promises/release-1.0
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT
export NOOVERLAP="$release/build/nooverlap" CLIENT="$SCRATCH/client"
export XDG_CONFIG_HOME="$SCRATCH" LC_ALL=C.UTF-8
unset COLUMNS
nooverlap() { "$NOOVERLAP" "$@"; }

# shellcheck disable=SC2046 # a list of flags
cc -std=c11 -I"$release/include" -pthread -o "$CLIENT" $fixtures/client.c \
    "$release/build/libnooverlap.a" $(pkg-config --libs yaml-0.1 jansson) -lglpk -lm

for name in client commands csv files json names; do
    grep '^\$ ' $fixtures/$name.txt | while read -r line; do
        printf '%s\n' "$line"
        (set +e && . tests/promises/prelude.sh && eval "${line#??}") </dev/null >"$SCRATCH/.out"
        if [ $name = names ]; then
            tr -s ' \n' '  ' <"$SCRATCH/.out" | fold -s -w 100 | sed 's/^ //; s/ $//' | grep .
        else
            cat "$SCRATCH/.out"
        fi
    done >"$SCRATCH/.transcript"
    cp "$SCRATCH/.transcript" $fixtures/$name.txt
done
