#!/bin/sh
# mutants.sh BUILD [ONLY]
# Plants each fault of mutants.txt in a scratch copy, and checks that its test then fails.
set -eu
build=$1 only=${2-}
faults=$PWD/.make/mutants.txt
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

mkdir "$scratch/build"
cp -Rp Makefile .make src include instances themes tests "$scratch"
(cd "$build" && cp -Rp src tests embedded.* contents ./*-flags ./*.a "$scratch/build")
cd "$scratch"

stop() {
    echo "mutants: $1" >&2
    exit 1
}

# Copies standard input, with $old made $new. Fails unless $old is on exactly one line.
plant() {
    old=$old new=$new awk '
        (at = index($0, ENVIRON["old"])) {
            found++
            $0 = substr($0, 1, at - 1) ENVIRON["new"] substr($0, at + length(ENVIRON["old"]))
        }
        { print }
        END { exit found != 1 }'
}

# Builds and runs $test, as far as its first failure.
passes() {
    "${MAKE:-make}" BUILD=build "build/$test" >log 2>&1 || stop "$name: $(cat log)"
    # shellcheck disable=SC3045 # dash, bash and the BSDs' shells all have these limits
    (ulimit -c 0 && ulimit -t 120 && CMOCKA_TEST_ABORT=1 "build/$test"; exit) >log 2>&1
}

# A test that fails with no fault would seem to catch them all.
check_baseline() {
    case $sound in *" $test "*) return ;; esac
    passes || stop "$test fails with no fault planted: $(cat log)"
    sound="$sound$test "
}

try_fault() {
    check_baseline
    cp "$file" original
    plant <original >"$file" || stop "$name: '$old' is not on exactly one line of $file"
    if passes; then
        survivors=$((survivors + 1))
        echo "  SURVIVED $name: $test passes"
    else
        caught=$((caught + 1))
        echo "  caught $name"
        echo "      by ${test#tests/}: $(sed -n 's/^\[ RUN *\] //p' log | tail -n 1)"
    fi
    cp original "$file"
}

caught=0 survivors=0 sound=' '
while read -r key value; do
    case $key in
    file) file=$value ;;
    test) test=$value ;;
    fault) name=$value ;;
    -) old=$value ;;
    +)
        new=$value
        case $name in *"$only"*) try_fault </dev/null ;; esac
        ;;
    esac
done <"$faults"

echo "$caught caught, $survivors survived"
[ "$survivors" = 0 ] && [ "$caught" != 0 ]
