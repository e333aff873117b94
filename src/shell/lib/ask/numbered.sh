# The menu of tput_choose where nothing may be redrawn: a numbered list, and a line to type in.

_tput_ask_for_numbers() {
  local _tput_reply='' _tput_default="${_tput_picked% }"
  _tput_feed_awk "$_tput_labels" '{ print "  " $1 ") " text }'
  _tput_intro=$_tput_intro${_tput_prompt:+$_tput_prompt$_tput_newline}$_tput_value
  local _tput_spaced_prompt="Type ${_tput_many:+one or more of }1 to $_tput_count: "

  _tput_show_intro
  while :; do
    _tput_read_reply "${_tput_default:+[$_tput_default] }" "$_tput_default" || return "$?"
    if _tput_some "$_tput_reply" && _tput_same "$_tput_reply" "$_tput_default"; then
      _tput_picked="$_tput_default "
      return 0
    fi
    _tput_read_numbers "$_tput_reply" && return 0
  done
}

# Sets _tput_picked to the numbers in $1, which has spaces or commas between them. Fails unless each
# is an item's, and there is just one or --many was given.
_tput_read_numbers() {
  local _tput_rest="$1 " _tput_number=''
  _tput_picked=''
  while _tput_some "$_tput_rest"; do
    _tput_number=${_tput_rest%%[, ]*} _tput_rest=${_tput_rest#*[, ]}
    case $_tput_number in '') continue ;; 0* | *[!0123456789]* | ??????????*) return 1 ;; esac
    _tput_holds "$((_tput_number <= _tput_count))" || return 1
    _tput_among "$_tput_number" "$_tput_picked" || _tput_picked="$_tput_picked$_tput_number "
  done
  _tput_some "$_tput_many" || case $_tput_picked in '' | *' '?*) return 1 ;; esac
}
