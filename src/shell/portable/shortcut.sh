# A fast path for what a drawing loop calls most: one motion that every ANSI terminal has, with
# plain numbers. It replaces _tput_answer, and changes no result.

_tput_answer() {
  if _tput_is_plain_motion "$@"; then _tput_add_motion_string "$@"; else _tput_run_commands "$@"; fi
}

_tput_is_plain_motion() {
  case $_tput_family in none | dumb | unknown | other) return 1 ;; esac
  case $#:${1-} in
    3:cup | 2:cu[udfb] | 2:hpa | 1:cu[udfb]1 | 1:sc | 1:rc | 1:cr | 1:home | 1:el | 1:ed) ;;
    *) return 1 ;;
  esac
  case ${2-0} in '' | *[!0123456789]* | 0?* | ?????*) return 1 ;; esac
  case ${3-0} in '' | *[!0123456789]* | 0?* | ?????*) return 1 ;; esac
}
