# The general code: runs any command as the engine would, or fails if only the engine can.
# compile/rows.ts explains the rows, and terminal.ts lists the entry's facts.

# _tput_run_on_entry ARGUMENT...
# As _tput_run_commands. When it fails, _tput_status is 4 if a name is unknown.
_tput_run_on_entry() {
  # Each command copies all the words after it, so the engine is quicker with a very long line.
  case $(($# > 300)) in 1) _tput_some "$_tput_guessing" || return 1 ;; esac
  # These are the %P variables that keep their value until the call ends.
  eval "\\local _tput_value='' _tput_row='' $_tput_kept"
  case ${POSIXLY_CORRECT+set} in set) _tput_has_late_option "$@" && return 1 ;; esac
  _tput_run_commands "$@"
}

# With POSIXLY_CORRECT exported, the engine takes an option that follows an operand for an operand.
_tput_has_late_option() {
  local _tput_word='' _tput_past_operand=''
  for _tput_word in "$@"; do
    case $_tput_word in
      -?*) _tput_some "$_tput_past_operand" && return 0 ;;
      *) _tput_past_operand=yes ;;
    esac
  done
  return 1
}

# _tput_run_command NAME WORD...
_tput_run_command() {
  case $_tput_chosen_type in '' | "$_tput_type") ;; *) return 1 ;; esac
  case $_tput_refusal in
    ?*) if _tput_needs_terminal "$@"; then _tput_refuse_terminal "$@"; return "$?"; fi ;;
  esac

  _tput_find_row "$1" || { _tput_status=4 && return 1; }
  shift
  _tput_run_row "$@" || return 1
  case $_tput_inexact in ?*) return 1 ;; esac
}

# Runs _tput_row on the words after the command's name.
_tput_run_row() {
  local _tput_content="${_tput_row#*:}"
  case $_tput_row in
    string:* | program:* | absent:*) _tput_string_command "$@" ;;
    true) ;;
    false) _tput_status=1 ;;
    number:*) _tput_add_number "$_tput_content" ;;
    cols:* | lines:*) _tput_using size _tput_size_command "${_tput_row%:*}" "$_tput_content" ;;
    clear:*)
      _tput_out=$_tput_out$_tput_content
      _tput_some "$_tput_keep_scrollback" || _tput_out=$_tput_out$_tput_scrollback
      ;;
    no-clear) _tput_some "$_tput_quiet" || _tput_status=2 ;;
    longname:*) _tput_out=$_tput_out$_tput_content ;;
    title | no-title) _tput_using text _tput_title_command "$@" ;;
    link | no-link) _tput_using text _tput_link_command "$@" ;;
    textwidth) _tput_using fit _tput_width_command "$@" ;;
    fit) _tput_using fit _tput_fit_command "$@" ;;
    *) return 1 ;;
  esac
}

_tput_is_command() {
  local _tput_row=''
  _tput_find_row "$1"
}

# Whether the terminal has the capability $1.
_tput_entry_has() {
  local _tput_row='' _tput_quiet=''
  _tput_find_row "$1" || return 1
  case $_tput_row in
    number:-1 | cols:-1 | lines:-1) return 1 ;;
    string:* | program:* | engine-string | true | number:* | cols:* | lines:*) ;;
    clear:* | title | link) ;;
    *) return 1 ;;
  esac
}
