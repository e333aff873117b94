# A shell expands aliases as it reads a function, so they are held off while the helpers load.
# _tput_held_aliases says what there is to give back.

# shellcheck disable=SC3028,SC3044
_tput_hold_aliases() {
  _tput_held_aliases=''
  case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh} in
    bash*) if \shopt -q expand_aliases; then _tput_stop_expanding; fi ;;
    # dash and busybox cannot turn aliases off, so any for a word that the helpers use are removed.
    # Mostly there are none at all, and then listing them succeeds even with nowhere to write.
    '') \alias >&- 2>&- || _tput_remove_aliases : '[' break command continue eval exec exit export \
      local return set shift tput trap unalias unset >/dev/null 2>&1 ;;
  esac
}

# shellcheck disable=SC3044
_tput_stop_expanding() {
  \shopt -u expand_aliases
  _tput_held_aliases=expand_aliases
}

# shellcheck disable=SC2006,SC3043
_tput_remove_aliases() {
  \local _tput_word=''
  for _tput_word in "$@"; do
    if \alias "$_tput_word"; then
      _tput_held_aliases="$_tput_held_aliases `\\alias "$_tput_word"`"
      \unalias "$_tput_word"
    fi
  done
}

# shellcheck disable=SC3044
_tput_release_aliases() {
  case $_tput_held_aliases in
    expand_aliases) \shopt -s expand_aliases ;;
    # This is what `alias` itself printed, which is quoted for the shell to read back.
    ?*) \eval "\\alias $_tput_held_aliases" ;;
  esac
}

_tput_hold_aliases
