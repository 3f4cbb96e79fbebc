#!/bin/sh
# Checks that dependencies between folders run one way, and that each library has one user.
status=0

# Fails on any #include in folder $1 that matches $2 and not $3.
refuse() {
    if grep -n "^#include $2" "src/$1"/*.c "include/nooverlap/$1"/*.h 2>/dev/null |
        grep -Ev "#include ($3)"; then
        echo "layers: $1 may not include the above (see docs/architecture.md)"
        status=1
    fi
}

# Folder $1 may include from the folders in $2 and the libraries in $3.
layer() {
    refuse "$1" '"nooverlap/' "\"nooverlap/($1|$2)/"
    refuse "$1" '<\(yaml\|glpk\|n\{0,1\}curses\|term\|jansson\)\.h>' "<($3)\.h>"
}

layer model   model                                     none
layer io      model                                     'yaml|jansson'
layer rules   model                                     none
layer search  'model|rules'                             none
layer lp      'model|search'                            glpk
layer explore 'model|io|rules|search|lp'                none
layer view    'model|io|rules|search|lp|explore'        none
layer tui     'model|io|rules|search|lp|explore|view'   'curses|term'
layer cli     'model|io|rules|search|lp|explore|view|tui' jansson
exit $status
