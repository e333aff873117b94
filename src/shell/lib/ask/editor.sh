# The line editor, for an answer and for a menu's filter. It runs under _tput_as_bytes. The line is
# _tput_left, which is the text before the cursor, and then _tput_right.

# Does to the line what the key _tput_pressed asks for, if anything.
_tput_edit() {
  local _tput_cut_out=''
  case $_tput_pressed in
    space) _tput_left="$_tput_left " ;;
    tab) _tput_left=$_tput_left$_tput_tab ;;
    backspace) _tput_cut_left ;;
    delete | ctrl-d) _tput_cut_right ;;
    left) _tput_cut_left; _tput_right=$_tput_cut_out$_tput_right ;;
    right) _tput_cut_right; _tput_left=$_tput_left$_tput_cut_out ;;
    home | ctrl-a) _tput_right=$_tput_left$_tput_right _tput_left='' ;;
    end | ctrl-e) _tput_left=$_tput_left$_tput_right _tput_right='' ;;
    ctrl-u) _tput_left='' ;;
    ctrl-w) _tput_erase_word ;;
    # Any other key with a name, such as f1, does nothing. A character is its own name.
    [abcdefghijklmnopqrstuvwxyz]?*) ;;
    *) _tput_left=$_tput_left$_tput_pressed ;;
  esac
}

_tput_erase_word() {
  while :; do case $_tput_left in *' ') _tput_left=${_tput_left% } ;; *) break ;; esac done
  case $_tput_left in *' '*) _tput_left="${_tput_left% *} " ;; *) _tput_left='' ;; esac
}

# Moves the character before the cursor from the line to _tput_cut_out, a byte at a time.
_tput_cut_left() {
  _tput_cut_out=''
  while _tput_some "$_tput_left"; do
    _tput_value=${_tput_left%?}
    _tput_cut_out=${_tput_left##"$_tput_value"}$_tput_cut_out _tput_left=$_tput_value
    _tput_continues "$_tput_cut_out" || return 0
  done
}

# The same for the character after the cursor.
_tput_cut_right() {
  _tput_cut_out=''
  while _tput_some "$_tput_right"; do
    _tput_value=${_tput_right#?}
    _tput_cut_out=$_tput_cut_out${_tput_right%%"$_tput_value"} _tput_right=$_tput_value
    _tput_continues "$_tput_right" || return 0
  done
}

# Whether the text $1 starts inside a character: in its later bytes, or with a mark of no width such
# as an accent.
_tput_continues() {
  case $1 in '' | [\ -~]* | "$_tput_tab"*) return 1 ;; esac
  _tput_read_locale
  if _tput_has_single_bytes "$_tput_value"; then return 1; fi
  case $1 in [$_tput_tails]*) return 0 ;; esac

  local _tput_each=1
  _tput_decode "$1" && _tput_write_hex "$_tput_value" && _tput_width_of "$_tput_value"
  _tput_same "$_tput_each" 0
}

# Sets _tput_value to the text $1 as it may be shown: safe, or if _tput_secret is set, as a star for
# each character.
_tput_find_shown() {
  _tput_some "$_tput_secret" || { _tput_make_safe "$1"; return 0; }
  local _tput_right="$1" _tput_cut_out='' _tput_plain='' _tput_stars=0
  while _tput_some "$_tput_right"; do
    # A run of ASCII is counted at once, but for its last letter, which may have an accent.
    _tput_plain=${_tput_right%%[!\ -~]*}
    _tput_plain=${_tput_plain%?}
    _tput_right=${_tput_right##"$_tput_plain"} _tput_stars=$((_tput_stars + ${#_tput_plain} + 1))
    _tput_cut_right
  done
  _tput_repeat '*' "$_tput_stars"
}

# _tput_add_edited_rows PROMPT ROOM
# Starts a frame with PROMPT and the line, on at most ROOM rows. The terminal's own cursor must stay
# at the frame's top left, so a character in reverse video stands for it.
_tput_add_edited_rows() {
  local _tput_right="$_tput_right" _tput_cut_out='' _tput_cursor="${_tput_esc}[7m" _tput_text=''
  _tput_cut_right
  _tput_find_shown "$_tput_left"
  _tput_text="$1 $_tput_value"
  _tput_find_shown "$_tput_cut_out"
  _tput_paint "$_tput_cursor" "${_tput_value:- }"
  _tput_text=$_tput_text$_tput_value
  _tput_find_shown "$_tput_right"
  _tput_add_wrapped "$_tput_text$_tput_value"

  # Rows go from the top only while the cursor is below the room that there is.
  _tput_holds "$((_tput_row_count > $2))" || return 0
  local _tput_above="${_tput_rows%"$_tput_cursor"*}" _tput_cursor_row=0
  while :; do
    case $_tput_above in *"$_tput_newline"*) ;; *) break ;; esac
    _tput_above=${_tput_above%"$_tput_newline"*} _tput_cursor_row=$((_tput_cursor_row + 1))
  done
  _tput_trim_rows "$2" "$_tput_cursor_row" "$_tput_cursor_row"
}
