#!/usr/bin/env bash
# test_install.sh SOURCE BUILD: installs to a scratch prefix, moves it, and uses the program and the library there.
set -euo pipefail
source_folder=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset MILLPLAN_WORKER DISPLAY
export LC_ALL=C.UTF-8

cmake --install "$2" --prefix "$scratch/first" >/dev/null
mv "$scratch/first" "$scratch/moved prefix"
prefix="$scratch/moved prefix"
example="$prefix/share/millplan/examples/chemical-works.millplan"
cd "$scratch"

"$prefix/bin/millplan" solve "$example" -o planned.millplan --time-limit 60 --iterations 50
"$prefix/bin/millplan" report planned.millplan -o report.pdf --lang pl
pdftotext report.pdf - | grep "Moc umowna" >/dev/null

# GPL and EPL code must not meet in one program.
if ldd "$prefix/bin/millplan" | grep -E 'Clp|Cbc' || ldd "$prefix/bin/millplan-worker" | grep -i qcustomplot; then
    exit 1
fi

# The program and its CMake file are the manual's own.
block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" "$source_folder/docs/library.md" | sed '1d;$d'; }
mkdir user
block cpp >user/main.cpp
block cmake >user/CMakeLists.txt
cmake -S user -B user/build -G Ninja -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build user/build >/dev/null
user/build/planner <"$example" >by-library.millplan
"$prefix/bin/millplan" check by-library.millplan --json | grep '"campaigns"' >/dev/null

# The published schema holds for every example and fixture, and refuses a faulty project.
validate() { /usr/bin/python3 -m jsonschema -i "$1" "$source_folder/docs/millplan.schema.json"; }
for project in "$source_folder"/resources/examples/*.millplan "$source_folder"/tests/fixtures/v1/*.millplan planned.millplan; do
    validate "$project"
done
sed 's/"period_minutes": 60/"period_minutes": 7/' "$example" >faulty.millplan
if validate faulty.millplan 2>/dev/null; then
    exit 1
fi
