# What the helpers have in place of `[`. zsh can crash if a trap runs `[` while the host is in
# another, and dash has no `[[`. Code that runs for each key or character uses a bare `case`.

_tput_none() { case $1 in ?*) return 1 ;; esac }
_tput_some() { case $1 in '') return 1 ;; esac }
_tput_same() { case $1 in "$2") ;; *) return 1 ;; esac }

# Whether the arithmetic that gave $1 was true: _tput_holds "$((a < b))".
_tput_holds() { case $1 in 0) return 1 ;; esac }

# Whether the word $1 is in the list $2.
_tput_among() { case " $2 " in *" $1 "*) ;; *) return 1 ;; esac }
