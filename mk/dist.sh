#!/bin/sh
# dist.sh NAME DIRECTORY    pack the sources as DIRECTORY/NAME.tar.gz, under the folder NAME
set -eu
name=$1 directory=$2

# An unpacked archive has no repository, and may lie inside someone else's.
sources() {
    if [ -e .git ]; then
        git ls-files
    else
        find . -type d \( -path './build*' -o -samefile "$directory" -o -name __pycache__ \) -prune \
            -o -type f ! -name "$name.tar.gz*" -print | sed 's|^\./||' | LC_ALL=C sort
    fi
}

files=$(sources)
echo "$files" | tar -czf "$directory/$name.tar.gz.part" --owner=0 --group=0 --numeric-owner \
    --transform "s|^|$name/|S" -T -
mv "$directory/$name.tar.gz.part" "$directory/$name.tar.gz"
echo "$directory/$name.tar.gz"
