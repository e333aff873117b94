# Makes _tput_out fit to be part of this shell's prompt. Reads _tput_shell, and sets _tput_out.

# Puts it between the shell's marks for text of no width. dash has none.
_tput_mark_invisible() {
  \local _tput_open='' _tput_close=''
  # shellcheck disable=SC3028 # Of the shells that count as sh, only busybox has FUNCNAME.
  case $_tput_shell${FUNCNAME+:named} in
    zsh*) _tput_open='%{' _tput_close='%}' ;;
    bash*)
      \builtin printf -v _tput_open '\001'
      \builtin printf -v _tput_close '\002'
      # bash 3.2 takes the first for an escape of its own, and drops it.
      case $BASH_VERSION in 3.*) _tput_open=$_tput_open$_tput_open ;; esac
      ;;
    sh:named) _tput_open='\[' _tput_close='\]' ;;
  esac
  _tput_defuse
  _tput_out=${_tput_out:+$_tput_open$_tput_out$_tput_close}
}

# Keeps the prompt from expanding its bytes. Closing and reopening the marks after a character separates it from what
# follows, and changes nothing if the prompt is not expanded.
_tput_defuse() {
  \local _tput_rest="$_tput_out" _tput_piece=''
  _tput_out=''
  while case $_tput_rest in *[\$\`\\%]*) ;; *) \break ;; esac do
    _tput_piece=${_tput_rest%%[\$\`\\%]*}
    _tput_out=$_tput_out$_tput_piece _tput_rest=${_tput_rest#"$_tput_piece"}
    case $_tput_open:$_tput_rest in
      '%{:%'*) _tput_piece=%% ;;
      "$_tput_open:%"*) _tput_piece=% ;;
      "$_tput_open:\`"*) _tput_piece='\`' ;;
      ':$'*) _tput_piece='\$' ;;
      :*) _tput_piece=\\\\ ;;
      "$_tput_open:\$"*) _tput_piece=\$$_tput_close$_tput_open ;;
      '\[:'*) _tput_piece='\134' ;;
      *) _tput_piece=\\$_tput_close$_tput_open ;;
    esac
    _tput_out=$_tput_out$_tput_piece _tput_rest=${_tput_rest#?}
  done
  _tput_out=$_tput_out$_tput_rest
}
