# Cuts text into runs whose width is known, under _tput_as_bytes. A step for each character would take a shell too long.
# generate/width-table.ts writes _tput_find_letters, _tput_is_common and _tput_width_of from the engine's widths.
# What is not common text fails, and is left to the engine, unless there is none and _tput_guessing is set.
# For each _tput_run, _tput_size is the bytes in one of its characters, and _tput_each is their columns, or "style" for
# what fit keeps, or "control" for what it drops. Also sets _tput_rest, _tput_whole, _tput_cut, _tput_cols and _tput_joined.

# Moves each run from _tput_rest to the end of _tput_whole, and adds its columns to _tput_cols. Styles also go to
# _tput_cut. The function $1 hears of each control, and fails unless it has made that into text. A run that reaches
# _tput_room goes to fit.sh. This is one loop, since zsh takes long over each call of a function.
_tput_add_runs() {
  while [ -n "$_tput_rest$_tput_later" ]; do
    case ${_tput_later:+${#_tput_rest}} in ? | ??) _tput_take_slice ;; esac
    if case $_tput_rest in
      [\ -~]*) _tput_run=${_tput_rest%%[!\ -~]*} _tput_size=1 _tput_each=1 ;;
      "$_tput_esc"\[* | "$_tput_esc(B$_tput_esc"\[*) _tput_find_style ;;
      *) _tput_find_letters ;;
    esac then _tput_rest=${_tput_rest#"$_tput_run"}; else _tput_take_other || \return 1; fi
    case $_tput_each in
      style) _tput_whole=$_tput_whole$_tput_run _tput_cut=$_tput_cut$_tput_run && \continue ;;
      control) "$1" || \continue ;;
    esac
    _tput_whole=$_tput_whole$_tput_run _tput_cols=$((_tput_cols + ${#_tput_run} * _tput_each / _tput_size))
    case $((_tput_cols < _tput_room)) in 0) _tput_cut_run ;; esac
  done
}

# Moves whole characters from _tput_later to _tput_rest. Each step copies the text, so a long one is taken in slices.
# dash can cut a string at a place only in a subshell, so its slices are longer.
# shellcheck disable=SC3057,SC2295
_tput_take_slice() {
  case $_tput_shell${FUNCNAME-}:$((${#_tput_later} > 4000)) in
    sh:0) _tput_rest=$_tput_rest$_tput_later _tput_later='' && \return 0 ;;
    sh:1) _tput_capture "$_tput_builtin" printf %.4000s. "$_tput_later" && _tput_value=${_tput_value%.} _tput_later=${_tput_later#"$_tput_value"} ;;
    *) _tput_value=${_tput_later:0:250} _tput_later=${_tput_later:250} ;;
  esac
  \set -- "${_tput_later%%[!$_tput_tails]*}"
  _tput_rest=$_tput_rest$_tput_value$1 _tput_later=${_tput_later#"$1"}
}

# Sets _tput_run to a sequence of attributes. Many entries' sgr0 also ends line drawing, just before or after those.
_tput_find_style() {
  _tput_run=${_tput_rest%%m*}m _tput_each=style
  case ${_tput_run#*\[} in *[!0-9\;:]*m) \return 1 ;; esac
  case ${_tput_rest#"$_tput_run"} in
    "$_tput_rest") \return 1 ;;
    "$_tput_esc(B"*) _tput_run=$_tput_run$_tput_esc\(B ;;
    "$_tput_shift_in"*) _tput_run=$_tput_run$_tput_shift_in ;;
  esac
}

_tput_take_other() {
  _tput_run='' _tput_size=1 _tput_each=control
  case $_tput_rest in
    "$_tput_esc"*) _tput_take_sequence ;;
    [!$_tput_highs]*) _tput_take_next ;;
    *) _tput_take_char ;;
  esac
}

_tput_take() { _tput_run=$_tput_run$1 _tput_rest=${_tput_rest#"$1"}; }
_tput_take_next() { _tput_take "${_tput_rest%%"${_tput_rest#?}"}"; }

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
  _tput_take "${_tput_rest%%"${_tput_rest#$_tput_value}"}"
  case $_tput_hex in 01f1[ef]?) _tput_each=2 _tput_joined=$_tput_rest ;; 00200d) _tput_joined=$_tput_rest ;; esac
}

# Takes an escape sequence, with its last byte unless it was cut off.
_tput_take_sequence() {
  _tput_take_next
  case $_tput_rest in
    []PX^_k]*) _tput_take_string; \return "$?" ;;
    \[*) _tput_take_next && _tput_take "${_tput_rest%%[!\ -?]*}" ;;
    *) _tput_take "${_tput_rest%%[!\ -/]*}" ;;
  esac
  case $_tput_rest in [\ -~]*) _tput_take_next ;; esac
}

# Takes a control string, such as a title. A link is kept as a style is.
_tput_take_string() {
  while case ${_tput_later:+x$_tput_rest} in '' | *["$_tput_esc$_tput_bell$_tput_newline"]?*) \break ;; esac do _tput_take_slice; done
  _tput_take "${_tput_rest%%["$_tput_esc$_tput_bell$_tput_newline"]*}"
  case $_tput_run in ?*[!\ -~]*) ;; ?']8;'*)
    for _tput_value in "$_tput_bell" "$_tput_esc\\"; do
      case $_tput_rest in "$_tput_value"*) _tput_take "$_tput_value" && _tput_each=style && \return 0 ;; esac
    done
  esac
  [ -n "$_tput_guessing" ] # not portable
}
