# The items of tput_choose. The text tools go through them, which a shell would be slow to do.
#   _tput_items    a line for each: its number, counting from 1, a colon, and its text
#   _tput_labels   the same, with only what is shown. The screen and the filter both go by these.
#   _tput_count    how many there are

# _tput_list_items ITEM...
# Sets those three. Fails, and says why, if there can be no menu.
_tput_list_items() {
  local _tput_item=''
  if _tput_some "$_tput_by_lines"; then
    _tput_run_text_tools _tput_number_lines "$@" || _tput_obstacle='awk has failed'
  elif ! _tput_run_text_tools _tput_number_items "$@"; then
    _tput_refuse 'with --many, an ITEM cannot have a newline; --lines splits it'
    return 2
  fi
  _tput_items=$_tput_value _tput_labels=$_tput_value
  if _tput_none "$_tput_items$_tput_obstacle"; then
    _tput_complain 'tput_choose has no lines to offer'
    return 1
  fi
  _tput_as_bytes _tput_label_items
}

_tput_number_lines() {
  "$_tput_builtin" printf '%s\n' "$@" | command awk '$0 != "" { print ++number ":" $0 }'
}

_tput_number_items() {
  local _tput_number=0
  for _tput_item in "$@"; do
    _tput_number=$((_tput_number + 1))
    case $_tput_item in
      *"$_tput_newline"*) _tput_none "$_tput_many" && _tput_flatten_item || return 1 ;;
    esac
    "$_tput_builtin" printf '%s:%s\n' "$_tput_number" "$_tput_item"
  done
}

# An item has one line of the list, so a tab stands for a newline in it. Either shows as a space.
_tput_flatten_item() { _tput_join_lines "$_tput_item" "$_tput_tab" && _tput_item=$_tput_value; }

# Sets _tput_count and _tput_labels. A label's styles end with it.
_tput_label_items() {
  _tput_find_last_line "$_tput_items"
  _tput_count=${_tput_value%%:*}
  case $_tput_items in *[!\ -~"$_tput_newline"]*) ;; *) return 0 ;; esac
  _tput_find_showing_script
  _tput_feed "$_tput_items" sed -E -e "$_tput_value" -e "/$_tput_esc/s/\$/${_tput_esc}[m/"
  _tput_labels=$_tput_value
}

# Sets _tput_value to the last line of $1, which ends with a newline.
_tput_find_last_line() {
  _tput_value=${1%"$_tput_newline"}
  _tput_value=${_tput_value##*"$_tput_newline"}
}

# _tput_feed TEXT TOOL ARGUMENT...
# Sets _tput_value to what TOOL makes of TEXT. There is no pipeline of tools, in which one could
# fail unseen. A failure is the question's obstacle, so no answer can come of it.
_tput_feed() {
  local _tput_fed="$1"
  shift
  _tput_run_text_tools _tput_pipe_to "$@" || _tput_obstacle="$1 has failed"
}

# _tput_tool_locale may name a locale for the tool. grep's 1 says only that it found nothing.
_tput_pipe_to() {
  _tput_none "$_tput_tool_locale" || export LC_ALL="$_tput_tool_locale"
  _tput_write "$_tput_fed" | command "$@"
  case $1:$? in *:0 | grep:1) ;; *) return 1 ;; esac
}

# _tput_feed_awk TEXT RULE...
# In the RULEs, $1 is an item's number, `text` is what follows its colon, and `count` _tput_count.
_tput_feed_awk() {
  local _tput_text="$1" _tput_rule='' _tput_rules='{ text = substr($0, length($1) + 2) }'
  shift
  for _tput_rule in "$@"; do _tput_rules=$_tput_rules$_tput_newline$_tput_rule; done
  _tput_feed "$_tput_text" awk -F : -v "count=$_tput_count" "$_tput_rules"
}
