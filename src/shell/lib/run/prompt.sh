# Makes _tput_out fit to be part of this shell's prompt.

# Puts its sequences between the shell's marks for what has no width, and leaves its text outside.
_tput_mark_invisible() {
  local _tput_open='' _tput_close='' _tput_rest="$_tput_out" _tput_marked=''
  _tput_find_marks
  while _tput_some "$_tput_rest"; do
    _tput_skip_sequences "$_tput_rest"
    _tput_take_up_to "$_tput_value" "$_tput_close$_tput_open"
    _tput_marked=$_tput_marked${_tput_out:+$_tput_open$_tput_out$_tput_close}

    _tput_skip_text "$_tput_rest"
    _tput_take_up_to "$_tput_value" "$_tput_open$_tput_close"
    _tput_marked=$_tput_marked$_tput_out
  done
  _tput_out=$_tput_marked
}

# Sets _tput_open and _tput_close. dash has no marks.
_tput_find_marks() {
  case $_tput_shell in
    zsh) _tput_open='%{' _tput_close='%}' ;;
    busybox) _tput_open='\[' _tput_close='\]' ;;
    bash)
      builtin printf -v _tput_open '\001'
      builtin printf -v _tput_close '\002'
      # bash 3.2 takes the first for an escape of its own, and drops it.
      case $BASH_VERSION in 3.*) _tput_open=$_tput_open$_tput_open ;; esac
      ;;
  esac
}

# Sets _tput_value to what follows the sequences and controls that $1 starts with.
_tput_skip_sequences() {
  _tput_value=$1
  while :; do
    case $_tput_value in
      '' | "$_tput_newline"* | [[:print:]]*) return 0 ;;
      "$_tput_esc"\[*[[:alpha:]@]*) _tput_value=${_tput_value#*[[:alpha:]@]} ;;
      "$_tput_esc(B"*) _tput_value=${_tput_value#???} ;;
      "$_tput_esc"[\\78]*) _tput_value=${_tput_value#??} ;;
      # A title, a URL, or a sequence that is not ANSI's goes on to the next control.
      "$_tput_esc"* | [![:cntrl:]]*) _tput_skip_text "$_tput_value" ;;
      *) _tput_value=${_tput_value#?} ;;
    esac
  done
}

# Sets _tput_value to $1 from its next control on. The first character does not count.
_tput_skip_text() {
  _tput_value=${1#?}
  _tput_value=${_tput_value#"${_tput_value%%[[:cntrl:]]*}"}
}

# _tput_take_up_to ENDING MARKS
# Moves all of _tput_rest but its ENDING to _tput_out, in a form that the prompt does not expand.
_tput_take_up_to() {
  local _tput_taken="${_tput_rest%"$1"}" _tput_marks="$2" _tput_plain=''
  _tput_rest=$1 _tput_out=''
  while :; do
    case $_tput_taken in *[\$\`\\%]*) ;; *) break ;; esac
    _tput_plain=${_tput_taken%%[\$\`\\%]*}
    _tput_taken=${_tput_taken#"$_tput_plain"}
    _tput_defuse_first "$_tput_taken"
    _tput_out=$_tput_out$_tput_plain$_tput_value
    _tput_taken=${_tput_taken#?}
  done
  _tput_out=$_tput_out$_tput_taken
}

# Sets _tput_value to what stands in a prompt for the first character of $1. The two _tput_marks
# after a character part it from what follows, and are harmless if nothing is expanded.
_tput_defuse_first() {
  case $_tput_shell:$1 in
    zsh:%*) _tput_value=%% ;;
    "$_tput_shell":%*) _tput_value=% ;;
    "$_tput_shell":\`*) _tput_value='\`' ;;
    dash:\$*) _tput_value='\$' ;;
    "$_tput_shell":\$*) _tput_value=\$$_tput_marks ;;
    # What is left is a backslash.
    dash:*) _tput_value=\\\\ ;;
    busybox:*) _tput_value='\134' ;;
    *) _tput_value=\\$_tput_marks ;;
  esac
}
