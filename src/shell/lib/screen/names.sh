# Names a key from its bytes. It runs under _tput_as_bytes. Each _tput_name_ function sets
# _tput_pressed to the name, or leaves it empty if more bytes may follow.

# Reads the rest of the key whose first byte is in _tput_byte, and names it.
_tput_read_key() {
  local _tput_sent="$_tput_byte" _tput_pause=200

  # Escape starts many keys' sequences, so by itself it counts only after a short pause. Once a
  # sequence is under way, a slow line may take longer over the next byte.
  case $_tput_byte in [!\ -~$_tput_highs]) _tput_pause=50 ;; esac
  while :; do
    _tput_name_own_key "$_tput_sent" || _tput_name_ansi_key "$_tput_sent"
    case $_tput_pressed in ?*) break ;; esac
    if ! _tput_read_byte "$_tput_pause"; then
      _tput_name_unfinished "$_tput_sent"
      return 0
    fi
    _tput_sent=$_tput_sent$_tput_byte _tput_pause=200
  done

  case $_tput_pressed in alt-[]P_]) _tput_skip_reply "${_tput_pressed#alt-}" ;; esac
}

# Names the bytes $1 when no more have come.
_tput_name_unfinished() {
  case $1 in
    ?) _tput_name_character "$1" ;;
    "$_tput_esc"?) _tput_name_character "${1#?}" && _tput_add_alt ;;
  esac
  _tput_pressed=${_tput_pressed:-unknown}
}

# Names the bytes $1. One escape before a key means Alt, and a second means nothing.
_tput_name_ansi_key() {
  case $1 in
    "$_tput_esc$_tput_esc$_tput_esc"*) _tput_pressed=unknown ;;
    "$_tput_esc" | "$_tput_esc"\[\[) ;;
    "$_tput_esc"\[M*) _tput_name_mouse_report "${1#???}" ;;
    "$_tput_esc"[O\[]*) _tput_name_sequence "${1#?}" ;;
    "$_tput_esc"*) _tput_name_ansi_key "${1#?}" && _tput_add_alt ;;
    *) _tput_name_character "$1" ;;
  esac
  return 0
}

_tput_add_alt() {
  case $_tput_pressed in
    '' | unknown | *alt-?*) ;;
    ctrl-?*) _tput_pressed=ctrl-alt-${_tput_pressed#ctrl-} ;;
    *) _tput_pressed=alt-$_tput_pressed ;;
  esac
}

_tput_name_character() {
  case $1 in
    ' ') _tput_pressed=space ;;
    [\!-~]) _tput_pressed=$1 ;;
    *) _tput_name_control "$1" || _tput_name_letter "$1" ;;
  esac
}

# Fails unless $1 is one of ASCII's controls.
_tput_name_control() {
  local _tput_before="${_tput_controls%%"$1"*}"
  case $_tput_before in "$_tput_controls") return 1 ;; esac
  _tput_control_key "${#_tput_before}"
  _tput_pressed=$_tput_value
}

# Names a character that is not ASCII. That is itself, unless it is a control or is malformed.
_tput_name_letter() {
  _tput_read_locale
  if _tput_has_single_bytes "$_tput_value"; then
    _tput_first_byte "$1"
  else
    _tput_decode "$1" || return 0
  fi
  if _tput_holds "$((_tput_value < 0xa0 || _tput_value == 0xfffd))"; then
    _tput_pressed=unknown
  else
    _tput_pressed=$1
  fi
}

# $1 is a button, a column and a row. Each is a byte, or in one mode a character of two.
_tput_name_mouse_report() {
  local _tput_rest="$1" _tput_field=''
  for _tput_field in button column row; do
    case $_tput_rest in
      '' | [$_tput_leads]) return 0 ;;
      [$_tput_leads][$_tput_tails]*) _tput_rest=${_tput_rest#??} ;;
      *) _tput_rest=${_tput_rest#?} ;;
    esac
  done
  _tput_pressed=unknown
}

# $1 is what follows the escape: a bracket or an O, numbers, and a last byte.
_tput_name_sequence() {
  _tput_is_finished "${1#?}" || return 0
  if _tput_sequence_key "$1"; then
    _tput_pressed=$_tput_value
  else
    _tput_name_modified "$1"
  fi
}

# Sets _tput_value to the name of the key that sends an escape and then $1. Fails if none does.
_tput_sequence_key() {
  case $_tput_sequence_keys in *" $1="*) ;; *) return 1 ;; esac
  _tput_value=${_tput_sequence_keys#*" $1="}
  _tput_value=${_tput_value%% *}
}

# Whether a sequence is over, when $1 has come after its bracket or its O.
_tput_is_finished() {
  case $1 in
    # It has its last byte, or has a number after a byte that can only follow the numbers.
    *[!\ -?]* | *[\ -/][0-?]) return 0 ;;
    # rxvt ends some keys with a dollar straight after a number.
    *[!0-9]*\$) ;;
    ?*\$) return 0 ;;
  esac
  case ${#1} in 256) ;; *) return 1 ;; esac
}

# For Shift, Alt and Ctrl, xterm adds a number to the plain key's sequence, and rxvt changes its
# last byte. Any other sequence is a report, or is rare.
_tput_name_modified() {
  local _tput_plain='' _tput_held="${1#*;}" _tput_base=''
  case $1 in
    \[1\;[2-8][A-Y]) _tput_plain="[${1#????}" _tput_held=${_tput_held%?} ;;
    \[*\;[2-8]\~) _tput_plain="${1%;*}~" _tput_held=${_tput_held%?} ;;
    \[*[\$^@]) _tput_plain="${1%?}~" _tput_held=${1#"${1%?}"} ;;
  esac

  if _tput_sequence_key "$_tput_plain"; then _tput_base=$_tput_value; fi
  if _tput_some "$_tput_base" && _tput_modifier_prefix "$_tput_held"; then
    _tput_pressed=$_tput_value$_tput_base
  else
    _tput_pressed=unknown
    _tput_name_rare_key "$1"
  fi
}
