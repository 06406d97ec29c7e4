#!/bin/bash
# Builds and runs the libFuzzer targets under the address and undefined-behaviour sanitizers. Needs clang.
#
#   tests/fuzz/fuzz.sh build
#   tests/fuzz/fuzz.sh run tables|prices|project [SECONDS]
#
# Programs, corpora and failing inputs go to build/fuzz. CXX names the compiler.
set -euo pipefail
cd "$(dirname "$0")/../.."
out=build/fuzz
read -ra compiler <<<"${CXX:-clang++}"
sanitizers=address,undefined

build() {
    local flags objects=() libraries folder name
    read -ra flags <<<"-std=c++20 -O1 -gline-tables-only -fPIC -I. -Icore -fno-sanitize-recover=all $(pkg-config --cflags Qt6Core libzip)"
    read -ra libraries <<<"$(pkg-config --libs Qt6Core libzip xlsxwriter)"
    mkdir -p $out
    # One unit for each folder of the model library, which is several times quicker than one for each file.
    for folder in core core/{plant,edit,tariff,tasks,rolls,storage,campaigns,resource,io,io/prices,io/tables}; do
        name=$out/${folder//\//_}
        objects+=("$name.o")
        printf '#include "%s"\n' "$folder"/*.cpp >"$name.cpp"
        if isStale "$name"; then
            "${compiler[@]}" "${flags[@]}" -fsanitize=fuzzer-no-link,$sanitizers -MMD -c "$name.cpp" -o "$name.o"
        fi
    done
    for name in tables prices project; do
        "${compiler[@]}" "${flags[@]}" -fsanitize=fuzzer,$sanitizers tests/fuzz/fuzz_$name.cpp "${objects[@]}" "${libraries[@]}" -o $out/fuzz_$name
    done
}

# Whether the unit's object is missing, or older than anything that went into it or belongs in it.
isStale() {
    local file
    [ -f "$1.o" ] || return 0
    for file in $(grep -ohE '(\./)?core/[^ "]*\.(h|cpp)' "$1.d" "$1.cpp" | sort -u); do
        if [ ! -e "$file" ] || [ "$file" -nt "$1.o" ]; then
            return 0
        fi
    done
    return 1
}

run() {
    local corpus=$out/corpus_$1 seeds=("tests/fuzz/seeds/$1")
    if [ "$1" = project ]; then
        seeds=(tests/fixtures/v1 resources/examples)
    fi
    mkdir -p "$corpus"
    # Recording each allocation's stack takes most of the time. A failing input is run again by itself to see them.
    ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=32 LC_ALL=C.UTF-8 "$out/fuzz_$1" -max_total_time="${2:-600}" -max_len=8192 -timeout=60 -print_final_stats=1 \
        -dict=tests/fuzz/words.dict -artifact_prefix="$out/$1-" "$corpus" "${seeds[@]}"
}

case "${1:-}" in
build) build ;;
run) run "${2:?which target?}" "${3:-600}" ;;
*) sed -n '2,7s/^# \?//p' "$0" >&2; exit 2 ;;
esac
