#!/bin/sh
# structure.sh FOLDER OBJECT...: holds the source to the two tables of docs/architecture.md.
# The objects are those of src/, compiled under FOLDER.
objects_folder=$1
shift
sources=$(find src include -name '*.[ch]' | sort)

# One stream of facts, a kind in each line's first word.
# shellcheck disable=SC2086 # a list of paths with no spaces
{
    sed -n 's/^| `\([a-z]*\)` |.*| \(.*\) |$/layer \1 \2/p' docs/architecture.md | tr -d '`,'
    sed -n 's/^| `src\/\([a-z0-9/]*\)` |.*/room \1/p' docs/architecture.md
    printf 'file %s\n' $sources
    grep -H '^#include' $sources | sed 's/^\(.*\):#include \(.*\)/include \1 \2/'
    grep -HE '^(\} [A-Z][A-Za-z0-9]*;|typedef .*[ *][A-Z][A-Za-z0-9]*;)' $sources |
        sed 's/^\([^:]*\):.*[ *]\([A-Z][A-Za-z0-9]*\);.*/type \1 \2/'
    nm -APg "$@" | sed "s|^$objects_folder/\([^:]*\)\.o: |symbol \1.c |"
} | awk '
function complain(message) { print "structure: " message " (see docs/architecture.md)"; failed = 1 }
function folder(path) { sub(/^(src|include\/nooverlap)\//, "", path); sub(/\/[^\/]*$/, "", path); return path }
function layer(room) { sub(/\/.*/, "", room); return room }

# Whether `file` may use `what`, which is in the room or the layer `used`.
function check_use(file, used, what,    own) {
    own = folder(file)
    if (layer(used) != layer(own) && !((layer(own), layer(used)) in may_use))
        complain(file " may not use " what ", of the layer " layer(used))
    else if (layer(used) == layer(own) && used in rank && own in rank && rank[used] > rank[own])
        complain(file " may not use " what ", of the later room " used)
}

function check_include(file, header,    name) {
    name = substr(header, 2, length(header) - 2)
    if (name in library && !((layer(folder(file)), library[name]) in may_use))
        complain(file " may not use " library[name])
    else if (name ~ /^nooverlap\//)
        check_use(file, folder("include/" name) "/", header)
    else if (header ~ /^"/ && (file ~ /^include/ || layer(name) != layer(folder(file))))
        complain(file " may not include the private header " header)
    else if (header ~ /^"/)
        check_use(file, folder(name), header)
}

BEGIN {
    library["yaml.h"] = "libyaml"; library["glpk.h"] = "GLPK"; library["jansson.h"] = "Jansson"
    library["curses.h"] = library["ncurses.h"] = library["term.h"] = "ncurses"
}
$1 == "layer" {
    for (k = 3; k <= NF; k++) may_use[$2, $k]
    if ($3 == "all") for (above in layers) may_use[$2, above]
    layers[$2]
}
$1 == "room" { rank[$2] = NR }
$1 == "file" && $2 ~ /^src/ { count[folder($2)] += $2 ~ /\.c$/ }
$1 == "include" { check_include($2, $3) }
$1 == "type" {
    if ($3 in declared) complain("the type " $3 " is in both " declared[$3] " and " $2)
    declared[$3] = $2
}
$1 == "symbol" { if ($4 == "U") needs[$2, $3]; else defined[$3] = $2 }
END {
    for (need in needs) {
        split(need, part, SUBSEP)
        if (part[2] in defined) check_use(part[1], folder(defined[part[2]]), part[2])
    }
    for (room in count) {
        if (!(room in rank)) complain("src/" room " is not in the table of rooms")
        if (count[room] > 30) complain("src/" room " has more than 30 .c files")
    }
    for (room in rank) if (!(room in count)) complain("the room src/" room " does not exist")
    exit failed
}'
