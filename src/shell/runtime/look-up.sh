# Looks a word up in a long list, which as one string is far quicker to parse than a `case`. Sets _tput_value.

# Takes a list of " VALUE=word=word", and a word.
_tput_look_up() {
  case $2 in '' | *[\ =]*) \return 1 ;; esac
  case "$1 " in *"=$2"[\ =]*) _tput_value="$1 " ;; *) \return 1 ;; esac
  _tput_value=${_tput_value%%"=$2"[\ =]*}
  _tput_value=${_tput_value##* }
  _tput_value=${_tput_value%%=*}
}
