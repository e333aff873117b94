# Each terminal's strings for the alternate screen, the cursor's look and wrapping, and its sgr0.

# Adds the capability $1 to _tput_out. Fails unless it is one of those.
_tput_add_mode_string() {
  local _tput_csi="${_tput_esc}["
  case $_tput_family:$1 in
    # In xterm the window's title comes back with the main screen.
    xterm:smcup) _tput_value="${_tput_csi}?1049h${_tput_csi}22;0;0t" ;;
    xterm:rmcup) _tput_value="${_tput_csi}?1049l${_tput_csi}23;0;0t" ;;
    rxvt:smcup) _tput_value="${_tput_esc}7${_tput_csi}?47h" ;;
    rxvt:rmcup) _tput_value="${_tput_csi}2J${_tput_csi}?47l${_tput_esc}8" ;;
    *:smcup) _tput_value="${_tput_csi}?1049h" ;;
    *:rmcup) _tput_value="${_tput_csi}?1049l" ;;
    *:smam) _tput_value="${_tput_csi}?7h" ;;
    *:rmam) _tput_value="${_tput_csi}?7l" ;;
    *:civis) _tput_value="${_tput_csi}?25l" ;;

    # The tput on PATH may have made the cursor blink or grow with cvvis, and cnorm undoes that too.
    linux:cnorm) _tput_value="${_tput_csi}?25h${_tput_csi}?0c" ;;
    screen:cnorm | tmux:cnorm) _tput_value="${_tput_csi}34h${_tput_csi}?12l${_tput_csi}?25h" ;;
    kitty:cnorm) _tput_value="${_tput_csi}?12h${_tput_csi}?25h" ;;
    rxvt:cnorm | putty:cnorm) _tput_value="${_tput_csi}?25h" ;;
    *:cnorm) _tput_value="${_tput_csi}?12l${_tput_csi}?25h" ;;

    # It may also have started line drawing, in one of two ways, and sgr0 ends that.
    screen:sgr0 | ansi:sgr0) _tput_value="$_tput_esc(B${_tput_csi}m$_tput_shift_in" ;;
    tmux:sgr0 | rxvt:sgr0 | putty:sgr0 | linux:sgr0) _tput_value="${_tput_csi}m$_tput_shift_in" ;;
    *:sgr0) _tput_value="$_tput_esc(B${_tput_csi}m" ;;
    *) return 1 ;;
  esac
  _tput_out=$_tput_out$_tput_value
}
