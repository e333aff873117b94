# _tput_pick N WORD...
# Sets _tput_value to the Nth word, counting from 0.
_tput_pick() {
  shift "$(($1 + 1))"
  _tput_value=$1
}
