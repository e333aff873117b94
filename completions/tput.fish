# fish completion for bun-tput, generated from its option table.

# With an option as the argument, prints that option's values; otherwise what can come next.
function __tput_candidates
    set -l words (commandline -opc)
    set -l program (string replace -r '^~' $HOME -- $words[1])
    set -e words[1]
    test "$argv" = --term; and set words
    type -q $program; or return
    # With nothing typed come the words for fish to match in its own way. Rarer colours come only for their start.
    for typed in '' (commandline -ct)
        $program --complete -- $words $argv $typed 2>/dev/null | string match -rv '^\t'
    end
end

complete -c tput -e
complete -c tput -f -a '(__tput_candidates)'
complete -c tput -s T -l term -x -a '(__tput_candidates --term)' -d 'use this terminal type instead of $TERM'
complete -c tput -s x -l keep-scrollback -d 'make clear leave the scrollback alone'
complete -c tput -s v -l verbose -d 'warn of odd parameters; say why there is no answer'
complete -c tput -s q -l quiet -d 'never fail because of the terminal'
complete -c tput -s S -l stdin -d 'read commands from standard input'
complete -c tput -l soft -d 'make reset keep the screen and the cursor'
complete -c tput -l timeout -x -a '(__tput_candidates --timeout)' -d 'wait this long for the terminal or for a key'
complete -c tput -l list -d 'list this terminal\'s capabilities'
complete -c tput -l describe -x -a '(__tput_candidates --describe)' -d 'explain a capability, a command or a helper'
complete -c tput -l terminals -d 'list the known terminal types'
complete -c tput -l doctor -d 'show which entry is in use, and any fix'
complete -c tput -l json -d 'print the result of a look-up as JSON'
complete -c tput -l palette -d 'draw the attributes and the colours'
complete -c tput -l export-entry -d 'print a script that installs this terminal\'s entry'
complete -c tput -l shell -x -a 'bash zsh sh' -d 'print the helpers for bash, zsh or sh'
complete -c tput -l portable -d 'print the helpers as a file to ship with a script'
complete -c tput -l completions -x -a 'bash zsh fish' -d 'print completions for bash, zsh or fish'
complete -c tput -l man -d 'print the source of the man page'
complete -c tput -s V -l version -d 'print the version'
complete -c tput -s h -l help -d 'print a summary of the options'
