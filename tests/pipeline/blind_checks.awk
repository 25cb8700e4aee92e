# Lists the checks in a bats file that cannot fail, as FILE:LINE, and exits with 1 if there are any.
#
# Under `set -e` the shell goes on after `A && B` when A fails, and after `! A` whatever A does. Either
# is sound as a condition, before `||`, before a command that leaves, or at the end of a test or a
# function. The end of a { group } passes too if its output is redirected: that writes a test's input.

heredoc != "" {
    if ($1 == heredoc)
        heredoc = ""
    next
}

{
    code = code masked($0)
    if (!first_line)
        first_line = FNR
    if (match($0, /(^|[^<])<<-?['"]?[A-Z]+/)) {
        heredoc = substr($0, RSTART + 1, RLENGTH - 1)
        gsub(/[^A-Z]/, "", heredoc)
    }
    if (depth || $0 ~ /\\$/ || code ~ /(&&|\|) *$/)
        next
    gsub(/(^| )\{( |$)/, " {;", code)
    count = split(code, statements, ";")
    for (s = 1; s <= count; s++)
        examine(statements[s])
    code = first_line = ""
}

END {
    report()
    exit found
}

# The line without its comment, and with a Q for whatever is quoted or bracketed. `closer` is the
# stack of what would end those, and lasts from line to line. Its '$ ends a $'string'.
function masked(line,    i, c, two, top, kept) {
    for (i = 1; i <= length(line); i++) {
        c = substr(line, i, 1)
        two = substr(line, i, 2)
        top = depth ? closer[depth] : ""
        if (c == "\\" && top != "'")
            i++
        else if (top == "]]" ? two == top : c == substr(top, 1, 1)) {
            i += top == "]]"
            kept = kept (--depth ? "" : "Q")
        } else if (top ~ /^'/)
            continue
        else if (two == "$(" || two == "${") {
            closer[++depth] = two == "$(" ? ")" : "}"
            i++
        } else if (top == "\"" || top == "}" && c != "\"")
            continue
        else if (c == "#" && (i == 1 || substr(line, i - 1, 1) == " "))
            break
        else if (two == "$'" || substr(line, i, 3) == "[[ ") {
            closer[++depth] = two == "$'" ? "'$" : "]]"
            i++
        } else if (c ~ /['"(]/)
            closer[++depth] = c == "(" ? ")" : c
        else if (!depth)
            kept = kept c
    }
    return kept
}

# A suspect statement waits for the next, which shows whether it was the last of its function.
function examine(statement) {
    sub(/^ *((then|do|else) +)*/, "", statement)
    if (statement == "")
        return
    if (statement ~ /^\}/ && (is_function[braces--] || statement ~ /^\} *([0-9]?>|\||&&)/))
        suspect = 0
    report()
    if (statement ~ /\{$/)
        is_function[++braces] = statement ~ /Q +\{$/
    if (statement ~ /^(if|elif|while|until) / || statement ~ /&& +(false|return|exit|break|continue|skip)( |$)/)
        return
    if (statement ~ /^! / && statement !~ /\|\|/)
        suspect = first_line
    sub(/.*\|\|/, "", statement)
    if (statement ~ /&&/)
        suspect = first_line
}

function report() {
    if (suspect) {
        print FILENAME ":" suspect ": this cannot fail; write `A && B` as two commands, and `! A` as `exits 1 A`"
        found = 1
    }
    suspect = 0
}
