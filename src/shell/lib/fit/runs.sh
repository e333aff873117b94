# Finds the runs that are not plain text, for _tput_walk. Each function sets _tput_run and
# _tput_each. Those that `take` also remove the run from _tput_rest.

# Finds a sequence of attributes. Many terminals' sgr0 also ends line drawing, before or after it.
_tput_find_style() {
  _tput_run=${_tput_rest%%m*}m _tput_each=style
  case ${_tput_run#*\[} in *[!0-9\;:]*m) return 1 ;; esac
  case ${_tput_rest#"$_tput_run"} in
    "$_tput_rest") return 1 ;;
    "$_tput_esc(B"*) _tput_run="$_tput_run$_tput_esc(B" ;;
    "$_tput_shift_in"*) _tput_run=$_tput_run$_tput_shift_in ;;
  esac
}

# Takes one sequence, control or character. Fails if it can be neither measured nor guessed at.
_tput_take_single() {
  _tput_run='' _tput_size=1 _tput_each=control
  case $_tput_rest in
    "$_tput_esc"*) _tput_take_sequence ;;
    [$_tput_highs]* | [![:cntrl:]]*) _tput_take_character ;;
    *) _tput_take_byte ;;
  esac
}

# Moves the bytes $1 from the start of _tput_rest to the end of _tput_run.
_tput_take() { _tput_run=$_tput_run$1 _tput_rest=${_tput_rest#"$1"}; }
_tput_take_byte() { _tput_take "${_tput_rest%%"${_tput_rest#?}"}"; }

# Takes a character that is not ASCII. A byte that is not UTF-8 becomes a question mark.
_tput_take_character() {
  # A shell that cannot see bytes takes a process for each character, and a program only one.
  _tput_matches_bytes || _tput_may_guess || return 1
  if ! _tput_decode "$_tput_rest" || _tput_same "$_tput_value" -1; then
    _tput_run='?' _tput_rest=${_tput_rest#?} _tput_each=1
    _tput_may_guess
    return "$?"
  fi
  local _tput_code="$_tput_value"
  if _tput_matches_bytes; then
    _tput_size=$((2 + (_tput_code >= 0x800) + (_tput_code >= 0x10000)))
  fi
  _tput_repeat '?' "$_tput_size"
  _tput_take "${_tput_rest%%"${_tput_rest#$_tput_value}"}"

  _tput_write_hex "$_tput_code"
  _tput_can_measure "$_tput_value" || return 1
  _tput_width_of "$_tput_value"
  _tput_join_emoji "$_tput_code"
}

# Whether a pattern's ? is one byte here; see _tput_as_bytes.
_tput_matches_bytes() { case $_tput_ellipsis in ?) return 1 ;; esac }

# Sets _tput_value to the number $1 in four hex digits, or in six if it needs more.
_tput_write_hex() {
  local _tput_hex='' _tput_bits=0
  for _tput_bits in 20 16 12 8 4 0; do
    _tput_pick "$(($1 >> _tput_bits & 15))" 0 1 2 3 4 5 6 7 8 9 a b c d e f
    _tput_hex=$_tput_hex$_tput_value
  done
  _tput_value=${_tput_hex#00}
}

# After a joiner or the first half of a flag, the character $1 adds no width. _tput_joins_at is the
# column at which that would be so.
_tput_join_emoji() {
  if _tput_holds "$((_tput_joins_at == _tput_columns))" && _tput_among "$_tput_each" '1 2'; then
    _tput_each=0 _tput_joins_at=-1
  elif _tput_holds "$(($1 >= 0x1f1e6 && $1 <= 0x1f1ff))"; then
    _tput_each=2 _tput_joins_at=$((_tput_columns + 2))
  elif _tput_holds "$(($1 == 0x200d))"; then
    _tput_joins_at=$_tput_columns
  fi
}

# Takes an escape sequence, with its last byte unless that is missing.
_tput_take_sequence() {
  _tput_take_byte
  case $_tput_rest in
    []PX^_k]*) _tput_take_string; return "$?" ;;
    \[*) _tput_take_byte && _tput_take "${_tput_rest%%[!\ -?]*}" ;;
    *) _tput_take "${_tput_rest%%[!\ -/]*}" ;;
  esac
  case $_tput_rest in [\ -~]*) _tput_take_byte ;; esac
}

# Takes a control string, such as a title. Only a link can be kept.
_tput_take_string() {
  local _tput_endings="$_tput_esc$_tput_bell$_tput_newline" _tput_terminator=''
  while _tput_some "$_tput_later"; do
    case $_tput_rest in *["$_tput_endings"]?*) break ;; esac
    _tput_take_slice
  done
  _tput_take "${_tput_rest%%["$_tput_endings"]*}"

  case $_tput_rest in
    "$_tput_bell"*) _tput_terminator=$_tput_bell ;;
    "$_tput_esc\\"*) _tput_terminator="$_tput_esc\\" ;;
  esac
  if _tput_some "$_tput_terminator" && _tput_is_link "${_tput_run#?}"; then
    _tput_take "$_tput_terminator"
    _tput_each=$_tput_link_is
  else
    _tput_may_guess
  fi
}

# Whether $1, which follows an escape, is a link with no control in it. That its URL is well-formed
# UTF-8 is a guess.
_tput_is_link() {
  case $1 in ']8;'*) ;; *) return 1 ;; esac
  case $1 in
    *[[:cntrl:]]* | *$_tput_c1_control*) return 1 ;;
    *[!\ -~]*) _tput_may_guess ;;
  esac
}
