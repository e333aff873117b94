# Cuts text into runs whose width is known, under _tput_as_bytes. A step for each character would take a shell too long.
# generate/width-table.ts writes _tput_take_letters, _tput_is_common and _tput_width_of from the engine's widths.
# What is not common text fails, and is left to the engine, unless there is none and _tput_guessing is set.
# Sets _tput_rest, _tput_run, _tput_size, _tput_each and _tput_joined.

# Moves the next run from _tput_rest to _tput_run. Sets _tput_size to the bytes in each of its characters, and _tput_each
# to their columns, or to "style" for what fit keeps, or to "control" for what it drops.
_tput_take_run() {
  _tput_run='' _tput_size=1 _tput_each=control
  case $_tput_rest in
    [\ -~]*) _tput_each=1 && _tput_take "${_tput_rest%%[!\ -~]*}" ;;
    "$_tput_esc"*) _tput_take_sequence ;;
    [!$_tput_highs]*) _tput_take "${_tput_rest%"${_tput_rest#?}"}" ;;
    *) _tput_take_letters || _tput_take_char ;;
  esac
}

_tput_take() { _tput_run=$_tput_run$1 _tput_rest=${_tput_rest#"$1"}; }
_tput_take_if() { case $_tput_rest in "$1"*) _tput_take "$1" ;; *) \return 1 ;; esac }

# Takes the size and the width of one kind of character, the bytes that it can start with, and patterns for its
# exceptions. A run also ends at another kind's byte, and at bytes that are not UTF-8.
# shellcheck disable=SC2254,SC2295
_tput_take_kind() {
  case $_tput_rest in [$3]*) ;; *) \return 1 ;; esac
  \local _tput_end='' _tput_part="${_tput_rest%%[!$3$_tput_tails]*}" _tput_tail="[$_tput_tails]"
  _tput_size=$1 _tput_each=$2
  case $1 in 2) _tput_end=$_tput_tail ;; *) _tput_end=$_tput_tail$_tput_tail _tput_part=${_tput_part%%[$3]?[$3]*} ;; esac
  _tput_part=${_tput_part%%$_tput_end$_tput_tail*} && _tput_part=${_tput_part%%[$3][$3]*}
  \shift 3
  for _tput_end in "$@"; do _tput_part=${_tput_part%%$_tput_end*}; done
  case $((${#_tput_part} % _tput_size)):$_tput_part in 0:?*) _tput_take "$_tput_part" ;; *) \return 1 ;; esac
}

# Takes one character that is in no run. In a guess, _tput_joined is the rest of the text after a joiner or half a flag.
_tput_take_char() {
  \local _tput_code=-1 _tput_hex=''
  if ! _tput_decode "$_tput_rest" || [ "$_tput_code" = -1 ]; then
    _tput_run='?' _tput_rest=${_tput_rest#?} _tput_size=1 _tput_each=1
    [ -n "$_tput_guessing" ] || \return 1 # not portable
    \return 0
  fi
  for _tput_value in 20 16 12 8 4 0; do
    _tput_pick "$(((_tput_code >> _tput_value) & 15))" 0 1 2 3 4 5 6 7 8 9 a b c d e f
    _tput_hex=$_tput_hex$_tput_value
  done
  [ -n "$_tput_guessing" ] || _tput_is_common "${_tput_hex#00}" || \return 1 # not portable
  _tput_width_of "${_tput_hex#00}"
  case $_tput_joined:$_tput_each in "$_tput_rest":[12]) _tput_each=0 _tput_hex='' ;; esac
  _tput_repeat '?' "$_tput_size"
  # shellcheck disable=SC2295 # The question marks are meant as a pattern.
  _tput_take "${_tput_rest%"${_tput_rest#$_tput_value}"}"
  case $_tput_hex in 01f1[ef]?) _tput_each=2 _tput_joined=$_tput_rest ;; 00200d) _tput_joined=$_tput_rest ;; esac
}

# Takes an escape sequence. Many entries' sgr0 also ends line drawing, just before or after the attributes.
_tput_take_sequence() {
  case $_tput_rest in "$_tput_esc(B$_tput_esc"\[*) _tput_take "$_tput_esc(B" ;; esac
  _tput_take "$_tput_esc"
  case $_tput_rest in
    []PX^_k]*) _tput_take_string || \return 1 ;;
    \[*) _tput_take \[ && _tput_take_ending "${_tput_rest%%[!\ -?]*}" ;;
    *) _tput_take_ending "${_tput_rest%%[!\ -/]*}" ;;
  esac
  case $_tput_run in *\[*[!0-9\;:]*m) ;; *"$_tput_esc"\[*m)
    _tput_each=style
    _tput_take_if "$_tput_esc(B" || _tput_take_if "$_tput_shift_in" || \:
    ;;
  esac
}

# Takes the parameters $1 of a sequence, and its last byte unless it was cut off.
_tput_take_ending() {
  _tput_take "$1"
  case $_tput_rest in [\ -~]*) _tput_take "${_tput_rest%"${_tput_rest#?}"}" ;; esac
}

# Takes a control string, such as a title. A link is kept as a style is.
_tput_take_string() {
  _tput_take "${_tput_rest%%["$_tput_esc$_tput_bell$_tput_newline"]*}"
  case $_tput_run in
    ?*[!\ -~]*) ;;
    ?']8;'*) { _tput_take_if "$_tput_bell" || _tput_take_if "$_tput_esc\\"; } && _tput_each=style && \return 0 ;;
  esac
  [ -n "$_tput_guessing" ] # not portable
}
