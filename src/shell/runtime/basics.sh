# What the helpers can do with no compiled code, and the pieces that serve.sh shares with that.

# Sets the variable $1 to $2. Only a checked name is evaluated, and a read-only variable does not end the shell.
_tput_assign() {
  case $1 in '' | [0-9]* | *[!A-Za-z0-9_]* | _tput_*)
    "$_tput_builtin" printf '%s\n' 'tput: the first argument must be the name of a variable' >&2
    \return 2
    ;;
  esac
  ${_tput_shields:+"command"} eval "$1=\$2"
}

# Takes tput_print's arguments, and sets _tput_style, _tput_text and _tput_ending.
_tput_read_text() {
  \local _tput_word='' _tput_space=''
  _tput_text='' _tput_ending='\n'
  case ${1-} in -n) _tput_ending='' && \shift ;; esac
  _tput_style=${1-}
  \shift "$(($# > 0))"
  for _tput_word in "$@"; do _tput_text=$_tput_text$_tput_space$_tput_word _tput_space=' '; done
}

# Takes the arguments of a call that needs the missing executable. Says so the first time, unless they have -q.
_tput_report_missing() {
  case ${1-} in -q | --quiet) \return 0 ;; esac
  [ -n "$_tput_warned" ] ||
    "$_tput_builtin" printf '%s\n' "tput: cannot find bun-tput's executable; put its directory on PATH" >&2
  _tput_privately \eval _tput_warned=1
  \return 127
}

# Defines the function tput from the code $1. An alias would both garble the definition and hide the function.
_tput_define_shadow() {
  \unalias tput 2>/dev/null || \:
  _tput_shadow_id=$_tput_id
  \eval "$1"
}

# Sets _tput_text to what -q gives for the capability $1 when nothing is known of the terminal.
_tput_guess() {
  case $1 in cols) _tput_text=80 ;; lines) _tput_text=24 ;; colors) _tput_text=-1 ;; esac
}

# Takes a helper's name and its arguments.
_tput_do_without() {
  \local _tput_helper="$1" _tput_style='' _tput_text='' _tput_ending=''
  \shift
  # shellcheck disable=SC2016
  case $_tput_helper in
    tput) \command tput "$@" ;;
    tput_shadow) _tput_privately _tput_define_shadow 'tput() { "${_tput_caller-command}" tput "$@" || \return "$?"; }' ;;
    tput_has) \return 1 ;;
    tput_print) _tput_read_text "$@" && "$_tput_builtin" printf "%s$_tput_ending" "$_tput_text" ;;
    tput_run)
      if _tput_find_program; then
        _tput_execute "$@"
      else
        _tput_report_missing "$@" && _tput_guess "${2-}" && "$_tput_builtin" printf "${_tput_text:+%s\\n}" "$_tput_text"
      fi
      ;;
    *) _tput_guess "${3-}" && _tput_assign "${1-}" "$_tput_text" && _tput_report_missing "${2-}" ;;
  esac
}
