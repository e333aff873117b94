# Sets _tput_value to the first of the descriptors 2, 1 and 0 that is a terminal. Fails if none is.
_tput_find_stream() {
  for _tput_value in 2 1 0; do
    if _tput_is_tty "$_tput_value"; then return 0; fi
  done
  return 1
}
