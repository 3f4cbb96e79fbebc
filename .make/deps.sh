#!/bin/sh
# deps.sh check GROUP       says which of a group's packages are missing
# deps.sh install TARGET... installs what is missing for those make targets

# A line each: the targets that need it, how to see it, its name, its Debian package.
needs() {
    cat <<'TABLE'
build               command:${CC:-cc}  a-C-compiler   gcc
build               header:stdio.h     the-C-library  libc6-dev
build               command:pkg-config pkg-config     pkg-config
build               module:ncursesw    ncursesw       libncurses-dev
build               header:glpk.h      GLPK           libglpk-dev
build               module:yaml-0.1    libyaml        libyaml-dev
build               module:jansson     Jansson        libjansson-dev
test                module:cmocka      cmocka         libcmocka-dev
test                module:vterm       libvterm       libvterm-dev
lint,format         command:clang-format clang-format clang-format
lint                command:clang-tidy clang-tidy     clang-tidy
coverage            command:gcovr      gcovr          gcovr
fuzz                command:clang      clang          clang
bench               command:g++        a-C++-compiler g++
bench               file:/usr/include/gecode/int.hh Gecode libgecode-dev
deb                 command:dpkg-shlibdeps dpkg-dev   dpkg-dev
TABLE
}

present() {
    case $1 in
    command:*) eval "set -- ${1#*:}" && command -v "$1" ;;
    module:*) pkg-config --exists "${1#*:}" ;;
    header:*) echo "#include <${1#*:}>" | ${CC:-cc} $CPPFLAGS -E - ;;
    file:*) test -e "${1#*:}" ;;
    esac >/dev/null 2>&1
}

# Prints "name package" for what the given groups need and this machine lacks.
missing() {
    needs | while read -r groups probe name package; do
        for group; do
            case ,$groups, in *,$group,*) present "$probe" || echo "$name $package"; break ;; esac
        done
    done
}

report() {
    echo "$1" | while read -r name package; do
        echo "missing: $name (Debian and Ubuntu: $package)" | sed 's/^\(missing: \)\([at][a-z]*\)-\(C+*\)-/\1\2 \3 /'
    done >&2
}

install() {
    case " $* " in
    "  " | *" test "* | *" lint "* | *" sanitize "* | *" coverage "* | *" mutants "* | *" races "* | *" bench "*)
        set -- "$@" test ;;
    esac
    lacking=$(missing build "$@")
    [ -n "$lacking" ] || return 0
    if ! command -v apt-get >/dev/null; then
        report "$lacking"
        echo "Install these, with their headers, through this system's package manager." >&2
        return 1
    fi
    packages=$(echo "$lacking" | cut -d' ' -f2 | tr '\n' ' ')
    echo "installing $packages"
    [ "$(id -u)" = 0 ] && sudo= || sudo=sudo
    $sudo apt-get update -qq || echo "could not refresh the package lists; trying those at hand" >&2
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages
}

check() {
    lacking=$(missing "$1")
    [ -n "$lacking" ] || return 0
    report "$lacking"
    echo "Run \`make deps\` to install what is missing." >&2
    return 1
}

"$@"
