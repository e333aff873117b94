# Which items of tput_choose are picked.
#   _tput_picked       the numbers of the items that are ticked, or of the one item to start on and
#                      then of the chosen one; each has a space after it
#   _tput_tick_count   how many are ticked

# Picks the items that the defaults name, among the arguments "$@" of tput_choose.
_tput_pick_defaults() {
  _tput_run_text_tools _tput_read_options _tput_print_default "$@"
  _tput_feed_awk "$_tput_items$_tput_value" \
    'NR <= count { items[NR] = text; next }' \
    '{ wanted[$0] = 1 }' \
    'END { for (n = 1; n <= count; n++) if (items[n] in wanted) print n }'
  if _tput_some "$_tput_many"; then
    _tput_toggle "$_tput_value"
  elif _tput_some "$_tput_value"; then
    _tput_picked="${_tput_value%%"$_tput_newline"*} "
  fi
}

_tput_print_default() {
  local _tput_item="$1"
  _tput_some "$_tput_by_lines" || _tput_flatten_item
  _tput_write "$_tput_item$_tput_newline"
}

# Ticks the items whose numbers start the lines $1, or unticks them if all are ticked.
_tput_toggle() {
  _tput_feed_picks "$1" \
    '{ given[$1] = 1; if (!picked[$1]) some_unticked = 1 }' \
    'END { for (n in given) picked[n] = some_unticked }' \
    'END { for (n = 1; n <= count; n++) if (picked[n]) { printf "%d ", n; ticks++ } }' \
    'END { printf "\n%d", ticks }'
  _tput_tick_count=${_tput_value##*"$_tput_newline"}
  _tput_picked=${_tput_value%"$_tput_newline"*}
}

# _tput_join_picks LIST SEPARATOR
# Sets _tput_value to the texts of the picked lines of LIST. SEPARATOR is written as awk takes it.
_tput_join_picks() {
  _tput_feed_picks "$1" "picked[\$1] { printf \"%s%s\", between, text; between = \"$2\" }"
}

# _tput_feed_awk, with the array `picked`.
_tput_feed_picks() {
  local _tput_lines="$1"
  shift
  _tput_feed_awk "$_tput_picked$_tput_newline$_tput_lines" \
    'NR == 1 { for (n = split($0, numbers, " "); n; n--) picked[numbers[n]] = 1; next }' "$@"
}
