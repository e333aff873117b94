# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash; 'man tput' lists them.
# Generated from src/shell/runtime/, which has the comments.
_tput_define() {
\unset -f _tput_define
\local _tput_options="$-"
\set +a
case ${ZSH_EVAL_CONTEXT+zsh} in
zsh) \emulate -R sh +o aliases +o posix_builtins +o sh_glob -c "$1" ;;
*) \eval "$1" ;;
esac
case $_tput_options in *a*) \set -a ;; esac
}
_tput_define '_tput_version=0.3.0
case ${BASH_VERSINFO+b}${ZSH_EVAL_CONTEXT+z} in
b*) _tput_shell=bash _tput_builtin=command ;;
z) _tput_shell=zsh _tput_builtin=builtin ;;
*) _tput_shell=sh _tput_builtin=command ;;
esac
_tput_source() {
\local _tput_whole='\'\''
\[ -O "$1" ] && \[ "$1" -ot "${1%/*}/@seal" ] && "$_tput_builtin" . "$1" 2>/dev/null && case "$_tput_whole" in ('\'\'') ! \:;; esac && \return 0
case $_tput_shell$? in bash2) "$_tput_builtin" eval '\'')'\'' 2>/dev/null || \return 1 ;; esac
\return 1
}
_tput_read_terminal() {
_tput_term=${TERM-}
case $_tput_shell$_tput_term in bashdumb) \compgen -e -X '\''!TERM'\'' TERM >/dev/null 2>&1 || case $? in (1) ! \:;; esac || _tput_term= ;; esac
_tput_terminal=$_tput_term:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}
}
_tput_read_cache() {
\local _tput_slot='\'\''
case ${XDG_CACHE_HOME-} in /*) _tput_cache=$XDG_CACHE_HOME ;; *) _tput_cache=${HOME:+$HOME/.cache} ;; esac
case $_tput_cache:${TPUT_CACHE-} in [!/]* | *:0) _tput_cache= && \return 1 ;; esac
_tput_cache=$_tput_cache/bun-tput/$_tput_version-
case $_tput_term in */* | *@*) ;; *) _tput_cache=$_tput_cache$_tput_term ;; esac
\[ -O "${_tput_cache%/*}" ] && for _tput_slot in 1 2 3 4 5 6 7 8; do
_tput_source "$_tput_cache.$_tput_slot" && _tput_key=$_tput_terminal:$_tput_id && \return 0
done
}
_tput_with() {
\local _tput_busy=_when_busy
case $_tput_pieces in *" $1 "*) ;; *) _tput_privately _tput_load_piece "$1" || \return 1 ;; esac
\shift
"$@"
}
_tput_load_piece() {
case "$_tput_file" in ('\'\'') ! \:;; esac && _tput_source "$_tput_file$1" && \return 0
_tput_inexact=1 _tput_lost=$_tput_file
\return 1
}
_tput_key='\'\'' _tput_file='\'\'' _tput_pieces='\'\'' _tput_newline='\'\'' _tput_busy=${_tput_busy:+_when_busy}
_tput_program='\'\'' _tput_warned='\'\'' _tput_self='\'\'' _tput_beside='\'\'' _tput_screen=${_tput_screen-}
case $_tput_shell${BASH_VERSION-} in zsh* | bash3*) _tput_builtin=builtin _tput_shields='\'\'' ;; *) _tput_shields=1 ;; esac
_tput_define_runner() {
\eval "$1"'\''() {
\local _tput_called_as='\''"$1"'\'' _tput_out= _tput_end="${_tput_newline-}"
case ${_tput_key+loaded} in
loaded) "_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" || "_tput_call$_tput_busy" tput_run "$@" ;;
*) \command tput "$@" ;;
esac || \return "$?"
}'\''
}
_tput_define_runner tput_run
tput_var() {
\local _tput_name="${1-}" _tput_out='\'\'' _tput_end='\'\''
\shift "$(($# > 0))"
if "_tput_usual$_tput_busy" "$@" && _tput_can_assign "$_tput_name" "$_tput_out"; then
${_tput_shields:+"command"} eval "$_tput_name=\$_tput_out"
else
"_tput_call$_tput_busy" tput_var "$_tput_name" "$@"
fi || \return "$?"
}
tput_prompt() { "_tput_call$_tput_busy" tput_prompt "$@" || \return "$?"; }
tput_has() { "_tput_call$_tput_busy" tput_has "$@" || \return "$?"; }
tput_print() { "_tput_call$_tput_busy" tput_print "$@" || \return "$?"; }
tput_style() { "_tput_call$_tput_busy" tput_style "$@" || \return "$?"; }
tput_enter() { "_tput_call$_tput_busy" tput_enter "$@" || \return "$?"; }
tput_key() { "_tput_call$_tput_busy" tput_key "$@" || \return "$?"; }
tput_leave() { "_tput_call$_tput_busy" tput_leave || \:; }
tput_shadow() {
\unalias tput 2>/dev/null || \:
_tput_privately _tput_define_runner tput
_tput_with size \: || \:
}
_tput_usual() { \return 1; }
_tput_can_assign() {
case $1 in '\'\'' | [0-9]* | *[!A-Za-z0-9_]* | _tput_*) \return 1 ;; esac
case $2 in *[\$\`]*) \return 1 ;; esac
}
_tput_privately() {
\local _tput_options="$-" _tput_result=0
\set +ae
"$@" || _tput_result=$?
case $_tput_options in *a*) \set -a ;; esac
case $_tput_options in *e*) \set -e ;; esac
\return "$_tput_result"
}
case $_tput_shell in
zsh) _tput_usual_when_busy() { \return 1; } ;;
*) _tput_usual_when_busy() { _tput_usual "$@"; } ;;
esac
_tput_call_when_busy() {
\local _tput_told='\'\'' _tput_result=0
{ _tput_told=$({ _tput_telling=1 && _tput_call "$@"; } 5>&1 >&6 6>&-); } 6>&1 || _tput_result=$?
\eval "$_tput_told"
\return "$_tput_result"
}
_tput_run() { tput_run "$@"; }
_tput_caller=_tput_shadow_again
_tput_shadow_again() { tput_shadow && "$@"; }
_tput_call() {
\local _tput_busy=_when_busy
_tput_privately \eval "$_tput_rest_of_helpers" && _tput_call "$@"
}
_tput_start() {
\local _tput_busy=_when_busy _tput_term='\'\'' _tput_terminal='\'\'' _tput_cache='\'\''
case $_tput_shell in
bash) \eval '\''_tput_self=${BASH_SOURCE[0]-}'\'' ;;
zsh) \eval '\''_tput_self="${funcsourcetrace[0]%:*}" && _tput_self="${_tput_self:A}"'\'' ;;
*) _tput_self=$1 ;;
esac
case $_tput_self in '\'\'' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac
_tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
_tput_program=$_tput_beside
_tput_read_terminal
case "$_tput_self" in ('\'\'') ! \:;; esac && _tput_privately _tput_read_cache && \return 0
_tput_program='\'\''
_tput_call tput_has
}
_tput_rest_of_helpers=$2
_tput_start "$3" || \:' \
'_tput_serve() {
\local _tput_helper="$1" _tput_out='\'\'' _tput_end='\'\'' _tput_value='\'\'' _tput_ignored_case='\'\'' _tput_result=0
\shift
_tput_status=0
case $_tput_shell in bash) \shopt -q nocasematch && \shopt -u nocasematch && _tput_ignored_case=1 ;; esac
"_tput_serve_${_tput_helper#tput_}" "$@" || _tput_result=1
case "$_tput_ignored_case" in ('\'\'') ;; (*) ! \:;; esac || \shopt -s nocasematch
\return "$_tput_result"
}
_tput_answer() {
_tput_out='\'\'' _tput_status=0
_tput_usual "$@" || _tput_with general _tput_run_commands "$@"
}
_tput_serve_run() {
_tput_end=$_tput_newline
_tput_answer "$@" && "$_tput_builtin" printf %s "$_tput_out" 2>/dev/null && \return 0
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac || \return 1
if _tput_find_program; then
_tput_execute "$@"
elif case "${_tput_called_as-}" in (tput) ;; (*) ! \:;; esac; then
\command tput "$@"
else
_tput_do_without "$@" && "$_tput_builtin" printf "${_tput_out:+%s\\n}" "$_tput_out"
fi
_tput_status=$?
}
_tput_serve_var() {
_tput_check_name "${1-}" || \return 0
_tput_collect "$@" && _tput_store "$1" "$_tput_out"
}
_tput_serve_prompt() {
_tput_check_name "${1-}" || \return 0
_tput_collect "$@" && _tput_mark_invisible && _tput_store "$1" "$_tput_out"
}
_tput_serve_has() {
\local _tput_row='\'\'' _tput_quiet='\'\''
case "$#" in (0) ! \:;; esac || _tput_status=1
for _tput_value in "$@"; do
_tput_with general _tput_find_row "$_tput_value" || _tput_row='\'\''
case $_tput_row in [spxy]* | [nwh][!-]* | c?* | [tu]1) ;; *) _tput_status=1 ;; esac
done
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac
}
_tput_collect() {
\shift
if _tput_answer "$@"; then
_tput_out=${_tput_out%"$_tput_end"}
elif case "$_tput_lost" in ('\'\'') ! \:;; esac; then
\return 1
elif _tput_find_program; then
_tput_ask_program --for-variable "$@"
else
_tput_do_without "$@" && _tput_status=0 || _tput_status=$?
fi
}
_tput_do_without() {
case ${2-} in cols) _tput_out=80 ;; lines) _tput_out=24 ;; colors) _tput_out=-1 ;; *) _tput_out='\'\'' ;; esac
case ${1-} in -q | --quiet) \return 0 ;; esac
_tput_out='\'\''
case "$_tput_warned" in ('\'\'') ! \:;; esac || _tput_complain "cannot find bun-tput'\''s executable; put its directory on PATH"
_tput_privately \eval _tput_warned=1
\return "$((_tput_status == 4 ? 4 : 127))"
}
_tput_complain() {
case "${LC_ALL-}" in (C) ;; (*) ! \:;; esac || \local LC_ALL=C
\local _tput_rest="$1" _tput_shown='\'\''
while case $_tput_rest in *[![:print:]]*) ;; *) \break ;; esac do
_tput_shown="$_tput_shown${_tput_rest%%[![:print:]]*}?" _tput_rest=${_tput_rest#*[![:print:]]}
done
\shift
"$_tput_builtin" printf '\''%s\n'\'' "tput: $_tput_shown$_tput_rest" "$@" >&2 || \:
}
_tput_check_name() {
_tput_can_assign "$1" '\'\'' && \return 0
_tput_complain "'\''$1'\'' cannot be the name of a variable"
_tput_status=2
\return 1
}
_tput_store() {
if ! _tput_can_assign "$1" "$2"; then
_tput_assign "$1" 0+0 || { _tput_status=$? && \return 0; }
\eval "_tput_value=\$$1"
if case "$_tput_value" in (0+0) ! \:;; esac; then
_tput_complain "$1 is an integer variable, and the result is not a number"
_tput_status=2
\return 0
fi
fi
_tput_assign "$1" "$2" || _tput_status=$?
}
_tput_assign() {
${_tput_shields:+"command"} eval "$1=\$2" || \return "$?"
case "${_tput_telling-}" in ('\'\'') ;; (*) ! \:;; esac || _tput_tell "$1" "$2" >&5
}
_tput_remember() {
case "${_tput_telling-}" in ('\'\'') ;; (*) ! \:;; esac || "$_tput_builtin" printf '\''_tput_privately \\eval '\'' >&5
_tput_privately _tput_assign "$1" "$2"
}
_tput_tell() {
\local _tput_rest="$2" _tput_quoted='\'\''
while case $_tput_rest in *\'\''*) ;; *) \break ;; esac do
_tput_quoted="$_tput_quoted${_tput_rest%%\'\''*}'\''\\'\'\''" _tput_rest=${_tput_rest#*\'\''}
done
"$_tput_builtin" printf "%s='\''%s'\''\n" "$1" "$_tput_quoted$_tput_rest"
}
_tput_wants_style() {
case "${NO_COLOR-}" in ('\'\'') ;; (*) ! \:;; esac && case "$_tput_plain_reset" in ('\'\'') ! \:;; esac &&
{ _tput_is_terminal 1 || case "${FORCE_COLOR:-0}" in (0) ! \:;; esac || case "${CLICOLOR_FORCE:-0}" in (0) ! \:;; esac; }
}
_tput_is_colour() {
\local _tput_function='\'\'' _tput_named='\'\'' _tput_red=0 _tput_green=0 _tput_blue=0
case $1 in *[!0123456789]* | 0?*) ! _tput_with colours \: || _tput_read_colour "$1" ;; esac
}
_tput_add_style() {
\local _tput_out='\'\'' _tput_end='\'\'' _tput_status=0
case $_tput_layer:$1 in
setaf:on) _tput_layer=setab && \return 0 ;;
setaf:plain) { ! _tput_wants_style || _tput_codes=$_tput_codes$_tput_plain_reset; } && \return 0 ;;
setaf:bold | setaf:dim | setaf:blink) ;;
setaf:italic) \set -- sitm ;;
setaf:underline) \set -- smul ;;
setaf:reverse) \set -- rev ;;
setaf:standout) \set -- smso ;;
setaf:invisible) \set -- invis ;;
setaf:strike) \set -- smxx ;;
*) _tput_is_colour "$1" && \set -- "$_tput_layer" "$1" || \return 1 ;;
esac
_tput_layer=setaf
if _tput_wants_style && _tput_answer -q "$@"; then _tput_codes=$_tput_codes$_tput_out; fi
}
_tput_read_style() {
\local _tput_layer=setaf _tput_rest="$1 "
_tput_codes='\'\''
while case "$_tput_rest" in ('\'\'') ! \:;; esac; do
_tput_word=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
case "$_tput_word" in ('\'\'') ;; (*) ! \:;; esac || _tput_add_style "$_tput_word" || { _tput_codes='\'\'' && \return 0; }
done
case $_tput_layer in setaf) _tput_word='\'\'' ;; *) _tput_word=on _tput_codes='\'\'' ;; esac
}
_tput_report_style() {
case "$_tput_word" in ('\'\'') ! \:;; esac || \return 0
_tput_status=4
_tput_complain "unknown style '\''$_tput_word'\''" \
"use bold, dim, italic, underline, blink, reverse, standout, invisible, strike, plain, a colour, or '\''on'\'' and a colour"
}
_tput_serve_print() {
\local _tput_text='\'\'' _tput_space='\'\'' _tput_ending='\''\n'\'' _tput_codes='\'\'' _tput_word='\'\''
case ${1-} in -n) _tput_ending='\'\'' && \shift ;; esac
_tput_read_style "${1-}"
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac || \return 1
\shift "$(($# > 0))"
for _tput_value in "$@"; do _tput_text=$_tput_text$_tput_space$_tput_value _tput_space='\'' '\''; done
"$_tput_builtin" printf "%s$_tput_ending" "$_tput_codes$_tput_text${_tput_codes:+$_tput_plain_reset}" || _tput_status=$?
_tput_report_style
}
_tput_serve_style() {
\local _tput_setting='\'\'' _tput_codes='\'\'' _tput_word='\'\''
for _tput_setting in "$@"; do
case $_tput_setting in
*=*) _tput_check_name "${_tput_setting%%=*}" || \return 0 ;;
*) _tput_complain "'\''$_tput_setting'\'' is not NAME=STYLE" && _tput_status=2 && \return 0 ;;
esac
done
for _tput_setting in "$@"; do
_tput_read_style "${_tput_setting#*=}"
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac || \return 1
_tput_report_style
_tput_store "${_tput_setting%%=*}" "$_tput_codes"
done
}
_tput_mark_invisible() {
\local _tput_open='\'\'' _tput_close='\'\''
case $_tput_shell${FUNCNAME+:named} in
zsh*) _tput_open='\''%{'\'' _tput_close='\''%}'\'' ;;
bash*)
\builtin printf -v _tput_open '\''\001'\''
\builtin printf -v _tput_close '\''\002'\''
case $BASH_VERSION in 3.*) _tput_open=$_tput_open$_tput_open ;; esac
;;
sh:named) _tput_open='\''\['\'' _tput_close='\''\]'\'' ;;
esac
_tput_defuse
_tput_out=${_tput_out:+$_tput_open$_tput_out$_tput_close}
}
_tput_defuse() {
\local _tput_rest="$_tput_out" _tput_piece='\'\''
_tput_out='\'\''
while case $_tput_rest in *[\$\`\\%]*) ;; *) \break ;; esac do
_tput_piece=${_tput_rest%%[\$\`\\%]*}
_tput_out=$_tput_out$_tput_piece _tput_rest=${_tput_rest#"$_tput_piece"}
case $_tput_open:$_tput_rest in
'\''%{:%'\''*) _tput_piece=%% ;;
"$_tput_open:%"*) _tput_piece=% ;;
"$_tput_open:\`"*) _tput_piece='\''\`'\'' ;;
'\'':$'\''*) _tput_piece='\''\$'\'' ;;
:*) _tput_piece=\\\\ ;;
"$_tput_open:\$"*) _tput_piece=\$$_tput_close$_tput_open ;;
'\''\[:'\''*) _tput_piece='\''\134'\'' ;;
*) _tput_piece=\\$_tput_close$_tput_open ;;
esac
_tput_out=$_tput_out$_tput_piece _tput_rest=${_tput_rest#?}
done
_tput_out=$_tput_out$_tput_rest
}
_tput_ask_screen() {
_tput_value='\'\''
if _tput_find_program; then _tput_capture _tput_become_program --screen "$@"; else _tput_do_without; fi
_tput_status=$? _tput_out=$_tput_value
case "$_tput_out" in ('\'\'') ;; (*) ! \:;; esac || _tput_status=0
}
_tput_change_screen() (
\trap '\'\'' HUP INT QUIT TERM
until _tput_execute --screen -- "$@"; do case "$?" in (130) ;; (*) ! \:;; esac || \return 1; done
)
_tput_was_interrupted_in_vain() {
case "$_tput_status" in (130) ;; (*) ! \:;; esac && _tput_capture trap || \return 1
case $_tput_value in *"'\'\'' INT"* | *"'\'\'' SIGINT"*) ;; *) \return 1 ;; esac
}
_tput_serve_enter() {
\local _tput_earlier="$_tput_screen"
_tput_ask_screen -- plan "$_tput_screen" "$@"
case "$_tput_status" in (0) ;; (*) ! \:;; esac || \return 0
_tput_remember _tput_screen "$_tput_out"
_tput_change_screen enter "$_tput_screen" "$_tput_earlier" || _tput_status=$?
}
_tput_serve_leave() {
case $_tput_screen in *[0-9]) _tput_find_program && _tput_change_screen leave "$_tput_screen" ;; esac
_tput_remember _tput_screen '\'\''
}
_tput_serve_key() {
\local _tput_timeout='\'\''
case $#:${1-} in
1:*) ;;
2:--timeout=*) _tput_timeout=$1 && \shift ;;
3:--timeout) _tput_timeout=--timeout=$2 && \shift 2 ;;
*) _tput_complain "tput_key takes [--timeout SECONDS] NAME, not '\''$*'\''" && _tput_status=2 && \return 0 ;;
esac
_tput_check_name "$1" || \return 0
_tput_await_key
case "$_tput_status" in (2) ;; (*) ! \:;; esac || _tput_store "$1" "$_tput_out"
}
_tput_await_key() {
while _tput_ask_screen ${_tput_timeout:+"$_tput_timeout"} -- key "$_tput_screen"; do
case "$_tput_out" in ('\'\'') ! \:;; esac || { _tput_was_interrupted_in_vain && \continue; } || \return 0
_tput_remember _tput_screen "${_tput_out%%:*}"
_tput_value=${_tput_out#*:} _tput_out=${_tput_out#*:*:}
case $_tput_value in
*:?*) \return 0 ;;
over:) _tput_status=1 && \return 0 ;;
?*:) _tput_timeout=--timeout=${_tput_value%:} ;;
esac
done
}
_tput_is_front() {
\local _tput_line='\'\''
\[ -f "$1" ] && \[ -x "$1" ] && {
IFS='\'\'' "$_tput_builtin" read -r _tput_line && IFS='\'\'' "$_tput_builtin" read -r _tput_line
} 2>/dev/null <"$1" && case "$_tput_line" in ('\''# bun-tput'\'') ;; (*) ! \:;; esac
}
_tput_says_it_is_ours() {
\local _tput_value='\'\''
\[ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null && case "${_tput_value%% *}" in (bun-tput) ;; (*) ! \:;; esac
}
_tput_search() {
\local _tput_next="$_tput_beside" _tput_rest="${PATH-}:"
until "$1" "$_tput_next"; do
case "$_tput_rest" in ('\'\'') ! \:;; esac || \return 1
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
_tput_become_program() {
case "${TERM-}" in ("$_tput_term") ;; (*) ! \:;; esac || TERM=$_tput_term
\export TERM TERMINFO TERMINFO_DIRS HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME COLORTERM INSIDE_EMACS
\export LANG LC_CTYPE LC_ALL
\exec "$_tput_program" "$@"
}
_tput_execute() (_tput_become_program "$@")
_tput_ask_program() {
_tput_capture _tput_execute_marked "$@" 4>&2 2>/dev/null ||
case $_tput_value in *x[0-9] | *x[0-9][0-9] | *x[0-9][0-9][0-9]) ;; *) _tput_value=x$? ;; esac
_tput_status=${_tput_value##*x} _tput_out=${_tput_value%x*}
}
_tput_execute_marked() {
if _tput_execute "$@" 2>&4 4>&-; then "$_tput_builtin" printf x0; else "$_tput_builtin" printf x%s "$?"; fi
}
_tput_is_terminal() {
case $_tput_shell in zsh) [[ -t $1 ]] ;; *) \[ -t "$1" ] ;; esac
}
_tput_capture() {
case $_tput_shell in zsh) \eval '\''setopt local_traps; trap - DEBUG'\'' ;; esac
_tput_value=$({ case "$_tput_shell" in (bash) ! \:;; esac || \trap - DEBUG; "$@" >&3 3>&-; } 3>&1 >/dev/null)
}
_tput_find_code() {
case "${_tput_key%:*}" in ("$_tput_terminal") ! \:;; esac || \return 0
\local _tput_cache='\'\''
case "$_tput_program" in ('\'\'') ! \:;; esac || \[ -L "$_tput_self" ] || _tput_privately _tput_search _tput_is_front
_tput_privately _tput_read_cache
}
_tput_compile() {
_tput_find_program || \return 1
\local _tput_value='\'\'' _tput_program="$_tput_program"
_tput_capture _tput_become_program --shell sh 2>/dev/null </dev/null && \eval "$_tput_value"
}
_tput_serve_without_code() {
\local _tput_file='\'\'' _tput_lost='\'\''
case $_tput_key in "$_tput_term":*) ;; *) \local _tput_pieces='\'\'' _tput_plain_reset='\'\'' ;; esac
_tput_serve "$@"
\return "$_tput_status"
}
_tput_call() {
\local _tput_busy=_when_busy _tput_term='\'\'' _tput_terminal='\'\'' _tput_lost='\'\'' _tput_status=0
_tput_read_terminal
if _tput_find_code && _tput_serve "$@"; then \return "$_tput_status"; fi
if case "${_tput_compiled-}" in ('\'\'') ;; (*) ! \:;; esac && _tput_compile; then
\local _tput_compiled=1
_tput_busy='\'\''
"$@"
else
_tput_serve_without_code "$@"
fi
}' \
''
