# shellcheck shell=sh
# Sourced from the repository's root before each command of a transcript. It enters $SCRATCH, with
# a copy of release 1.0's files, and defines the functions that the transcripts call.

case $NOOVERLAP in /*) ;; *) NOOVERLAP=$PWD/$NOOVERLAP ;; esac
: "${CLIENT:=${NOOVERLAP%/*}/tests/promises/client}"

if [ ! -e "$SCRATCH/work.yaml" ]; then
    cp tests/promises/release-1.0/*.yaml tests/promises/release-1.0/*.mod "$SCRATCH"
    # Saved work names a cut file by its absolute path.
    sed "s|@FOLDER@|$SCRATCH|" tests/promises/release-1.0/work-with-cut.yaml \
        >"$SCRATCH/work-with-cut.yaml"
fi
cd "$SCRATCH" || exit

# The sizes of the domains of `holes` after some commands.
after() { nooverlap filter holes --do "$1" | grep -Eo '(db|dr|holes) [0-9]+'; }

# The options that a help text lists.
options() { grep -Eo '^  (-[a-z], )?--[a-z-]+' | tr -d ,; }

# The names in the first column of the tables under a heading of the Markdown manual.
first_column() { sed -n "/^## $1/,/^## /s/^| \`\([A-Za-z_-]*\).*/\1/p"; }

# ACTION=KEY for each key of a configuration. A key that two actions have counts for the first.
bindings() {
    awk -F '"' '/^  [a-z0-9-]+: \[/ {
        action = substr($1, 3, index($1, ":") - 3)
        for (k = 2; k < NF; k += 2) if (!taken[$k]++) print action "=" $k
    }'
}
