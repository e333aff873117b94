# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash to get
# tput_run, tput_var, tput_prompt, tput_has, tput_print and tput_shadow.
# Generated from src/shell/runtime/, which has the comments.
case ${ZSH_EVAL_CONTEXT+zsh}:${1-} in
zsh:_tput_again) ;;
zsh:*)
\emulate -R sh +o aliases +o posix_builtins +o sh_glob -c '. "${${(%):-%x}:A}" _tput_again'
\return 0
;;
esac
_tput_callers_options=$-
\set +a
case ${BASH_VERSINFO+b}${ZSH_EVAL_CONTEXT+z} in
b*) _tput_shell=bash _tput_builtin=command ;;
z) _tput_shell=zsh _tput_builtin=builtin ;;
*) _tput_shell=sh _tput_builtin=command ;;
esac
_tput_source() {
_tput_id=
\[ -O "$1" ] && \[ "$1" -ot "${1%/*}/@seal" ] && "$_tput_builtin" . "$1" 2>/dev/null && \[ -n "$_tput_id" ] && \return 0
case $_tput_shell$? in bash2) "$_tput_builtin" eval ')' 2>/dev/null || \return 1 ;; esac
\return 1
}
_tput_read_terminal() {
_tput_term=${TERM-}
case $_tput_shell$_tput_term in bashdumb) \compgen -e -X '!TERM' TERM >/dev/null 2>&1 || \[ $? != 1 ] || _tput_term= ;; esac
_tput_terminal=$_tput_term:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}
}
_tput_read_cache() {
case ${XDG_CACHE_HOME-} in /*) _tput_cache=$XDG_CACHE_HOME ;; *) _tput_cache=${HOME:+$HOME/.cache} ;; esac
case $_tput_cache:${TPUT_CACHE-} in [!/]* | *:0) _tput_cache= && \return 1 ;; esac
case $_tput_term in */* | *@*) _tput_cache=$_tput_cache/bun-tput/2 ;; *) _tput_cache=$_tput_cache/bun-tput/2$_tput_term ;; esac
\[ -O "${_tput_cache%/*}" ] && for _tput_file in 1 2 3 4 5 6 7 8; do
_tput_file=$_tput_cache.$1$_tput_file
_tput_source "$_tput_file" && \return 0
done
}
_tput_key='' _tput_caller=_tput_call _tput_busy='' _tput_when_busy=''
_tput_self='' _tput_beside='' _tput_program='' _tput_shadow_id='' _tput_var_id='' _tput_warned=''
case $_tput_shell${BASH_VERSION-} in zsh* | bash3*) _tput_builtin=builtin _tput_shields='' ;; *) _tput_shields=1 ;; esac
tput_run() { "${_tput_busy:-_tput_call}" tput_run "$@" || \return "$?"; }
tput_var() { "${_tput_busy:-_tput_call}" tput_var "$@" || \return "$?"; }
tput_prompt() { "${_tput_busy:-_tput_call}" tput_prompt "$@" || \return "$?"; }
tput_has() { "${_tput_busy:-_tput_call}" tput_has "$@" || \return "$?"; }
tput_print() { "${_tput_busy:-_tput_call}" tput_print "$@" || \return "$?"; }
tput_shadow() { _tput_call tput_shadow || \return "$?"; }
_tput_privately() {
\local _tput_options="$-" _tput_result=0
\set +ae
"$@" || _tput_result=$?
case $_tput_options in *a*) \set -a ;; esac
case $_tput_options in *e*) \set -e ;; esac
\return "$_tput_result"
}
_tput_load_cached() {
\local _tput_cache='' _tput_file='' _tput_front='' _tput_for_front=''
_tput_read_cache "$_tput_shell" && _tput_key=$_tput_terminal:$_tput_id
}
_tput_load_piece() {
\local _tput_id=''
_tput_source "$2" || { _tput_compile && \[ "$_tput_id" = "$1" ]; }
}
_tput_need() {
_tput_privately _tput_load_piece "$@" && \return 0
case ${_tput_stale+in a call} in ?*) _tput_stale=1 _tput_inexact=1 ;; esac
\return 1
}
_tput_call() { _tput_privately \eval "$_tput_loader" && _tput_call "$@"; }
_tput_compile() { \eval "$_tput_loader" && _tput_compile; }
_tput_start() {
\local _tput_id='' _tput_term='' _tput_terminal=''
case $_tput_shell in
bash) \eval '_tput_self=${BASH_SOURCE[0]-}' ;;
zsh) \eval '_tput_self=${(%):-%x}' ;;
*) _tput_self=$1 ;;
esac
case $_tput_self in '' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac
_tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
_tput_program=$_tput_beside
_tput_read_terminal
\[ -n "$_tput_self" ] && _tput_load_cached && \return 0
_tput_program=''
\eval "$_tput_loader" && _tput_load
}
_tput_loader='_tput_compile() {
\local _tput_value='\'\'' _tput_term='\'\'' _tput_terminal='\'\''
_tput_read_terminal
_tput_find_program && _tput_capture _tput_execute --compile-helpers "$_tput_shell" 2>/dev/null </dev/null &&
\eval "$_tput_value" && _tput_key=$_tput_terminal:$_tput_id
}
_tput_load() {
\[ -n "$_tput_program" ] || \[ -L "$_tput_self" ] || _tput_search _tput_is_front
_tput_load_cached || _tput_compile
}
_tput_follow_terminal() {
_tput_read_terminal
case $_tput_key in "$_tput_terminal:$_tput_id") \return 0 ;; esac
_tput_privately _tput_load || case $_tput_key in "$_tput_term":*) _tput_id=${_tput_key##*:} ;; *) _tput_id='\'\'' ;; esac
}
_tput_try_again() {
case $_tput_id in '\'\'' | "${_tput_key##*:}") _tput_do_without "$@" ;; *) _tput_call "$@" ;; esac
}
_tput_call() {
\local _tput_busy="$_tput_when_busy" _tput_id='\'\'' _tput_term='\'\'' _tput_terminal='\'\'' _tput_stale='\'\'' _tput_inexact='\'\'' _tput_served='\'\''
_tput_id=${_tput_key##*:}
_tput_follow_terminal
case $_tput_id in ?*) "_tput_${_tput_id}_with" _tput_serve "$@" || \: ;; esac
case $_tput_served in '\'\'') _tput_try_again "$@" ;; *) \return "$_tput_served" ;; esac
}
_tput_capture() {
case $_tput_shell in zsh) \eval '\''setopt local_traps; trap - DEBUG'\'' ;; esac
_tput_value=$({ \[ "$_tput_shell" != bash ] || \trap - DEBUG; "$@" >&3 3>&-; } 3>&1 >/dev/null)
}
_tput_is_front() {
\local _tput_line='\'\''
\[ -f "$1" ] && \[ -x "$1" ] && {
IFS='\'\'' "$_tput_builtin" read -r _tput_line && IFS='\'\'' "$_tput_builtin" read -r _tput_line
} 2>/dev/null <"$1" && \[ "$_tput_line" = '\''# bun-tput'\'' ]
}
_tput_says_it_is_ours() {
\local _tput_value='\'\''
\[ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null && \[ "${_tput_value%% *}" = bun-tput ]
}
_tput_search() {
\local _tput_next="$_tput_beside" _tput_rest="${PATH-}:"
until "$1" "$_tput_next"; do
\[ -n "$_tput_rest" ] || \return 1
_tput_next=${_tput_rest%%:*}/tput _tput_rest=${_tput_rest#*:}
case $_tput_next in /?*/*) ;; *) _tput_next=${PWD-}/$_tput_next ;; esac
done
_tput_program=$_tput_next
}
_tput_search_everywhere() {
\local _tput_value='\'\''
while \[ -L "$_tput_self" ] && _tput_capture \command -p readlink "$_tput_self" 2>/dev/null; do
case $_tput_value in /*) _tput_self=$_tput_value ;; *) _tput_self=${_tput_self%/*}/$_tput_value ;; esac
_tput_beside=${_tput_self%/*}/../../bin/tput
done
_tput_search _tput_is_front || _tput_search _tput_says_it_is_ours
}
_tput_find_program() {
\[ -x "$_tput_program" ] || _tput_privately _tput_search_everywhere
}
_tput_execute() (
\[ "${TERM-}" = "$_tput_term" ] || TERM=$_tput_term
\export TERM TERMINFO TERMINFO_DIRS HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME COLORTERM INSIDE_EMACS
\exec "$_tput_program" "$@"
)
_tput_assign() {
case $1 in '\'\'' | [0-9]* | *[!A-Za-z0-9_]* | _tput_*)
"$_tput_builtin" printf '\''%s\n'\'' '\''tput: the first argument must be the name of a variable'\'' >&2
\return 2
;;
esac
${_tput_shields:+"command"} eval "$1=\$2"
}
_tput_read_text() {
\local _tput_word='\'\'' _tput_space='\'\''
_tput_text='\'\'' _tput_ending='\''\n'\''
case ${1-} in -n) _tput_ending='\'\'' && \shift ;; esac
_tput_style=${1-}
\shift "$(($# > 0))"
for _tput_word in "$@"; do _tput_text=$_tput_text$_tput_space$_tput_word _tput_space='\'' '\''; done
}
_tput_report_missing() {
case ${1-} in -q | --quiet) \return 0 ;; esac
\[ -n "$_tput_warned" ] ||
"$_tput_builtin" printf '\''%s\n'\'' "tput: cannot find bun-tput'\''s executable; put its directory on PATH" >&2
_tput_privately \eval _tput_warned=1
\return 127
}
_tput_define_shadow() {
\unalias tput 2>/dev/null || \:
_tput_shadow_id=$_tput_id
\eval "$1"
}
_tput_guess() {
case $1 in cols) _tput_text=80 ;; lines) _tput_text=24 ;; colors) _tput_text=-1 ;; esac
}
_tput_do_without() {
\local _tput_helper="$1" _tput_style='\'\'' _tput_text='\'\'' _tput_ending='\'\''
\shift
case $_tput_helper in
tput) \command tput "$@" ;;
tput_shadow) _tput_privately _tput_define_shadow '\''tput() { "${_tput_caller-command}" tput "$@" || \return "$?"; }'\'' ;;
tput_has) \return 1 ;;
tput_print) _tput_read_text "$@" && "$_tput_builtin" printf "%s$_tput_ending" "$_tput_text" ;;
tput_run)
if _tput_find_program; then
_tput_execute "$@"
else
_tput_report_missing "$@" && _tput_guess "${2-}" && "$_tput_builtin" printf "${_tput_text:+%s\\n}" "$_tput_text"
fi
;;
*) _tput_guess "${3-}" && _tput_assign "${1-}" "$_tput_text" && _tput_report_missing "${2-}" ;;
esac
}'
_tput_privately _tput_start '' || \:
case $_tput_callers_options in *a*) \set -a ;; esac
\unset _tput_callers_options
