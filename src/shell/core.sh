# shellcheck shell=sh disable=SC2154
# The helpers beyond head.sh, read when first needed. The compiler removes comments and adds the entry's table:
# a variable for each capability, whose name is $_tput_id and a slot, and whose value is a tag
# and what follows it. Some variables here are set by that table or by tput.sh.
#   s BYTES        a string with no parameters     y, f       a true or a false flag
#   p KINDS:CODE   a string with parameters        n NUMBER   a number; -1 if absent
#   a KINDS        an absent string                w, h       cols and lines, with the entry's value
#   x, i           a string, or a command, that    c, l       clear; longname, with its text
#                  only the executable can do      q TAG      known only under --quiet

_tput_current() {
  case ${TERM-}:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-} in "$_tput_key") ;; *) \return 1 ;; esac
}

_tput_run() {
  if _tput_expand "$@" && \printf %s "$_tput_out"; then \return "$_tput_status"; fi
  _tput_external "$@"
}

# Also the way on from a failed write, for which the executable has the right status.
_tput_external() {
  if _tput_find; then _tput_exec "$@"; else _tput_report_missing && \return "${_tput_failure:-127}"; fi
}

tput_var() {
  _tput_current || {
    _tput_follow tput_var "$@"
    \return
  }
  _tput_capture "$@" && _tput_assign "$1"
}

tput_prompt() {
  _tput_current || {
    _tput_follow tput_prompt "$@"
    \return
  }
  _tput_capture "$@" && _tput_mark_invisible && _tput_assign "$1"
}

tput_has() {
  _tput_current || {
    _tput_follow tput_has "$@"
    \return
  }
  _tput_lookup "${1-}" && case $_tput_cap in [spxy]* | [nwh][!-]*) ;; c) \test -n "$_tput_can_clear" ;; *) \return 1 ;; esac
}

tput_print() {
  _tput_current || {
    _tput_follow tput_print "$@"
    \return
  }
  _tput_more && _tput_print "$@"
}

# Loads extras.sh and the rest of the table, which the cache keeps in a file of their own.
_tput_more() {
  \test -z "$_tput_more_file" || _tput_source "$_tput_more_file" || _tput_compile
}

# Takes NAME ARGS..., and sets _tput_out and _tput_status.
_tput_capture() {
  _tput_is_name "${1-}" || {
    \printf '%s\n' 'tput: the first argument must be the name of a variable' >&2
    \return 2
  }
  \shift
  if _tput_expand "$@"; then _tput_out=${_tput_out%"$_tput_ending"}; else _tput_more && _tput_capture_external "$@"; fi
}

