#!/bin/sh
# Writes the files named on the command line as the C table of io/embedded.h.
set -e
echo '#include "nooverlap/io/embedded.h"'
number=0
for file; do
    number=$((number + 1))
    echo "static const unsigned char file${number}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
done
echo 'const EmbeddedFile embedded_files[] = {'
number=0
for file; do
    number=$((number + 1))
    echo "{\"$file\", (const char *)file$number, sizeof file$number - 1},"
done
echo '{0, 0, 0}};'
