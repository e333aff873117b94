# Whether $1 can name a variable of the host's. In bash 3.2, a-z would take accented letters too.
_tput_is_name() {
  case $1 in
    '' | [0123456789]* | _tput_*) return 1 ;;
    *[!_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]*) return 1 ;;
  esac
}
