# What this file cannot answer goes to the tput on PATH. That may be Apple's, which takes one
# capability at a time, and has no -q and no -x.

# _tput_run_elsewhere NAME WORD...
# Runs one command, with those of the WORDs that are its parameters.
_tput_run_elsewhere() {
  local _tput_name="$1" _tput_words="$(($# - 1))" _tput_word=''
  shift
  _tput_parameter_kinds "$_tput_name"
  local _tput_kinds="$_tput_value" _tput_first_kind="${_tput_value%% *}"
  for _tput_word in "$@"; do
    _tput_read_other_parameter "${_tput_kinds%% *}" "$_tput_word" || break
    set -- "$@" "$_tput_value"
    _tput_used=$((_tput_used + 1)) _tput_kinds=${_tput_kinds#* }
  done
  shift "$_tput_words"

  if _tput_same "$_tput_first_kind:${1-}" colour:default; then
    _tput_add_other_default "$_tput_name" "$_tput_chosen_type" 2>/dev/null ||
      _tput_some "$_tput_quiet" || _tput_status=1
    return 0
  fi

  set -- -- "$_tput_name" "$@"
  _tput_none "$_tput_chosen_type" || set -- "-T$_tput_chosen_type" "$@"
  if _tput_same "$_tput_name" clear && _tput_some "$_tput_keep_scrollback"; then
    if _tput_run_other -x "$@" >/dev/null 2>&1; then set -- -x "$@"; fi
  fi
  _tput_none "$_tput_quiet" || set -- -q "$@"
  _tput_add_result "$@"
}

# _tput_read_other_parameter KIND WORD
# Sets _tput_value to what the other tput should get for WORD. Fails if WORD is the next command.
_tput_read_other_parameter() {
  local _tput_kind="$1" _tput_word="$2"
  if _tput_same "$_tput_kind" colour && _tput_read_colour_parameter "$_tput_word"; then
    _tput_number_colour "$_tput_value"
    return 0
  fi
  _tput_value=$_tput_word
  # Text is a parameter whatever it says, and so is any word in the first one's place.
  _tput_same "$_tput_kind" text && return 0
  _tput_some "$_tput_kind" && _tput_same "$_tput_used" 0 && return 0
  # Past the parameters that this file knows of, any word that starts with a letter is a command.
  case $_tput_kind:$_tput_word in :[[:alpha:]]*) return 1 ;; esac
  ! _tput_is_command "$_tput_word"
}

# Adds the other tput's result for these arguments to that of the command line.
_tput_add_result() {
  local _tput_before="$_tput_out"
  if _tput_same "$_tput_helper" tput_run; then
    # What there is so far is written first, so that the command can use the terminal.
    _tput_out=''
    _tput_write "$_tput_before" && _tput_hand_over "$@"
    _tput_status=$?
  else
    _tput_hand_over_captured "$@"
    _tput_out=$_tput_before$_tput_out
  fi
}

# Prints a command line's result, and gives its status. It takes -q out, and does that one's job.
_tput_hand_over() {
  local _tput_word='' _tput_hides='' _tput_past_options=''
  for _tput_word in "$@"; do
    shift
    case $_tput_word in
      -q | --quiet) if _tput_none "$_tput_past_options"; then _tput_hides=yes && continue; fi ;;
      --) _tput_past_options=yes ;;
    esac
    set -- "$@" "$_tput_word"
  done

  if _tput_some "$_tput_hides"; then
    _tput_run_other "$@" 2>/dev/null || ! _tput_failure_is_answer "$@"
  else
    _tput_run_other "$@"
  fi
}

# Whether a failure of this command line is an answer, which -q keeps: a false flag, or no key.
_tput_failure_is_answer() {
  case ${1-} in -T?*) shift ;; esac
  case ${1-} in --) shift ;; esac
  _tput_same "${1-}" key || _tput_is_flag "${1-}"
}

# Sets a command line's result. Only after a number or a name is a newline not part of the answer.
_tput_hand_over_captured() {
  _tput_ask _tput_hand_over "$@"
  _tput_status=$? _tput_out=$_tput_value _tput_end=''
  case $_tput_out in *[[:alnum:]]"$_tput_newline") _tput_end=$_tput_newline ;; esac
}

# Whether the other tput has the capability $1. A command such as reset must not be run to find out.
_tput_has_elsewhere() {
  ! _tput_is_action "$1" && _tput_ask_other "$1" || return 1
  case $_tput_value in -1*) return 1 ;; esac
}
