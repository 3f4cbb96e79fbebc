#!/bin/sh
# deps.sh check GROUP       says which of a group's packages are missing
# deps.sh install TARGET... installs what is missing for those make targets

# A line each: the group, how to see that it is there, its Debian package, and its name. A make
# target needs the group `build`, and the one of its own name.
needs() {
    cat <<TABLE
build     command:${CC%% *}        gcc              a C compiler
build     header:stdio.h           libc6-dev        the C library's headers
build     command:pkg-config       pkg-config       pkg-config
build     module:ncursesw          libncurses-dev   ncursesw
build     header:glpk.h            libglpk-dev      GLPK
build     module:yaml-0.1          libyaml-dev      libyaml
build     module:jansson           libjansson-dev   Jansson
test      module:cmocka            libcmocka-dev    cmocka
test      module:vterm             libvterm-dev     libvterm
test      command:glpsol           glpk-utils       glpsol
format    command:clang-format     clang-format     clang-format
lint      command:clang-tidy       clang-tidy       clang-tidy
coverage  command:gcovr            gcovr            gcovr
fuzz      command:clang            clang            clang
fuzz      runtime:fuzzer           libclang-rt-dev  clang's fuzzer runtime
bench     command:g++              g++              a C++ compiler
bench     header:gecode/support/config.hpp libgecode-dev Gecode
deb       command:dpkg-shlibdeps   dpkg-dev         dpkg-dev
TABLE
}

# The groups that these make targets need. With no target, those of `make test`.
groups_of() {
    echo build "$@"
    for target in "${@:-test}"; do
        case $target in
        lint) echo test format ;;
        test | sanitize | coverage | races | mutants | fuzz | bench | picture) echo test ;;
        esac
    done
}

# shellcheck disable=SC2086 # CC and CPPFLAGS are lists of words
present() {
    what=${1#*:}
    case $1 in
    command:*) command -v "$what" ;;
    module:*) pkg-config --exists "$what" ;;
    header:*) echo "#include <$what>" | $CC $CPPFLAGS -E - ;;
    runtime:*) echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' |
        clang -fsanitize="$what" -x c -o /dev/null - ;;
    esac >/dev/null 2>&1
}

# Prints "package name" for what the groups in $1 need and this machine lacks.
missing() {
    needs | while read -r group probe package name; do
        if echo "$1" | grep -qw "$group" && ! present "$probe"; then
            echo "$package $name"
        fi
    done
}

# Lists what is lacking, gives the advice in $1, and fails.
give_up() {
    echo "$lacking" | while read -r package name; do
        echo "missing: $name (Debian and Ubuntu: $package)"
    done >&2
    echo "$1" >&2
    exit 1
}

check() {
    lacking=$(missing "$1")
    case $1 in build | test) goals=deps ;; *) goals="deps $1" ;; esac
    [ -z "$lacking" ] || give_up "Run \`make $goals\` to install what is missing."
}

install() {
    lacking=$(missing "$(groups_of "$@")")
    [ -n "$lacking" ] || return 0
    present command:apt-get ||
        give_up "Install these, with their headers, through this system's package manager."
    sudo=
    if [ "$(id -u)" != 0 ]; then
        present command:sudo || give_up "There is no sudo here: install these as root."
        sudo=sudo
    fi
    packages=$(echo "$lacking" | cut -d' ' -f1 | tr '\n' ' ')
    echo "installing $packages"
    $sudo apt-get update -qq || echo "could not refresh the package lists; trying those at hand" >&2
    # shellcheck disable=SC2086 # a list of words
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages
}

CC=${CC:-cc}
"$@"
