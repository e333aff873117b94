# Names a key from its bytes, as sequences/keys.ts does. compile/key-tables.ts writes the tables, and _tput_own_key.
# It runs under _tput_as_bytes, on the bytes of input.sh. Sets _tput_out.

# Takes the key's first byte from _tput_byte, and reads the rest. Escape starts many keys' sequences, so by itself it
# counts only after a short pause. Once a sequence is under way, a slow line may take longer over the next byte.
_tput_read_key() {
  \local _tput_sent="$_tput_byte" _tput_pause=200
  case $_tput_byte in [!\ -~$_tput_highs]) _tput_pause=50 ;; esac
  until
    _tput_own_key "$_tput_sent" || # not portable
    _tput_name_ansi_key "$_tput_sent"
    [ -n "$_tput_out" ]
  do
    _tput_read_byte "$_tput_pause" || { _tput_name_unfinished "$_tput_sent" && \return 0; }
    _tput_sent=$_tput_sent$_tput_byte _tput_pause=200
  done
  case $_tput_out in alt-[]P_]) _tput_skip_reply "${_tput_out#alt-}" ;; esac
}

_tput_name_unfinished() {
  case $1 in
    ?) _tput_name_char "$1" ;;
    "$_tput_esc"?) _tput_name_char "${1#?}" && _tput_add_alt ;;
  esac
  _tput_out=${_tput_out:-unknown}
}

# Sets _tput_out to nothing while more may follow. One escape before a key means Alt; a second means nothing.
_tput_name_ansi_key() {
  _tput_out=''
  case $1 in
    "$_tput_esc$_tput_esc$_tput_esc"*) _tput_out=unknown ;;
    "$_tput_esc" | "$_tput_esc"\[\[) ;;
    "$_tput_esc"\[M*) _tput_name_mouse "${1#???}" ;;
    "$_tput_esc"[O\[]*) _tput_name_sequence "${1#?}" ;;
    "$_tput_esc"*) _tput_name_ansi_key "${1#?}" && _tput_add_alt ;;
    *) _tput_name_char "$1" ;;
  esac
}

_tput_add_alt() {
  case $_tput_out in
    '' | unknown | *alt-?*) ;;
    ctrl-?*) _tput_out=ctrl-alt-${_tput_out#ctrl-} ;;
    *) _tput_out=alt-$_tput_out ;;
  esac
}

_tput_name_char() {
  \local _tput_code=0 _tput_size=0
  case $1 in
    ' ') _tput_out=space ;;
    [\ -~]) _tput_out=$1 ;;
    [!$_tput_highs]) _tput_look_up "$_tput_control_keys" "$1" && _tput_out=$_tput_value ;;
    *) _tput_name_high "$1" ;;
  esac
  \return 0
}

_tput_name_high() {
  \local _tput_left="$1" _tput_byte=0
  _tput_read_locale
  if _tput_has_single_bytes "$_tput_value"; then _tput_take_byte && _tput_code=$_tput_byte; else _tput_decode "$1" || \return 0; fi
  case $((_tput_code < 160 || _tput_code == 0xfffd)) in 1) _tput_out=unknown ;; *) _tput_out=$1 ;; esac
}

# Takes a button, a column and a row. Each is a byte, or in one mode a UTF-8 character.
# shellcheck disable=SC2254
_tput_name_mouse() {
  for _tput_value in button column row; do
    case $1 in [$_tput_leads][$_tput_tails]*) \set -- "${1#??}" ;; '' | [$_tput_leads]) \return 0 ;; *) \set -- "${1#?}" ;; esac
  done
  _tput_out=unknown
}

# Takes what follows the escape. rxvt ends some keys with a dollar, which in any other sequence comes before the last byte.
_tput_name_sequence() {
  \local _tput_body="${1#?}"
  case ${_tput_body%\$} in '' | *[!0-9]* | "$_tput_body")
    case ${#_tput_body}:$_tput_body in 256:*) ;; *:*[!\ -?]* | *:*[\ -/][0-?]) ;; *) \return 0 ;; esac
    ;;
  esac
  if _tput_look_up "$_tput_sequence_keys" "$1"; then _tput_out=$_tput_value; else _tput_name_modified "$1"; fi
}

# xterm adds a number for the modifiers, and rxvt changes the last byte. Other forms are reports, or rare.
_tput_name_modified() {
  \local _tput_plain='' _tput_mods="${1#*;}"
  case $1 in
    \[1\;[2-8][A-Y]) _tput_plain=\[${1#????} _tput_mods=${_tput_mods%?} ;;
    \[*\;[2-8]\~) _tput_plain=${1%;*}\~ _tput_mods=${_tput_mods%?} ;;
    \[*[\$^@]) _tput_plain=${1%?}\~ _tput_mods=${1#"${1%?}"} ;;
  esac
  _tput_out=unknown
  if _tput_look_up "$_tput_sequence_keys" "$_tput_plain" && _tput_plain=$_tput_value && _tput_look_up "$_tput_modifiers" "$_tput_mods"; then
    _tput_out=$_tput_value$_tput_plain
  else # not portable
    _tput_name_rare_key "$1" # not portable
  fi
}

# A late reply to somebody's question starts as Alt with the character $1 does. The next byte tells them apart.
# shellcheck disable=SC2254
_tput_skip_reply() {
  _tput_read_byte 50 || \return 0
  _tput_starts_reply "$1$_tput_byte" || { _tput_keep _tput_unread "$_tput_byte" && \return 0; }
  _tput_out=unknown
  \set -- "$1$_tput_byte"
  while _tput_read_byte 200; do
    case $1$_tput_byte in
      # The backslash of the terminator follows.
      *"$_tput_esc") _tput_read_byte 200; \break ;;
      *"$_tput_newline") _tput_may_span_lines "$1" || \break ;; # not portable
      # 9C ends a string by itself and as U+009C, but not as a part of a letter.
      *[\ -~]"${_tput_terminator#?}" | *"$_tput_terminator" | *["$_tput_cancel"]) \break ;; # not portable
      *"$_tput_bell") \break ;;
    esac
    \set -- "$1$_tput_byte"
  done
}
