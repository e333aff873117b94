# Making text into one line that is no wider than its room.

# _tput_walk_line LINK FINISH ROOM TEXT
# As _tput_walk, with a mark for the cut.
_tput_walk_line() {
  local _tput_mark='~'
  if _tput_is_utf8; then _tput_mark=$_tput_ellipsis; fi
  _tput_walk _tput_blank_control "$@"
}

_tput_is_utf8() {
  _tput_read_locale
  case $_tput_value in *[Uu][Tt][Ff]8* | *[Uu][Tt][Ff]-8*) ;; *) return 1 ;; esac
}

# Makes a tab or a newline in _tput_run a space. Fails for any other control, which is dropped.
_tput_blank_control() {
  case $_tput_run in
    "$_tput_tab" | "$_tput_newline") _tput_run=' ' _tput_each=1 ;;
    *) return 1 ;;
  esac
}

# At the end of a walk, leaves in _tput_whole and _tput_columns the form that fits.
_tput_choose_form() {
  case $((_tput_columns > _tput_room)) in
    1) _tput_whole=$_tput_cut _tput_columns=$_tput_cut_columns ;;
  esac
}
