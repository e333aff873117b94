# Runs one command: here if this file has it, and else through the tput on PATH.

_tput_answer() { _tput_run_commands "$@"; }

# Whether the word $1 names a command. If this file does not know it, the tput on PATH is asked.
_tput_is_command() {
  case $1 in [[:alpha:]]*) ;; *) return 1 ;; esac
  local _tput_value=''
  _tput_parameter_kinds "$1"
  if _tput_some "$_tput_value" || _tput_is_own_capability "$1" || _tput_is_action "$1"; then
    return 0
  fi
  _tput_search_path _tput_is_program || return 1
  _tput_ask_other "$1" || ! _tput_same "$?" 4
}

# _tput_run_command NAME WORD...
_tput_run_command() {
  case $1 in
    fit | textwidth)
      # The part `fit` has this function.
      if command -v _tput_run_text_command >/dev/null; then
        _tput_run_text_command "$@"
      else
        _tput_run_elsewhere "$@"
      fi
      return "$?"
      ;;
  esac
  case $_tput_chosen_type in
    '' | "$_tput_term") ;;
    *) _tput_run_elsewhere "$@"; return 0 ;;
  esac
  case $_tput_family in
    none) if _tput_none "$_tput_quiet"; then _tput_report_no_term; return 0; fi ;;
  esac

  case $_tput_family:$1 in
    *:cols | *:lines) _tput_size_command "$1" ;;
    other:*) _tput_run_elsewhere "$@" ;;
    *:colors) _tput_colors_command ;;
    *:clear) _tput_clear_command ;;
    *) _tput_string_command "$@" ;;
  esac
}

_tput_report_no_term() {
  _tput_complain "$_tput_no_term"
  _tput_status=2
}

_tput_colors_command() {
  if _tput_is_lacking colors; then _tput_value=-1; else _tput_count_colours; fi
  _tput_add_number "$_tput_value"
}

_tput_clear_command() {
  if _tput_is_lacking clear; then
    _tput_some "$_tput_quiet" || _tput_status=2
    return 0
  fi
  _tput_add_motion_string clear
  _tput_some "$_tput_keep_scrollback" || _tput_is_lacking E3 || _tput_add_motion_string E3
}

# _tput_string_command NAME WORD...
_tput_string_command() {
  local _tput_name="$1" _tput_takes='' _tput_before="$_tput_out"
  shift
  case $_tput_name in
    cup | csr) _tput_takes='number number ' ;;
    setaf | setab) _tput_takes='colour ' ;;
    hpa | vpa | cu[udfb] | ech | dch | ich | il | dl | indn | rin) _tput_takes='number ' ;;
  esac

  if ! _tput_with_parameters _tput_add_string "$_tput_takes" "$@"; then
    _tput_used=0 _tput_inexact=''
    _tput_run_elsewhere "$_tput_name" "$@"
  elif _tput_is_lacking "$_tput_name"; then
    _tput_out=$_tput_before
    _tput_some "$_tput_quiet" || _tput_status=1
  fi
}

# Adds the string _tput_name with these parameters to _tput_out. Fails if this file cannot.
_tput_add_string() {
  case $_tput_inexact in ?*) return 1 ;; esac
  # A string that takes no parameters passes over any, and one that is given none writes nothing.
  case $_tput_takes in
    '') set -- ;;
    *) case $# in 0) return 0 ;; esac ;;
  esac
  _tput_add_motion_string "$_tput_name" "$@" ||
    _tput_add_style_string "$_tput_name" "$@" ||
    _tput_add_mode_string "$_tput_name"
}

_tput_has_capability() {
  if _tput_same "$_tput_family" other || ! _tput_is_own_capability "$1"; then
    _tput_has_elsewhere "$1"
  elif _tput_is_lacking "$1"; then
    return 1
  fi
}

# Whether this file has the capability $1, for the terminals that it knows.
_tput_is_own_capability() {
  local _tput_out=''
  _tput_among "$1" 'cols lines colors' ||
    _tput_add_motion_string "$1" || _tput_add_style_string "$1" || _tput_add_mode_string "$1"
}
