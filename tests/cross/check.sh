#!/usr/bin/env bash
# check.sh FOLDER [PART...]: builds and tests for other systems, in FOLDER. `./run cross` installs the
# tools and calls this. docs/install.md says what each part shows.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
mkdir -p "$1"
cd "$1"
jobs=$(nproc)

# configure TOOLCHAIN[-SUFFIX] OPTIMISATION [CMAKE OPTIONS]: into a folder of that name.
configure() {
    cmake -S "$root" -B "$1" -G Ninja --toolchain "$root/cmake/cross/${1%-*}.cmake" --log-level=WARNING \
        -DCMAKE_PROJECT_INCLUDE="$root/cmake/cross/host_headers.cmake" \
        -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG="$2" \
        -DELLIPSE_WERROR=ON -DELLIPSE_INSTALL=OFF -DCMAKE_UNITY_BUILD=ON "${@:3}"
}

compile() { ninja -C "$1" -j "$jobs" -k 0 --quiet "${@:2}"; }

# run_tests FOLDER NAME...
run_tests() {
    local names=("${@:2}")
    compile "$1" "${names[@]/%/_test}"
    ctest --test-dir "$1" -j "$jobs" --output-on-failure --no-tests=error \
        -L "^($(IFS='|' && echo "${names[*]}"))\$"
}

# class_iterators COMPILER: writes that compiler's <array> and <string_view> into a folder of this name,
# with iterators that are classes, as MSVC's are. In GCC's and Clang's libraries they are pointers.
class_iterators() {
    local headers wrap='__gnu_cxx::__normal_iterator'
    headers=$(dirname "$("$1" -M -x c++ - <<<'#include <array>' | grep -o '[^ ]*/array\b' | head -n 1)")
    mkdir -p class_iterators
    sed -E "s/typedef ((const )?value_type\*)\s+((const_)?iterator);/typedef $wrap<\1, array> \3;/" \
        "$headers/array" >class_iterators/array
    sed -E -e "s/(using const_iterator\s*=) (const value_type\*);/\1 $wrap<\2, basic_string_view>;/" \
        -e '/c?(begin|end)\(\) const noexcept$/ { n; s/return (this->_M_str.*);/return const_iterator(\1);/ }' \
        -e 's/compare\(end\(\) /compare(data() + size() /' \
        "$headers/string_view" >class_iterators/string_view
    touch -r "$headers/array" class_iterators/* # so that nothing is compiled again for their sake
    "$1" -std=c++20 -isystem class_iterators -fsyntax-only -x c++ - <<'END'
#include <array>
#include <string_view>
static_assert(std::is_class_v<std::array<int, 1>::iterator> && std::is_class_v<std::string_view::iterator>);
END
}

# unpack PACKAGE ARCHITECTURE: into a folder of that name, for a package that cannot be installed
# beside ours. It uses package lists of its own, so the system's stay as they are.
unpack() {
    [[ -d $1 ]] && return
    local state=$PWD/apt-$2
    local apt=(apt-get -qq -o "APT::Architecture=$2" -o "APT::Architectures=$2" -o Acquire::Retries=3
               -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state" -o Dir::State::status=/dev/null
               -o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none)
    rm -rf "$state"
    mkdir -p "$state/lists/partial"
    "${apt[@]}" update || echo "some package lists could not be fetched" >&2
    (cd "$state" && "${apt[@]}" download "$1" && dpkg-deb -x "$1"_*.deb files)
    mv "$state/files" "$1"
    rm -rf "$state"
}

windows() (
    class_iterators x86_64-w64-mingw32-g++-posix
    # At -O0 every inline function is a section, and MinGW takes minutes to archive and link so many.
    configure mingw "-Og -isystem '$PWD/class_iterators'"
    # Debian has no GLFW, ImGui, Highway or libpng for MinGW, so what needs those is only compiled.
    mapfile -t objects < <(ninja -C mingw -t targets all | sed -n 's/^\(src.*\.obj\): .*/\1/p')
    compile mingw "${objects[@]}"

    # A user's <windows.h> makes macros of near and far, and Microsoft's of small too.
    printf '#include <%s>\n' windows.h ellipse/ellipse.hpp |
        x86_64-w64-mingw32-g++-posix -std=c++20 -fsyntax-only -DNOMINMAX -Dsmall=char -I "$root/src" -x c++ -

    # Wine takes the encoding of file names from the locale. It needs no display, browser or .NET.
    export WINEPREFIX=$PWD/wine WINEDEBUG=-all LC_ALL=C.UTF-8
    export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    unset DISPLAY WAYLAND_DISPLAY
    mkdir -p "$WINEPREFIX"
    wineserver --persistent </dev/null &>/dev/null
    trap 'wineserver --kill; wineserver --wait' EXIT
    wineboot --init </dev/null &>wineboot.log || { cat wineboot.log >&2 && false; }
    run_tests mingw raster platform text timing lesson
)

libcxx() {
    configure libcxx -O0 -DELLIPSE_VECTOR_PATH=ON
    compile libcxx ellipse-lab
    run_tests libcxx platform text timing lesson cli
}

# Without the vector folder, as on a machine that has no Highway.
plain() {
    configure libcxx-plain -O1 -DELLIPSE_VECTOR_PATH=OFF
    run_tests libcxx-plain canvas
    # Only the canvas differs, so the whole program needs little more than linking again.
    configure libcxx -O0 -DELLIPSE_VECTOR_PATH=OFF
    run_tests libcxx cli
    ELLIPSE_LAB_STRICT=1 xvfb-run -a libcxx/ellipse-lab --stress 50 --antialias --threads 2 --frames 5
}

arm32() {
    configure arm32 -O1
    compile arm32 raster_test canvas_test
    qemu-arm -L /usr/arm-linux-gnueabihf arm32/tests/canvas_test --test-case-exclude='a forked process*' &
    local canvas=$!
    # The sweeps of every small box take minutes here, and never reach the 128-bit arithmetic.
    qemu-arm -L /usr/arm-linux-gnueabihf arm32/tests/raster_test --test-case-exclude='every box to 256*'
    wait "$canvas"
}

arm64() {
    unpack libhwy1 arm64
    configure arm64 -O2 -DELLIPSE_HWY_LIBRARY="$PWD/libhwy1/usr/lib/aarch64-linux-gnu/libhwy.so.1"
    compile arm64 canvas_test
    # QEMU 7.2 itself aborts when the child of a threaded process starts a thread.
    qemu-aarch64 -L /usr/aarch64-linux-gnu arm64/tests/canvas_test --test-case-exclude='a forked process*'
}

wayland() {
    configure libcxx -O0 -DELLIPSE_VECTOR_PATH=ON
    compile libcxx ellipse-lab
    unpack libglfw3-wayland "$(dpkg --print-architecture)"
    xvfb-run -a -s "-screen 0 2560x1600x24 -noreset" \
        bash "$root/tests/cross/wayland.sh" "$PWD/libcxx/ellipse-lab" "$PWD"/libglfw3-wayland/usr/lib/*/
}

all=(windows libcxx wayland plain arm32 arm64)
parts=("${@:2}")
((${#parts[@]})) || parts=("${all[@]}")
for part in "${parts[@]}"; do
    if [[ " ${all[*]} " != *" $part "* ]]; then
        echo "cross: there is no part $part; the parts are ${all[*]}" >&2
        exit 2
    fi
done
for part in "${parts[@]}"; do
    start=$SECONDS
    "$part"
    echo "cross: $part passed in $((SECONDS - start)) s"
done
