#!/usr/bin/env bats
# Other ways to build and install. Each starts from a clone of what is committed.
load ../pipeline/common

clone() {
    git clone -q "file://$(git -C "$BATS_TEST_DIRNAME" rev-parse --show-toplevel)" source
    unset MAKEFLAGS
    PATH=/usr/bin:/bin
}

use() {
    PATH=$PWD/$1:$PATH
}

build() {
    make -C source -j"$(nproc)" "$@" >build.log 2>&1
}

# The README's pipeline, from another folder, alone and on three ranks.
pipeline_works() {
    mkdir elsewhere && cd elsewhere || return
    coarse_ship
    sw-run -q start.nc -o one.nc
    on_ranks 3 sw-run -q start.nc -o three.nc
    sw-compare --tolerance 1e-4 one.nc three.nc
    sw-probe --hull three.nc | sw-compare --range 0.1:0.9 --tolerance 0.25 "$BATS_TEST_DIRNAME/../../examples/wigley/computed_profile.csv"
    sw-plot three.nc -o waves.png
    [ -s waves.png ]
}

# The README's first line, on a CAD file where there is one.
tank_works() {
    local hull=(--unit mm "$SW_DATA/hulls/wigley_wavebem.iges")
    [ -e "${hull[-1]}" ] || { sw-hull wigley --length 2.5 -o hull.stl; hull=(hull.stl); }
    sw-tow -q --resolution 16 --ship-length 230m --froude 0.26 -o tank "${hull[@]}"
    grep -q effective_power tank/results.csv
    grep -q "image/png" tank/report.html
}

@test "installed from a clone, it works without the source, and uninstalls cleanly" {
    clone
    build install DESTDIR="$PWD/staged here" PREFIX=/opt/sw
    cp -a "staged here/opt/sw" prefix
    build uninstall DESTDIR="$PWD/staged here" PREFIX=/opt/sw
    [ -z "$(find "staged here" -type f)" ]
    rm -rf source
    use prefix/bin
    man sw-run | grep -q "advance a flow"
    [ -e prefix/share/bash-completion/completions/sw-run ]
    make -s -C prefix/share/doc/shipwave/examples/wigley OUT="$PWD/demo" RESOLUTION=16 RANKS=1
    pipeline_works
    tank_works
}

@test "the package runs on any x86-64, and picks the library for the processor" {
    clone
    build deb
    dpkg-deb -x source/build/shipwave_*.deb root
    dpkg-deb -f source/build/shipwave_*.deb Depends | grep -q libnetcdf
    rm -rf source
    use root/usr/bin
    man sw-run | grep -q "advance a flow"
    pipeline_works
    tank_works
    [ "$(uname -m)" = x86_64 ] || return 0
    for choice in "qemu64 shipwave" "Haswell x86-64-v3"; do
        qemu-x86_64 -cpu "${choice% *}" -E LD_DEBUG=libs "$(command -v sw-run)" --steps 3 start.nc -o old.nc 2>loaded
        grep -q "calling init: .*/${choice#* }/libshipwave.so" loaded
        sw-run -q --steps 3 start.nc | sw-compare --tolerance 1e-3 old.nc
    done
}

@test "clang builds it without a warning" {
    clone
    build CC=clang CFLAGS="-O3 -Werror" OCCT=
    use source/build/bin
    pipeline_works
}

@test "a CAD mesher that will not build stops nothing else, and says so" {
    clone
    echo "#error not with this OpenCASCADE" >>source/cad/model.h
    build CFLAGS=-O0 install DESTDIR="$PWD" PREFIX=/prefix
    grep "warning: .*IGES and STEP cannot be read" build.log
    exits 2 build CFLAGS=-O0 cad
    use prefix/bin
    sw-hull wigley | sw-hull -q --info | grep -q volume
    refuses "which this build lacks" sw-hull --info source/tests/cad/metres.step
}

@test "with MPICH and a serial NetCDF library, the first rank writes for all" {
    clone
    build MPI=mpich CFLAGS="-O1 -Werror" OCCT=
    use source/build/bin
    ldd source/build/bin/sw-run | grep 'libnetcdf\.so'
    small_wave
    refuses "belongs to another MPI" on_ranks 2 sw-run --steps 1 wave.nc -o a.nc
    on_ranks() { mpirun.mpich -n "$@"; }
    echo "sw-run -q --steps 1 wave.nc -o a.nc && sw-run -q --steps 1 a.nc -o b.nc" >twice.sh
    on_ranks 1 bash twice.sh
    refuses "put mpirun before each sw-run" on_ranks 2 bash twice.sh
    mpirun.mpich -pmi-port -n 2 sw-run --steps 1 wave.nc -o a.nc 2>said
    [ "$(grep -c reached said)" = 1 ]
    pipeline_works
    coarse_ship 48
    refuses "File too large" on_ranks 2 prlimit --fsize="$(stat -c %s start.nc)" sw-run -q --steps 1 start.nc -o one.nc
}
