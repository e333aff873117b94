# Gets the code for the terminal as it now is, from the cache or else from the executable, and runs
# a helper's function on it.

# _tput_serve FUNCTION ARGUMENT...
# If a piece of the code turns out to be lost, FUNCTION does nothing, and the call starts again.
_tput_serve() {
  local _tput_term='' _tput_terminal='' _tput_lost='' _tput_inexact='' _tput_result=0
  _tput_read_terminal
  if _tput_find_code; then
    _tput_run_helper "$@" || _tput_result=$?
    case $_tput_lost in '') return "$_tput_result" ;; esac
  fi

  # Compiling may replace all of the helpers, and after an upgrade only their public names are the
  # same.
  local _tput_compiled="${_tput_compiled-}"
  if _tput_none "$_tput_compiled" && _tput_compile; then
    _tput_busy=''
    shift
    "$_tput_helper" "$@"
  else
    _tput_serve_without_code "$@"
  fi
}

# Whether this call has had each piece of the code that it asked for.
_tput_had_its_code() { case $_tput_lost in ?*) return 1 ;; esac }

_tput_find_code() {
  case ${_tput_key%:*} in "$_tput_terminal") return 0 ;; esac
  # Following a link takes a process, so until the executable is needed, any install's code will do.
  if _tput_none "$_tput_program" && [ ! -L "$_tput_self" ]; then
    _tput_privately _tput_search _tput_is_front
  fi
  local _tput_cache=''
  _tput_loading _tput_read_cache
}

# Runs --shell, which writes the cache again. Where the cache still cannot serve, as after an
# upgrade, or has just lost a piece, this evaluates all that was printed, and sets _tput_compiled.
_tput_compile() {
  _tput_find_program || return 1
  # The code would forget the executable, which may be a wrapper that sets up Bun.
  local _tput_program="$_tput_program" _tput_value=''
  _tput_capture _tput_become_program --shell sh 2>/dev/null </dev/null || return 1
  if _tput_none "$_tput_lost" && _tput_find_code; then return 0; fi
  _tput_compiled=yes
  eval "$_tput_value"
}

# With no executable, what is loaded still serves the same TERM. For any other, there is only fit.
_tput_serve_without_code() {
  local _tput_file='' _tput_lost=''
  case $_tput_key in
    "$_tput_term":*) ;;
    *) local _tput_pieces='' _tput_held="${_tput_held:+ fit }" _tput_plain_reset='' ;;
  esac
  _tput_run_helper "$@"
}

# _tput_run_helper FUNCTION ARGUMENT...
_tput_run_helper() {
  case $_tput_helper in
    tput_enter | tput_leave | tput_key) _tput_run_on_screen "$@" ;;
    _tput_open_scope | _tput_close_scope) _tput_run_on_screen "$@" ;;
    tput_draw) _tput_run_in_line "$@" ;;
    tput_confirm | tput_input) _tput_need question && _tput_run_in_line "$@" ;;
    tput_choose) _tput_need question && _tput_need menu && _tput_run_in_line "$@" ;;
    _tput_check_step | _tput_open_step | _tput_close_step)
      _tput_need step && _tput_run_in_line "$@"
      ;;
    *) "$@" ;;
  esac
}

_tput_run_in_line() { _tput_need fit && _tput_need frame && _tput_run_on_screen "$@"; }

# The functions for modes and keys are in a piece. A script that has entered nothing needs none of
# that to leave.
_tput_run_on_screen() {
  if _tput_same "$_tput_helper" tput_leave && _tput_none "$_tput_modes$_tput_handover"; then
    return 0
  fi
  _tput_need screen || return "$?"
  "${_tput_handover:-:}"
  "$@"
}

# Loads the piece $1, which the call cannot do without.
_tput_need() {
  _tput_load "$1" && return 0
  _tput_had_its_code && _tput_report_no_program
  return 127
}
