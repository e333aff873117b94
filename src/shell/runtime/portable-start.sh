# What the portable file has in place of cache.sh, call.sh and start.sh. portable/entry.ts writes the entry's functions.
# Sets _tput_key, _tput_family, _tput_lacks, _tput_colours, and the facts that the general code reads.

# portable/readable.ts writes these for `[`, which source.ts explains.
_tput_none() { case $1 in ?*) \return 1 ;; esac }
_tput_some() { case $1 in '') \return 1 ;; esac }
_tput_same() { case $1 in "$2") ;; *) \return 1 ;; esac }
_tput_differ() { case $1 in "$2") \return 1 ;; esac }

# Evaluates what the format $1 prints. Only bash and zsh can do that without a subshell. The 128 bytes of
# _tput_high take less room counted out in octal than listed.
# shellcheck disable=SC2059,SC3045
_tput_load_bytes() {
  \local _tput_value='' _tput_first='' _tput_last=''
  for _tput_first in 20 21 22 23 24 25 26 27 30 31 32 33 34 35 36 37; do
    for _tput_last in 0 1 2 3 4 5 6 7; do _tput_value=$_tput_value\\$_tput_first$_tput_last; done
  done
  \set -- "_tput_high='$_tput_value'$1"
  # shellcheck disable=SC2006 # streams.sh has the reason for backquotes.
  case $_tput_shell in sh) _tput_value=`\command printf "$1"` ;; *) \builtin printf -v _tput_value "$1" ;; esac
  \eval "$_tput_value"
}

# In zsh this sets the options that define.sh gives to each of the installed functions.
_tput_call() {
  [ -n "${_tput_shell-}" ] || _tput_say_not_loaded || \return "$?"
  case $- in *x*) _tput_untraced _tput_call "$@"; \return "$?" ;; esac
  case $_tput_shell in zsh) \emulate -LR sh +o aliases +o posix_builtins +o sh_glob +o local_traps ;; esac
  \local _tput_busy=_when_busy _tput_term='' _tput_terminal='' _tput_status=0
  _tput_read_terminal
  [ "$_tput_key" = "$_tput_terminal" ] || _tput_privately _tput_choose_terminal
  _tput_serve "$@"
  \return "$_tput_status"
}

# The compiled setaf and setab read the number of colours from the variable C.
_tput_choose_terminal() {
  _tput_read_family
  _tput_type="=$_tput_term" _tput_plain_reset="${_tput_esc}[m" _tput_ansi_reset=''
  case $_tput_family in other) _tput_read_other ;; esac
  case $_tput_lacks in all) _tput_ansi_reset=$_tput_plain_reset _tput_plain_reset='' _tput_colours=16 ;; esac
  case $_tput_lacks in E3*) _tput_scrollback='' ;; *) _tput_scrollback="${_tput_esc}[3J" ;; esac
  _tput_kept=_tput_C=$_tput_colours _tput_key=$_tput_terminal
}

# The compiled strings call this for the commonest way to start.
_tput_csi() { _tput_out="$_tput_out${_tput_esc}[$1"; }

# Sets _tput_row, as compile/rows.ts describes it. A name that the file does not know is for the tput on PATH.
_tput_find_row() {
  case $1:$_tput_lacks:$_tput_quiet:$_tput_family in
    fit:*) _tput_row=j ;;
    textwidth:*) _tput_row=m ;;
    *) _tput_find_capability "$1" ;;
  esac
}

_tput_take_other_type() { _tput_other=$1 && [ -n "$1" ]; }

_tput_find_capability() {
  case $1:$_tput_lacks:$_tput_quiet:$_tput_family${_tput_other:+:typed} in
    *:typed) _tput_row=e$1 ;;
    *::none) _tput_row=e ;;
    cols:*) _tput_row=w-1 ;;
    lines:*) _tput_row=h-1 ;;
    colors:all:*) _tput_row=n-1 ;;
    [![:alpha:]]*) \return 1 ;;
    *:other) _tput_row=e$1 ;;
    colors:*) _tput_row=n$_tput_colours ;;
    bel:*:dumb | cr:*:dumb | cud1:*:dumb | ind:*:dumb) _tput_ansi_row "$1" ;;
    *) if _tput_ansi_row "$1"; then _tput_drop_if_lacked "$1"; else _tput_row=e$1; fi ;;
  esac
}

_tput_ansi_row() { _tput_look_up "$_tput_rows" "$_tput_family:$1" || _tput_look_up "$_tput_rows" "$1" && _tput_row=$_tput_value; }

_tput_drop_if_lacked() {
  [ "$_tput_lacks" = all ] || _tput_among "$1" "$_tput_lacks" || \return 0
  case $_tput_row in c*) _tput_row=c ;; s*) _tput_row=a: ;; *) _tput_row=a${_tput_row#p} ;; esac
}

_tput_mode_string() {
  case $_tput_family:$1 in screen:?mam | tmux:?mam) _tput_ansi_row "$1" && _tput_out=${_tput_row#s} && \return 0 ;; esac
  \local _tput_helper=var _tput_status=0 _tput_end=''
  _tput_answer -q "$1" && [ -n "$_tput_out" ]
}

# Where the bright colours have no numbers, they are the plain ones, or exact if they can be.
_tput_colour_named() {
  _tput_listed_colour "$1" || \return 1
  case $_tput_value:$_tput_colours in
    [0-7]:*) ;;
    [0-9]*:8) _tput_value=$((_tput_value - 8)) ;;
    [0-9]*:????*) _tput_exact_bright "$((_tput_value - 8))" ;;
  esac
}

# Takes the red, green and blue of each of the 16 colours, and tries those that the terminal has.
_tput_try_each() {
  while [ "$#" != "$((_tput_colours == 8 ? 24 : 0))" ]; do _tput_try_colour "$((16 - $# / 3))" "$1" "$2" "$3"; \shift 3; done
}
