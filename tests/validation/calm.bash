# Real ships, with no viscosity to help: the largest speed at any step, of time-accurate runs to t = 3
# and of default runs, which go on until they have settled.

# calm SHIP FROUDE RESOLUTION SINKAGE TRIM RUN_OPTION...
calm() {
    local hull
    read -ra hull < <(ship "$1")
    has "${hull[-1]}" || return 0
    rm -f calm.nc calm.csv
    sw-panel2sdf -q --froude "$2" --resolution "$3" --sinkage "$4" --trim "$5" "${hull[@]}" 2>/dev/null |
        sw-fractions -q | sw-init -q --froude "$2" -o calm.nc
    local options=${*:6}
    speed_figure "$1, Fr $2, $3 cells${options:+, $options}" \
        "$(sw-run -q --log calm.csv "${@:6}" calm.nc -o calm.nc && top_speed calm.csv)" "sinkage $4, trim $5"
}

while read -r name froude sinkage trim; do
    for cfl in 1 0.5 0.25; do
        calm "$name" "$froude" 24 0 0 --until 3 --cfl $cfl
    done
    calm "$name" "$froude" 32 "$sinkage" "$trim" --until 3 --cfl 0.25
    calm "$name" "$froude" 41 "$sinkage" "$trim" --until 3 --cfl 0.5
    calm "$name" "$froude" 48 0 0 --until 3 --free
    calm "$name" "$froude" 96 "$sinkage" "$trim" --until 3
    calm "$name" "$froude" 48 "$sinkage" "$trim"
    calm "$name" "$froude" 48 0 0 --free
done <<END
kcs-rudder 0.26 0.0019 -0.17
kvlcc2 0.142 0.001 -0.13
5415 0.28 0.0018 -0.11
5415 0.41 0.0047 0.42
sysser 0.45 0.0156 1.6
chine 0.7 0.003 2
END
