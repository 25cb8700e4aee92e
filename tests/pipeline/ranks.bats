#!/usr/bin/env bats
# sw-run under MPI.
load common

@test "2, 3 and 5 ranks give a ship's waves as one does" {
    coarse_ship
    holds "$(rank_spread start.nc 60 2 3 5) < 1e-3"
}

@test "so do blocks in both x and y, round periodic axes of odd length" {
    sw-grid -q -x 0:1:45 -y 0:0.25:11 -z -0.3:0.2:23 | sw-init -q --froude 1 --reynolds 500 \
        --bc x=periodic --bc y=periodic --liquid wave:0.05:1 --gas sphere:0.5:0.1:-0.05:0.1 -o a.nc
    holds "$(rank_spread a.nc 25 2 4 6) < 1e-3"
}

@test "so do blocks large enough for the smoother's pipeline" {
    sw-grid -q -x 0:1:47 -y 0:1:51 -z 0:1:30 | sw-init -q --tank --froude 1 --liquid box:0:0.4:0:0.6:0:0.7 -o a.nc
    holds "$(rank_spread a.nc 8 3) < 1e-5"
}

@test "ranks read a pipe and write one, and speak once" {
    small_wave
    sw-run -q --steps 10 wave.nc -o expected.nc
    on_ranks 2 sw-run --steps 10 <wave.nc >found.nc 2>messages
    sw-compare --tolerance 1e-4 expected.nc found.nc
    [ "$(grep -c reached messages)" = 1 ]
}

@test "ranks that a small grid cannot use stand idle" {
    sw-grid -q -x 0:1:7 -z -1:1:8 | sw-init -q --tank --froude 1 --liquid wave:0.1:1 -o a.nc
    on_ranks 3 sw-run -q --steps 5 a.nc -o b.nc 2>messages
    grep -q "only 2 of the 3 ranks" messages
    [ "$(summary b.nc steps)" = 5 ]
}

@test "a fault that one rank sees ends them all with one message" {
    small_wave
    ncap2 -O -s 'phi(3,0,30)=0.0f/0.0f' wave.nc nan.nc
    refuses "phi has a value that is missing" on_ranks 2 sw-run --steps 1 nan.nc -o a.nc
    [ "$(grep -c '^sw-run' refused.err)" = 1 ]
}

@test "a ship has the same sequence of grids on any number of ranks" {
    skip_if_sanitized
    large_ship
    sw-run -q start.nc -o one.nc
    on_ranks 3 sw-run -q start.nc -o three.nc
    sw-compare --tolerance 1e-3 one.nc three.nc
}
