# Finds this project's tput for the helpers, and never the system's by mistake.
# Sets _tput_program, _tput_self and _tput_beside.

# Whether $1 is the front, which its second line tells without a process.
_tput_is_front() {
  \local _tput_line=''
  [ -f "$1" ] && [ -x "$1" ] && {
    "$_tput_builtin" read -r _tput_line && "$_tput_builtin" read -r _tput_line
  } 2>/dev/null <"$1" && [ "$_tput_line" = '# bun-tput' ]
}

# Whether $1 leads to the front, as a version manager's wrapper does.
_tput_says_it_is_ours() {
  \local _tput_value=''
  [ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null && [ "${_tput_value%% *}" = bun-tput ]
}

_tput_search_everywhere() {
  \local _tput_value=''
  # bash names the link, not the file, when this one was sourced through a link.
  while [ -L "$_tput_self" ] && _tput_capture \command -p readlink "$_tput_self" 2>/dev/null; do
    case $_tput_value in /*) _tput_self=$_tput_value ;; *) _tput_self=${_tput_self%/*}/$_tput_value ;; esac
    _tput_beside=${_tput_self%/*}/../../bin/tput
  done
  _tput_search _tput_is_front || _tput_search _tput_says_it_is_ours
}

_tput_find_program() {
  [ -x "$_tput_program" ] || _tput_privately _tput_search_everywhere
}
