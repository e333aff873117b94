# Finds the items of a menu that a filter leaves. It runs under _tput_as_bytes.
#   _tput_texts   the labels without their numbers, styles and outer spaces, once there is a filter.
#                 Each starts with a tab, which no label has, so that grep can look for a start.

# Sets _tput_matches to the labels that hold each word of the filter $1, best first, and
# _tput_match_count. grep finds the words, since it knows more letters' cases than awk does.
_tput_find_matches() {
  local _tput_whole='' _tput_rest='' _tput_found='' _tput_words=0
  _tput_some "$_tput_texts" || _tput_list_texts
  _tput_matches='' _tput_match_count=0
  _tput_trim "$1"
  _tput_whole=$_tput_tab$_tput_value _tput_rest=${_tput_value:+$_tput_value }
  while _tput_some "$_tput_rest"; do
    _tput_look_for "${_tput_rest%% *}" || return 0
    _tput_rest=${_tput_rest#* }
    _tput_rest=${_tput_rest#"${_tput_rest%%[! ]*}"} _tput_words=$((_tput_words + 1))
  done
  _tput_look_for "$_tput_whole" || :

  # An item gets a point for each word, and one for starting with the filter. It gets another for
  # having no more than that, and another for having it in the same case.
  _tput_feed_awk "$_tput_whole$_tput_newline$_tput_found$_tput_labels" \
    "NR == 1 { filter = \$0; words = $_tput_words; next }" \
    '/\t/ && ++points[$1] > words && length(text) == length(filter) {' \
    '  points[$1] += 1 + (text == filter) }' \
    '!/\t/ && (rank = points[$1] - words) >= 0 { ranked[rank, ++size[rank]] = $0; total++ }' \
    'END { for (rank = 3; rank >= 0; rank--)' \
    '  for (n = 1; n <= size[rank]; n++) print ranked[rank, n] }' \
    'END { printf "%d", total }'
  _tput_match_count=${_tput_value##*"$_tput_newline"}
  _tput_matches=${_tput_value%"$_tput_match_count"} _tput_match_count=${_tput_match_count:-0}
}

_tput_list_texts() {
  _tput_feed "$_tput_labels" sed -e "s/$_tput_esc\\[[0-9;:]*m//g" -e 's/ *$//' \
    -e "s/^[0-9]*: */$_tput_tab/"
  _tput_texts=$_tput_value
}

# Adds the texts that hold $1, with their numbers, to _tput_found. Fails if there are none. Only in
# the host's locale does grep know the cases of letters that are not ASCII.
_tput_look_for() {
  local _tput_tool_locale=''
  case $1 in *[$_tput_highs]*) _tput_read_locale && _tput_tool_locale=$_tput_value ;; esac
  _tput_feed "$_tput_texts" grep -a -n -i -F -e "$1"
  _tput_found=$_tput_found$_tput_value
  _tput_some "$_tput_value"
}