_tput_assign() {
  case $_tput_out in *[\$\`]*) _tput_more && _tput_holds_text "$1" || \return 2 ;; esac
  \eval "$1=\$_tput_out"
  \return "$_tput_status"
}

# Each shell's marks for text of no width. extras.sh deals with bytes that mean something in a prompt.
_tput_mark_invisible() {
  # shellcheck disable=SC3028 # Of the shells that count as sh, only busybox has FUNCNAME.
  case $_tput_dialect${FUNCNAME+:named} in
    zsh*) _tput_open='%{' _tput_close='%}' ;;
    bash*) _tput_open=$_tput_soh _tput_close=$_tput_stx ;;
    sh:named) _tput_open='\[' _tput_close='\]' ;;
    *) _tput_open='' _tput_close='' ;;
  esac
  case $_tput_out in *[\$\`\\%]*) _tput_more && _tput_defuse ;; esac
  _tput_out=${_tput_out:+$_tput_open$_tput_out$_tput_close}
}

# Sets _tput_out and _tput_status as the executable would, or fails if only the executable can.
_tput_expand() {
  _tput_out='' _tput_status=0 _tput_quiet='' _tput_keep_scrollback='' _tput_kept='' _tput_failure=''
  while \:; do
    case ${1-} in
      [!-]*) \break ;;
      -q | --quiet) _tput_quiet=1 ;;
      -x) _tput_keep_scrollback=1 ;;
      *) \return 1 ;;
    esac
    \shift
  done
  case $_tput_known$_tput_quiet in '') \return 1 ;; esac
  while _tput_lookup "$1"; do
    \shift
    _tput_ending='' _tput_count=0
    case $#$_tput_cap in
      0s*) _tput_out=$_tput_out${_tput_cap#s} && \return ;;
      [0-9][spa]*) _tput_string "$@" || \return ;;
      *) _tput_other "$@" || \return ;;
    esac
    case $_tput_status$# in "0$_tput_count") \return 0 ;; [!0]*) _tput_no_options "$@"; \return ;; esac
    \shift "$_tput_count"
  done
  _tput_failure=4
  \return 1
}

# Options count wherever they stand, even after the command that failed.
_tput_no_options() {
  for _tput_word in "$@"; do case $_tput_word in -?*) \return 1 ;; esac done
}

# Sets _tput_cap and _tput_slot for a terminfo name and, unless there is a $2, for any other name.
_tput_lookup() {
  case $1 in
    [!A-Za-z_]* | *[!A-Za-z0-9_]* | '') ;;
    *) \eval "_tput_slot=$1 _tput_cap=\${$_tput_id$1-}" && { \test -n "$_tput_cap" || _tput_absent "$1"; } && \return ;;
  esac
  \test -z "${2-}" && _tput_more && _tput_lookup_rare "$1"
}

_tput_absent() {
  case $_tput_absent_strings in *" $1 "*) _tput_cap=a && \return ;; esac
  case $_tput_absent_flags in *" $1 "*) _tput_cap=f && \return ;; esac
  case $_tput_absent_numbers in *" $1 "*) _tput_cap=n-1 ;; *) \return 1 ;; esac
}

_tput_other() {
  case $_tput_cap in
    [spa]*) _tput_string "$@" ;;
    y) ;;
    f) _tput_status=1 ;;
    n*) _tput_add_number "${_tput_cap#n}" ;;
    w*) _tput_size COLUMNS 80 && _tput_add_number "$_tput_value" ;;
    h*) _tput_size LINES 24 && _tput_add_number "$_tput_value" ;;
    c) _tput_clear ;;
    l*) _tput_out=$_tput_out${_tput_cap#l} ;;
    q*) _tput_more && _tput_unlisted "$@" ;;
    *) \return 1 ;;
  esac
}

_tput_add_number() {
  _tput_out=$_tput_out$1$_tput_newline _tput_ending=$_tput_newline
}

_tput_clear() {
  case $_tput_can_clear:$_tput_quiet:$_tput_keep_scrollback in
    delays:*) \return 1 ;;
    :1:*) \return 0 ;;
    *:1) _tput_out=$_tput_out$_tput_clear_screen ;;
    *) _tput_out=$_tput_out$_tput_clear_screen$_tput_clear_scrollback ;;
  esac
  \test -n "$_tput_can_clear" || _tput_status=2
}

# Takes a string's parameters from "$@", counts them in _tput_count, and appends the string.
# _tput_args gets only numbers, and references to "$@": never a user's text.
_tput_string() {
  _tput_args='' _tput_piece='' _tput_inexact='' _tput_kinds=${_tput_cap%%:*}
  case $_tput_kinds in s*) _tput_kinds=s ;; esac
  for _tput_word in "$@"; do
    _tput_kinds=${_tput_kinds#?} _tput_value=$_tput_word
    case $_tput_kinds/$_tput_word in
      t*) _tput_no_options "$_tput_word" && _tput_value=\"\$$((_tput_count + 1))\" || \return ;;
      */*[!0-9]* | */0?* | */ | */??????????*) _tput_unusual_parameter || \break ;;
    esac
    _tput_args="$_tput_args $_tput_value" _tput_count=$((_tput_count + 1))
  done
  case $_tput_cap in
    a*) _tput_status=$((!${_tput_quiet:-0})) && \return ;;
    s*) _tput_out=$_tput_out${_tput_cap#s} && \return ;;
  esac
  case $_tput_count in
    0) _tput_more && \eval "_tput_piece=\$${_tput_id}0_$_tput_slot" ;;
    *) \eval "\\set -- $_tput_args; ${_tput_cap#*:}" ;;
  esac
  case $_tput_piece in *'$<'*) _tput_more && _tput_remove_delays ;; esac
  _tput_out=$_tput_out$_tput_piece
  \test -z "$_tput_inexact"
}

# A word that is no plain number: a colour, a number in another form, or the next command.
_tput_unusual_parameter() {
  case $_tput_kinds in c*) _tput_more && _tput_colour "$_tput_word" && \return ;; esac
  case $_tput_word in [-A-Za-z]*) \return 1 ;; esac
  _tput_more && _tput_number "$_tput_word" && _tput_value=$((_tput_value << 32 >> 32))
}

# Sets _tput_value to the size that the variable $1, the window, the entry or $2 gives. Only stty can ask the window.
_tput_size() {
  \eval "_tput_word=\${$1-}"
  if \test -n "$_tput_word" && _tput_exported "$1"; then
    _tput_more && _tput_number "$_tput_word" && \test "$((_tput_value > 0 && _tput_value < 2147483648))" = 1 && \return
  fi
  if \test -t 2; then
    _tput_value=$(\exec stty size <&2 2>/dev/null) || \return
  elif \test -t 1; then
    { _tput_value=$(\exec stty size <&3 2>/dev/null) || \return; } 3>&1
  elif \test -t 0; then
    _tput_value=$(\exec stty size 2>/dev/null) || \return
  else
    _tput_value=$(\exec 2>/dev/null && \exec stty size </dev/tty) || \test $? -lt 126 || \return
  fi
  case $1 in LINES) _tput_value=${_tput_value% *} ;; *) _tput_value=${_tput_value#* } ;; esac
  case $_tput_value in '' | 0) _tput_value=${_tput_cap#?} ;; esac
  case $_tput_value in -1 | 0) _tput_value=$2 ;; esac
}
