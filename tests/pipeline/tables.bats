#!/usr/bin/env bats
# Tables as people save them. Each holds the same four points of the line eta = x / 100.
load common

# agrees POINTS OPTION... <TABLE
agrees() {
    local points=$1
    shift
    cat >table
    printf 'x,y,eta\n0,0.1,0\n0.5,0.1,0.005\n1,0.1,0.01\n' >result.csv
    sw-compare -q "$@" table result.csv >scores
    [ "$(value points <scores) $(value outside <scores)" = "$points 0" ]
    holds "$(value max <scores) < 1e-9"
}

clean() {
    printf 'x,eta\n0.1,0.001\n0.25,0.0025\n0.5,0.005\n0.9,0.009\n'
}

@test "any separator, decimal mark, line end and encoding" {
    clean | agrees 4
    clean | tr ',.' ';,' | agrees 4
    clean | tr ',.' '\t,' | agrees 4
    clean | sed 's/,/   /; s/^/ /' | tr . , | agrees 4
    clean | sed 's/[^,]*/"&"/g; s/\./,/g' | agrees 4
    clean | tr '\n' '\r' | agrees 4
    clean | sed 's/eta/η/; s/$/\r/' | iconv -f UTF-8 -t UTF-16 | agrees 4
    { echo "Wellenhöhe, Lauf 2"; clean; } | iconv -f UTF-8 -t LATIN1 | agrees 4
    clean | gzip | agrees 4
}

@test "titles, comments, headers, empty rows and any order" {
    { echo "Wigley, Fr 0.316, run 12"; echo; clean | sed '3a ,\n# a note'; } | agrees 4
    clean | sed '1s/.*/# X\/L ZETA\/L/' | tr , ' ' | agrees 4
    clean | sed 1d | sort -r | agrees 4
    clean | awk -F, '{ print "run A," $2 "," $1 ",7" }' | sed '1s/.*/label,Eta,X,probe/' | agrees 4
    { printf 'TITLE = "cut"\nVARIABLES = "x"\n"eta"\nZONE T="y = 0.1", I=4, F=POINT\n'; clean | sed 1d | tr , ' '; } |
        agrees 4
}

@test "missing values are left out" {
    for gap in "" NaN "n/a" - "#N/A" "#DIV/0!" -9999; do
        clean | sed "s|0.0025|$gap|" | agrees 3
    done
    clean | sed 's|,|,#REF!,|; 1s|#REF!|speed|' | agrees 4
}

@test "other frames and units" {
    printf 'x (m);eta (mm)\n0,5;5\n2,5;25\n' | agrees 2 --length 5m
    printf 'x,eta\n[ft],[in]\n1,0.12\n5,0.6\n' | agrees 2 --length 10ft
    printf 'x eta\n0.5 0.005\n2.5 0.025\n' | agrees 2 --length 5
    printf '2x/L,2gη/U²\n-0.8,0.008\n0,0.04\n' | agrees 2 --x-ends -1:1 --froude 0.5
    printf 'station,t,h1,h2\n18,0,9,1\n10,0,9,5\n' |
        agrees 2 --columns station,4 --x-ends 20:0 --eta-unit mm --length 1m
}

@test "what is ambiguous is refused with its cause" {
    clean >result.csv
    rejects() { cat >table && refuses "$1" sw-compare table result.csv; }
    clean | tr . , | rejects "table:2: has 4 cells"
    clean | sed 's/0.005/about 0.005/' | rejects "table:4: 'about 0.005' in column 2 is not a number"
    printf 'x;eta\n0.5;0.1\n1,250;0.2\n' | rejects "another decimal mark"
    printf 'x (m),eta (m)\n1,0.1\n' | rejects "give the ship's --length"
    printf '2x/L,eta\n0,0.1\n' | rejects "--x-ends"
    printf 'x,2g*eta/U^2\n0,0.1\n' | rejects "give --froude"
    printf 'x,eta (furlongs)\n0,0.1\n' | rejects "is not known"
    { seq -s, 300; seq -s, 300; } | rejects "over the limit of 256 columns"
    printf 'x,a,b\n0,1,2\n' | rejects "choose them with --columns"
    printf 'x y eta\n0.1 0 1\n0.2 2\n' | rejects "write NaN"
}

@test "several cuts in one file are each scored, and the worst is judged" {
    printf 'x,y,eta\n' | tee reference.csv >result.csv
    for x in 0 1 2; do
        printf '%s\n' "$x,0.2,$x" "$x,0.1,$((10 * x))" >>reference.csv
        printf '%s\n' "$x,0.1,$((10 * x))" "$x,0.2,$x.5" >>result.csv
    done
    exits 1 sw-compare --tolerance 0.1 reference.csv result.csv
    [ "$(value nrms_y=0.1 <<<"$output") $(value nrms_y=0.2 <<<"$output")" = "0 0.25" ]
    holds "$(value nrms <<<"$output") < 0.1"
}

@test "sw-probe --at reads them too, and counts the points outside" {
    sw-grid -q -x 0:1:4 -y 0:1:4 -z -1:1:5 | sw-init -q --tank --froude 1 --liquid level:0.1 -o a.nc
    printf 'Y [m];X [m]\r\n1,0;0,5\r\n1,0;7,0\r\n' | sw-probe --at - --length 2m a.nc >found 2>messages
    [ "$(tail -n +2 found)" = 0.25,0.5,0.1 ]
    grep -q "1 of 2 points" messages
}
