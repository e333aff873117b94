# Handles text as bytes, whatever the locale. compile/byte-constants.ts sets the bytes that a source file should not hold.
# Sets _tput_value.

# Runs "$@" with each byte as one character. A trap may call a helper meanwhile, so _tput_locale keeps the caller's LC_ALL.
# A shell that counts bytes already is left alone, since bash warns when it goes back to a locale that is not installed.
_tput_as_bytes() {
  case $_tput_shell:$_tput_ellipsis${#_tput_ellipsis}B in
    zsh:*) \setopt local_options no_multibyte ;;
    *:???3[!a-c]) ;;
    *) \local _tput_locale="=${LC_ALL-}" LC_ALL=C && \export LC_ALL ;;
  esac
  "$@"
}

# Sets _tput_value to the name of the caller's locale.
_tput_read_locale() {
  _tput_value=${_tput_locale:-=${LC_ALL-}} && _tput_value=${_tput_value#=}
  _tput_value=${_tput_value:-${LC_CTYPE:-${LANG-}}}
}

# Sets _tput_value to $2 copies of $1. Doubling takes a few turns, where adding one at a time would take $2.
_tput_repeat() {
  _tput_value=''
  while case $2 in 0 | -*) \break ;; *[13579]) _tput_value=$_tput_value$1 ;; esac do \set -- "$1$1" "$(($2 >> 1))"; done
}

# Takes N and a list, and sets _tput_value to its Nth word, from 0. In dash, printf would need a subshell for this.
_tput_pick() { \shift "$(($1 + 1))" && _tput_value=$1; }
