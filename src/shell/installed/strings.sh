# Runs the string capability in _tput_row.

# Takes the words after the string's name.
_tput_string_command() {
  local _tput_kinds=''
  case $_tput_row in program:* | absent:*) _tput_kinds=${_tput_row#*:} ;; esac
  _tput_with_parameters _tput_expand_row "${_tput_kinds%%:*}" "$@"
}

# _tput_add_entry_string CAPABILITY [PARAMETER]
# Adds one string to _tput_out, with no command line around it.
_tput_add_entry_string() {
  eval "\\local _tput_row='' _tput_quiet=yes _tput_inexact='' $_tput_kept"
  _tput_find_row "$1" || return 1
  shift
  _tput_expand_row "$@" && _tput_none "$_tput_inexact"
}

# _tput_expand_row PARAMETER...
# Fails if the bytes have a delay, since only the engine can wait, or pad for the line's speed.
_tput_expand_row() {
  case $_tput_row in
    string:*) _tput_out=$_tput_out${_tput_row#string:} ;;
    program:*) _tput_run_program "$@" ;;
    absent:*) _tput_some "$_tput_quiet" || _tput_status=1 ;;
    *) return 1 ;;
  esac
  case $_tput_out in *'$<'[.0123456789]*) return 1 ;; esac
}

# With no parameters, a string is written as it stands. A colour that has no number has a compiled
# function of its own.
_tput_run_program() {
  local _tput_rest="${_tput_row#program:*:}"
  local _tput_compiled_name="_tput_cap_${_tput_rest%%:*}"
  case $# in 0) _tput_out=$_tput_out${_tput_rest#*:} && return 0 ;; esac
  case $_tput_row in program:colour*) ;; *) "$_tput_compiled_name" "$@"; return 0 ;; esac

  case $1 in
    default) "${_tput_compiled_name}_default" 0 ;;
    '#'*)
      local _tput_rgb="$((0x${1#?}))"
      set -- "$((_tput_rgb >> 16))" "$((_tput_rgb >> 8 & 255))" "$((_tput_rgb & 255))"
      "${_tput_compiled_name}_direct" "$@"
      ;;
    *) "$_tput_compiled_name" "$@" ;;
  esac
}
