# The line editor, for an answer and for a menu's filter. Its keys do as readline's do. It runs
# under _tput_as_bytes. The line is _tput_left, which is the text before the cursor, and then
# _tput_right.

# Does to the line what the key _tput_pressed asks for, if anything.
_tput_edit() {
  local _tput_cut_out='' _tput_kept="$_tput_right"
  case $_tput_pressed in
    text) _tput_left=$_tput_left$_tput_typed ;;
    ?) _tput_left=$_tput_left$_tput_pressed ;;
    space) _tput_left="$_tput_left " ;;
    tab) _tput_left=$_tput_left$_tput_tab ;;
    backspace) _tput_cut_left ;;
    delete | ctrl-d) _tput_cut_right ;;
    left | ctrl-b) _tput_go_left ;;
    right | ctrl-f) _tput_go_right ;;
    home | ctrl-a) _tput_right=$_tput_left$_tput_right _tput_left='' ;;
    end | ctrl-e) _tput_left=$_tput_left$_tput_right _tput_right='' ;;
    alt-b | ctrl-left | alt-left) _tput_pass_word _tput_go_left _tput_go_right ;;
    alt-f | ctrl-right | alt-right) _tput_pass_word _tput_go_right _tput_go_left ;;
    alt-backspace) _tput_pass_word _tput_go_left _tput_go_right; _tput_right=$_tput_kept ;;
    ctrl-k) _tput_right='' ;;
    ctrl-u) _tput_left='' ;;
    ctrl-w) _tput_erase_to_blank ;;
  esac
}

_tput_go_left() { _tput_cut_left; _tput_right=$_tput_cut_out$_tput_right; }
_tput_go_right() { _tput_cut_right; _tput_left=$_tput_left$_tput_cut_out; }

# _tput_pass_word ON BACK
# Moves the cursor with the function ON, to the far side of the next run of letters and digits.
_tput_pass_word() {
  local _tput_in_word=''
  while "$1"; _tput_some "$_tput_cut_out"; do
    if _tput_is_letter "$_tput_cut_out"; then
      _tput_in_word=yes
    elif _tput_some "$_tput_in_word"; then
      "$2"
      return 0
    fi
  done
}

# Whether the character $1 is a letter or a digit. Beyond ASCII, all are but for the blocks of
# punctuation, symbols and emoji.
_tput_is_letter() {
  case $1 in [[:alnum:]]*) return 0 ;; [\ -~"$_tput_tab"]*) return 1 ;; esac
  _tput_decode "$1" && _tput_write_hex "$_tput_value"
  case $_tput_value in
    00[ab]? | 00[df]7 | 2[0-9ab]?? | 300[0-489a-f] | 301? | ff0? | ff1[a-f] | 01f???) return 1 ;;
  esac
}

# Erases any blanks before the cursor, and then back to the blank before those.
_tput_erase_to_blank() {
  _tput_left=${_tput_left%"${_tput_left##*[! "$_tput_tab"]}"}
  _tput_left=${_tput_left%"${_tput_left##*[ "$_tput_tab"]}"}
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
