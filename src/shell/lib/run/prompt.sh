# Makes _tput_out fit to be part of this shell's prompt.

# Puts it between the shell's marks for text that has no width. dash has none.
_tput_mark_invisible() {
  local _tput_open='' _tput_close=''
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
  _tput_defuse_prompt
  _tput_out=${_tput_out:+$_tput_open$_tput_out$_tput_close}
}

# Keeps the prompt from expanding anything in _tput_out.
_tput_defuse_prompt() {
  local _tput_rest="$_tput_out" _tput_plain=''
  _tput_out=''
  while :; do
    case $_tput_rest in *[\$\`\\%]*) ;; *) break ;; esac
    _tput_plain=${_tput_rest%%[\$\`\\%]*}
    _tput_rest=${_tput_rest#"$_tput_plain"}
    _tput_defuse_first "$_tput_rest"
    _tput_out=$_tput_out$_tput_plain$_tput_value
    _tput_rest=${_tput_rest#?}
  done
  _tput_out=$_tput_out$_tput_rest
}

# Sets _tput_value to what stands in a prompt for the first character of $1. Closing and opening the
# marks after a character parts it from what follows, and is harmless if nothing is expanded.
_tput_defuse_first() {
  case $_tput_shell:$1 in
    zsh:%*) _tput_value=%% ;;
    "$_tput_shell":%*) _tput_value=% ;;
    "$_tput_shell":\`*) _tput_value='\`' ;;
    dash:\$*) _tput_value='\$' ;;
    "$_tput_shell":\$*) _tput_value=\$$_tput_close$_tput_open ;;
    # What is left is a backslash.
    dash:*) _tput_value=\\\\ ;;
    busybox:*) _tput_value='\134' ;;
    *) _tput_value=\\$_tput_close$_tput_open ;;
  esac
}
