# Ctrl-C, Ctrl-\ and Ctrl-Z. A shell that has no trap cannot tidy up after a signal. So tput_key
# reads these as keys, puts the terminal back, and only then sends the signal itself.

# Makes Ctrl-C and Ctrl-\ plain keys, and sets _tput_disarmed. Under `keys`, Ctrl-Z always is one.
_tput_disarm_signals() {
  _tput_none "$_tput_disarmed" || return 0
  local _tput_keys="${_tput_cooked#* intr }"
  _tput_keys="intr ${_tput_keys%% susp *} "
  case $_tput_keys in
    'intr '*' quit '*)
      _tput_disarmed=$_tput_keys
      _tput_adjust_line 'intr undef quit undef'
      ;;
  esac
}

# Acts on the control character $1, such as ^c, if the terminal's driver would have. Gives 130 if
# the host's trap ran.
_tput_heed_control() {
  case "$_tput_cooked " in
    *' -isig '*) ;;
    *" intr $1 "*) _tput_at_tty _tput_pass_signal INT ;;
    *" quit $1 "*) _tput_at_tty _tput_pass_signal QUIT ;;
    *" susp $1 "*) _tput_at_tty _tput_pass_signal TSTP ;;
  esac
}

# Sends the signal $1 to the job. If the script lives on, so do its modes, and it must draw again.
_tput_pass_signal() {
  local _tput_signal="$1" _tput_before="$_tput_modes"
  _tput_switch_off
  _tput_adjusted='' _tput_disarmed=''
  "$_tput_builtin" kill -s "$_tput_signal" 0
  _tput_switch_on "$_tput_before" ''

  if ! _tput_is_trapped "$_tput_signal"; then
    _tput_pressed=resize
    return 0
  fi
  # This call gives no key, and the next one gives resize.
  _tput_pressed=''
  _tput_owe_resize
  return 130
}

# Makes the next key `resize`. The next look at the window comes at once, and finds another size.
_tput_owe_resize() {
  _tput_keep _tput_window '0 0'
  _tput_keep _tput_looked 0
}

# Whether a trap is why the script has outlived the signal $1, which it may also have ignored.
_tput_is_trapped() {
  case $1 in
    TSTP) return 1 ;;
    QUIT) _tput_may_have_quit_trap || return 1 ;;
  esac
  # A child cannot trap a signal that its parent ignores.
  _tput_capture /bin/sh -c 'trap "echo heard" "$0"; kill -s "$0" $$' "$1"
  _tput_some "$_tput_value"
}

# A shell may outlive QUIT by ignoring it, as zsh, busybox and most builds of bash do by themselves.
# dash and Apple's bash die of it. zsh shows a subshell no traps.
_tput_may_have_quit_trap() {
  case $_tput_shell in
    zsh) typeset -f TRAPQUIT >/dev/null ;;
    bash | busybox) case `trap` in *QUIT*) ;; *) return 1 ;; esac ;;
  esac
}
