# Goes through text in runs of characters that have the same width, since a step for each character
# would take a shell too long. During a walk, these say where it is:
#   _tput_rest, _tput_later   the text that is still to come: a slice of it, and all after that
#   _tput_run                 the run that was just taken
#   _tput_size                the bytes in each of its characters
#   _tput_each                their columns; or `style`, which is kept; or `control`, which is not
#   _tput_columns             the columns so far
# Whether text must be cut shows only at its end, so it is built in both forms:
#   _tput_settled             the start, which both have
#   _tput_whole               the rest as it stands
#   _tput_cut                 the rest with the cut's mark, and _tput_cut_columns the width then

# _tput_walk CONTROL LINK FINISH ROOM TEXT
# The function CONTROL hears of each control, and fails unless it has made that into text. LINK is
# what a link counts as: `style` or `control`. The function FINISH runs at the end. Fails for text
# that can be neither measured nor guessed at.
_tput_walk() {
  local _tput_control="$1" _tput_link_is="$2" _tput_finish="$3" _tput_room="$4" _tput_later="$5"
  local _tput_rest='' _tput_run='' _tput_size=1 _tput_each=1 _tput_columns=0 _tput_joins_at=-1
  local _tput_settled='' _tput_whole='' _tput_cut='' _tput_cut_columns=''
  # A program is quicker with a long text.
  case $((${#_tput_later} >= 4000)) in 1) _tput_may_guess || return 1 ;; esac
  _tput_as_bytes _tput_walk_slices
}

# Each step copies the text that it works on, so a long one is taken in slices.
_tput_walk_slices() {
  while :; do
    case $((${#_tput_later} > 400)) in 0) break ;; esac
    _tput_take_slice
    # The slice's last bytes wait for the next one, since they may be half of a sequence.
    _tput_walk_runs 100 || return 1
    case $_tput_cut_columns in
      '') _tput_settled=$_tput_settled$_tput_whole _tput_whole='' _tput_cut='' ;;
    esac
  done
  _tput_rest=$_tput_rest$_tput_later _tput_later=''
  _tput_walk_runs 0 && "$_tput_finish"
}

# Moves whole characters from _tput_later to _tput_rest.
_tput_take_slice() {
  case $_tput_shell in
    dash) _tput_cut_dash_slice ;;
    *) _tput_value=${_tput_later:0:400} _tput_later=${_tput_later:400} ;;
  esac
  local _tput_last_bytes="${_tput_later%%[!$_tput_tails]*}"
  _tput_rest=$_tput_rest$_tput_value$_tput_last_bytes
  _tput_later=${_tput_later#"$_tput_last_bytes"}
}

# dash can cut a string at a place only in a subshell, so it takes a middling text whole, and its
# slices are longer. Removing one costs the square of its length.
_tput_cut_dash_slice() {
  if _tput_holds "$((${#_tput_later} <= 4000))"; then
    _tput_value=$_tput_later _tput_later=''
  else
    _tput_capture "$_tput_builtin" printf %.1000s. "$_tput_later"
    _tput_value=${_tput_value%.}
    # printf counts bytes. A shell that cannot see those would not find half of a character.
    while :; do
      case $_tput_later in "$_tput_value"*) break ;; esac
      _tput_value=${_tput_value%?}
    done
    _tput_later=${_tput_later#"$_tput_value"}
  fi
}

# Takes runs from _tput_rest until no more than $1 bytes are left.
_tput_walk_runs() {
  while :; do
    case $((${#_tput_rest} > $1)) in 0) return 0 ;; esac

    if case $_tput_rest in
      [\ -~]*) _tput_run=${_tput_rest%%[!\ -~]*} _tput_size=1 _tput_each=1 ;;
      "$_tput_esc"\[* | "$_tput_esc(B$_tput_esc"\[*) _tput_find_style ;;
      *) _tput_find_letters ;;
    esac then
      _tput_rest=${_tput_rest#"$_tput_run"}
    else
      _tput_take_single || return 1
    fi

    case $_tput_each in
      style) _tput_whole=$_tput_whole$_tput_run _tput_cut=$_tput_cut$_tput_run && continue ;;
      control) "$_tput_control" || continue ;;
    esac
    _tput_whole=$_tput_whole$_tput_run
    # Where the ellipsis has a length of 1, the shell counts characters already.
    _tput_columns=$((_tput_columns +
      ${#_tput_run} * _tput_each / (${#_tput_ellipsis} == 1 ? 1 : _tput_size)))
    case $((_tput_columns >= _tput_room)) in 1) _tput_reach_room ;; esac
  done
}

# For a run that reaches the last column. The first to do so is where a cut would be, and in that
# form it loses as many characters as leave a column for the mark.
_tput_reach_room() {
  case $_tput_cut_columns in
    '')
      local _tput_dropped="$(((_tput_columns - _tput_room) / _tput_each + 1))"
      _tput_repeat '?' "$((_tput_dropped * _tput_size))"
      _tput_cut=${_tput_whole%$_tput_value}$_tput_mark
      _tput_cut_columns=$((_tput_columns - _tput_dropped * _tput_each + 1))
      ;;
  esac
  # Once the text is known to be too long, only its styles still count.
  case $((_tput_columns > _tput_room)) in
    1) _tput_rest=${_tput_rest#"${_tput_rest%%"$_tput_esc"*}"} ;;
  esac
}
