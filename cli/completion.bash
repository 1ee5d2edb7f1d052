# Completion for dipol in bash. It asks the program's help, so it cannot fall behind it.

# The choices that the help on standard input lists for an option, as in ": a, b or c (default a)".
_dipol_choices() {
    awk -v option="$1" '
        /^  -/ { inside = $1 == option || $2 == option }
        !/^ / { inside = 0 }
        inside { $1 = $1; text = text " " $0 }
        END {
            sub(/ \(default [^)]*\)$/, "", text)
            if (sub(/.*: /, "", text) && text ~ /^([^ ]+, )*[^ ]+ or [^ ]+$/) {
                gsub(/, | or /, " ", text)
                print text
            }
        }'
}

_dipol() {
    local program=${COMP_WORDS[0]/#\~/$HOME} command=${COMP_WORDS[1]}
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words=
    # Bash splits --order=lex into three words.
    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $word == = ]] && word=
    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        words=$("$program" --help | sed -n '/^Commands/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p')
        [[ $word == -* ]] && words='--help --version'
    elif [[ $word == -* ]]; then
        words=$("$program" "$command" --help 2>/dev/null |
            sed -n 's/^  \(-., \)*\(--[a-z0-9-]*\).*/\2/p')
    elif [[ $before == --* ]]; then
        words=$("$program" "$command" --help 2>/dev/null | _dipol_choices "$before")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# With no match, bash falls back on file names.
complete -o default -F _dipol dipol
