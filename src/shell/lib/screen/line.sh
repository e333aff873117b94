# Saving and setting the line's settings through stty. The terminal is on standard input.

# Sets _tput_value to what `stty -g` prints, and then by name the settings that the helpers change
# or go by: "... isig icanon echo -echonl iexten ixon intr ^c quit ^\ susp ^z min 1 time 0".
# In a UTF-8 locale, bash would take longer over the patterns than over running stty.
_tput_save_line() { _tput_as_bytes _tput_list_settings; }

_tput_list_settings() {
  # The status would not do, since zsh gives a failing one to a subshell that Ctrl-Z has stopped.
  _tput_run_tool stty -g
  _tput_some "$_tput_value" || return 1
  local _tput_settings="$_tput_value" _tput_setting=''
  _tput_run_tool stty -a
  local _tput_listing="$_tput_value "

  for _tput_setting in isig icanon echo echonl iexten ixon; do
    case $_tput_listing in
      *-"$_tput_setting"[[:space:]]*) _tput_settings="$_tput_settings -$_tput_setting" ;;
      *) _tput_settings="$_tput_settings $_tput_setting" ;;
    esac
  done
  for _tput_setting in intr quit susp min time; do
    if _tput_find_setting "$_tput_setting" "$_tput_listing"; then
      _tput_settings="$_tput_settings $_tput_setting $_tput_value"
    fi
  done
  _tput_value=$_tput_settings
}

# _tput_find_setting NAME LISTING
# Sets _tput_value to what follows "NAME = " in the LISTING of `stty -a`, as stty takes it back.
_tput_find_setting() {
  # Cutting at the start with ## would be many times slower in bash.
  local _tput_before="${2%%[[:space:]]"$1 = "*}"
  _tput_value=${2#"$_tput_before"}
  _tput_value=${_tput_value%%;*}
  _tput_value=${_tput_value#*= }
  case $_tput_value in
    '<undef>') _tput_value=undef ;;
    # A control character is in lower case, as in a key's name.
    ^[!?]) _tput_lower_case "$_tput_value" ;;
    [0-9]*) ;;
    *) return 1 ;;
  esac
}

# Applies the settings $1. min and time come last, since an old uutils's stty lacks them.
_tput_set_line() { _tput_run_tool stty "$1" || _tput_run_tool stty "${1% min *}"; }

# Puts back the settings $1, which _tput_save_line gave.
_tput_restore_line() {
  # In the background, settings that are not those of `keys` are the user's shell's by now.
  if _tput_in_background; then
    _tput_run_tool stty -a
    case $_tput_value in *-iexten*) ;; *) return 0 ;; esac
  fi
  # uutils's stty refuses what its own -g printed, and gets the names.
  _tput_run_tool stty "${1%% *}" || _tput_set_line "${1#* }"
}
