#!/bin/sh
# Usage: scripts/try-archive.sh ARCHIVE
# Runs the main job as a new user would: with no checkout, through a link, from a read-only folder, with spaces in
# every path and with decimal commas. JAVA_HOME chooses the JDK.
set -eu

scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
mkdir "$scratch/my tools" "$scratch/my work"
tar -xzf "$1" -C "$scratch/my tools"
chmod -R a-w "$scratch/my tools"
cd "$scratch/my work"
ln -s "../my tools"/vsldpc-*/bin/vsldpc vsldpc

./vsldpc generate vs:4x5:21 -o "plain core" >/dev/null
JAVA_OPTS="-Duser.language=de -Duser.country=DE" ./vsldpc generate vs:4x5:21 -o "my core" >/dev/null 2>errors
diff -r "plain core" "my core"
diff /dev/null errors
./vsldpc cosim "my core" --frames 50

./vsldpc simulate vs:4x5:21 --ebn0 3 --max-frames 64 >/dev/null 2>summary
grep -q 'Vector API' summary
[ "$(wc -l <summary)" -eq 1 ]

status=0
./vsldpc generate no-such-code 2>errors || status=$?
[ $status = 2 ]
[ "$(wc -l <errors)" -eq 1 ]
echo "The archive works."
