# Control bytes have names, since an editor or a mail program could spoil them in this file.

# _tput_name_bytes NAME ESCAPES... [NAME ESCAPES...]...
# Sets each NAME to the bytes for the octal ESCAPES after it.
_tput_name_bytes() {
  local _tput_value='' _tput_all='' _tput_word='' _tput_variable='' _tput_bytes=''
  # These two can print into a variable only through a subshell, so one prints all of the words.
  case $_tput_shell in
    dash | busybox) _tput_capture command printf '%b ' "$@" && _tput_all=$_tput_value ;;
  esac

  for _tput_word in "$@"; do
    case $_tput_shell in
      dash | busybox) _tput_value=${_tput_all%% *} _tput_all=${_tput_all#* } ;;
      *) builtin printf -v _tput_value %b "$_tput_word" ;;
    esac
    case $_tput_word in
      _tput_*) _tput_variable=$_tput_word _tput_bytes='' ;;
      *) _tput_bytes=$_tput_bytes$_tput_value && _tput_assign "$_tput_variable" "$_tput_bytes" ;;
    esac
  done
}
