# shellcheck shell=dash disable=SC2034,SC2154
# Reads compiled code from the cache, for the front and the helpers alike. cache.ts writes it.

# Sets _tput_term, and _tput_terminal to all that chooses the entry and that each call checks.
_tput_read_terminal() {
  _tput_term=${TERM-}
  # With no TERM in its environment bash makes up "dumb", which the engine would not see.
  case $_tput_shell:$_tput_term in bash:dumb) _tput_is_exported TERM || _tput_term='' ;; esac
  _tput_terminal=$_tput_term:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}
}

# Sets _tput_cache to how the names of this terminal's files start, or to nothing, and _tput_signature to all that the
# code depends on other than files.
_tput_name_cache() {
  _tput_signature=$_tput_terminal:${HOME-}:${PREFIX-} _tput_cache=''
  case ${TPUT_CACHE-} in 0) \return 0 ;; esac
  case ${XDG_CACHE_HOME-} in
    /*) _tput_cache=$XDG_CACHE_HOME ;;
    *) case ${HOME-} in /*) _tput_cache=$HOME/.cache ;; *) \return 0 ;; esac ;;
  esac
  case $_tput_term in
    *[!A-Za-z0-9_.+-]*) _tput_cache=$_tput_cache/bun-tput/2-other ;;
    *) _tput_cache=$_tput_cache/bun-tput/2-$_tput_term ;;
  esac
}

# Whether the file $1 has the time of the stamp $2. A shell can compare times, but cannot read one.
_tput_is_as_old() {
  \[ -e "$2" ] && \[ ! "$1" -nt "$2" ] && \[ ! "$1" -ot "$2" ]
}

# Loads the code in the dialect $1 as far as the part $2, and sets _tput_id. Each install and each search path has a
# slot of its own, and a file returns at once unless it is the right one and still true.
_tput_read_cache() {
  \local _tput_part="$2" _tput_file='' _tput_line=''
  _tput_id=''
  \[ -O "${_tput_cache%/*}" ] || \return 1
  for _tput_file in 1 2 3 4 5 6 7 8; do
    _tput_file=$_tput_cache.$1.$_tput_file
    # shellcheck source=/dev/null
    \[ -f "$_tput_file" ] && \[ -O "$_tput_file" ] && IFS='' "$_tput_builtin" read -r _tput_line <"$_tput_file" &&
      \[ "$_tput_line" = '#tput2' ] && "$_tput_builtin" . "$_tput_file"
    \[ -z "$_tput_id" ] || \return 0
  done 2>/dev/null
  \return 1
}
