# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash; 'man tput' lists them.
# Generated from src/shell/runtime/, which has the comments.
case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh}:${KSH_VERSION-}${YASH_VERSION-} in :?*)
\echo 'tput: these helpers need bash, zsh, dash or busybox ash' >&2
for _tput_value in run var prompt has print style shadow enter leave key with without; do
\eval "tput_$_tput_value() { \\return 1; }"
done
\return 1
;;
esac
_tput_define() {
\unset -f _tput_define
\local _tput_options="$-"
\set +a
case ${ZSH_EVAL_CONTEXT+zsh} in
zsh) \emulate -R sh +o aliases +o posix_builtins +o sh_glob -c "$1" ;;
*) \eval "$1" ;;
esac
case $_tput_shell$_tput_busy in zsh?*) \typeset -f tput_with >/dev/null && \set -- '' '' ;; esac
\eval "$2"
case $_tput_options in *a*) \set -a ;; esac
}
_tput_define '_tput_version=0.5.0
case ${BASH_VERSINFO+b}${ZSH_EVAL_CONTEXT+z} in
b*) _tput_shell=bash _tput_builtin=command ;;
z) _tput_shell=zsh _tput_builtin=builtin ;;
*) _tput_shell=sh _tput_builtin=command ;;
esac
_tput_read_terminal() {
_tput_term=${TERM-}
case $_tput_shell$_tput_term in bashdumb) \compgen -e -X '\''!TERM'\'' TERM >/dev/null 2>&1 || case $? in (1) ! \:;; esac || _tput_term= ;; esac
_tput_terminal=$_tput_term:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}
}
_tput_source() {
\local _tput_whole='\'\''
\[ -O "$1" ] && \[ "$1" -ot "${1%/*}/@seal" ] && "$_tput_builtin" . "$1" 2>/dev/null && case "$_tput_whole" in ('\'\'') ! \:;; esac && \return 0
case $_tput_shell$? in bash2) "$_tput_builtin" eval '\'')'\'' 2>/dev/null || \return 1 ;; esac
\return 1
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
_tput_using() {
\local _tput_busy=_when_busy
case $_tput_pieces in *" $1 "*) ;; *) _tput_privately _tput_load_piece "$1" || \return 1 ;; esac
\shift
"$@"
}
_tput_load_piece() {
case $_tput_held in *" $1 "*) "_tput_define_$1" && \return 0 ;; esac
case "$_tput_file" in ('\'\'') ! \:;; esac && _tput_source "$_tput_file$1" && \return 0
_tput_inexact=1 _tput_lost=$_tput_file
\return 1
}
_tput_key='\'\'' _tput_program='\'\'' _tput_beside='\'\'' _tput_busy=${_tput_busy:+_when_busy} _tput_locale=${_tput_locale-}
_tput_file='\'\'' _tput_pieces='\'\'' _tput_held='\'\'' _tput_newline='\'\'' _tput_warned='\'\'' _tput_self='\'\'' _tput_guessing='\'\'' _tput_key_way='\'\''
_tput_modes=${_tput_modes-} _tput_saved=${_tput_saved-} _tput_cooked=${_tput_cooked-} _tput_scopes=${_tput_scopes-}
_tput_window='\'\'' _tput_looked=0 _tput_unread='\'\''
case $_tput_shell${BASH_VERSION-} in zsh* | bash3*) _tput_builtin=builtin _tput_shields='\'\'' ;; *) _tput_shields=1 ;; esac
_tput_define_runner() {
\eval "$1"'\''() {
\local _tput_called_as='\''"$1"'\'' _tput_out= _tput_end="${_tput_newline-}"
case ${_tput_key+loaded} in loaded)
"_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" ||
"_tput_call${_tput_busy-}" tput_run "$@" ;;
*) \command tput "$@" ;;
esac || \return "$?"
}'\''
}
_tput_define_runner tput_run
tput_var() {
\local _tput_name="${1-}" _tput_out='\'\'' _tput_end='\'\''
\shift "$(($# > 0))"
if "_tput_usual${_tput_busy-}" "$@" && _tput_can_assign "$_tput_name" "$_tput_out"; then
${_tput_shields:+"command"} eval "$_tput_name=\$_tput_out" && \return 0 || \return "$?"
fi
\set -- "$_tput_name" "$@"
"_tput_call${_tput_busy-}" tput_var "$@" || \return "$?"
}
tput_prompt() { "_tput_call${_tput_busy-}" tput_prompt "$@" || \return "$?"; }
tput_has() { "_tput_call${_tput_busy-}" tput_has "$@" || \return "$?"; }
tput_print() { "_tput_call${_tput_busy-}" tput_print "$@" || \return "$?"; }
tput_style() { "_tput_call${_tput_busy-}" tput_style "$@" || \return "$?"; }
tput_enter() { "_tput_call${_tput_busy-}" tput_enter "$@" || \return "$?"; }
tput_key() { "_tput_call${_tput_busy-}" tput_key "$@" || \return "$?"; }
tput_leave() { "_tput_call${_tput_busy-}" tput_leave || \:; }
_tput_open_scope() { "_tput_call${_tput_busy-}" _tput_open_scope "$@" || \return "$?"; }
_tput_close_scope() { "_tput_call${_tput_busy-}" _tput_close_scope "$@" || \return "$?"; }
tput_key() { "_tput_call${_tput_busy:-${_tput_key_way-}}" tput_key "$@" || \return "$?"; }
tput_shadow() {
\unalias tput 2>/dev/null || \:
_tput_privately _tput_define_runner tput
_tput_using size \: || \:
}
_tput_say_not_loaded() {
\command printf '\''%s\n'\'' '\''tput: this shell has the helpers without their variables; source the file here too'\'' >&2
\return 127
}
_tput_usual() { \return 1; }
_tput_can_assign() {
case $1 in '\'\'' | [0123456789]* | *[!_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]* | _tput_*) \return 1 ;; esac
case $2 in *[\$\`]*) \return 1 ;; esac
}
_tput_privately() {
\local _tput_options="$-" _tput_result=0
\set +ae
"$@" || _tput_result=$?
case $_tput_options in *a*) \set -a ;; esac
case "${_tput_options#*e}" in ("$_tput_options") ;; (*) ! \:;; esac || \set -e
\return "$_tput_result"
}
_tput_usual_when_busy() { \return 1; }
case "$_tput_shell" in (zsh) ;; (*) ! \:;; esac || _tput_usual_when_busy() { _tput_usual "$@"; }
_tput_call_when_busy() {
\local _tput_told='\'\'' _tput_result=0
case $_tput_shell${_tput_seconds-} in bash?*) _tput_is_tty 18 && \exec 18</dev/null && \command read -r -t 1 -u 18 ;; esac
{ _tput_told=`{ _tput_telling=1 && _tput_call "$@"; } 5>&1 >&6 6>&-`; } 6>&1 || _tput_result=$?
_tput_privately \eval "$_tput_told"
\return "$_tput_result"
}
_tput_run() { tput_run "$@"; }
_tput_caller=_tput_shadow_again
_tput_shadow_again() { tput_shadow && "$@"; }
_tput_screen=${_tput_screen-}
_tput_call() {
case "${_tput_shell-}" in ('\'\'') ! \:;; esac || _tput_say_not_loaded || \return "$?"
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
\[ ! "$1" -ef "$_tput_self" ] || _tput_self=$1 _tput_beside=${1%/*/*/*}/bin/tput
_tput_program=$_tput_beside
_tput_read_terminal
case "$_tput_self" in ('\'\'') ! \:;; esac && _tput_privately _tput_read_cache && \return 0
_tput_program='\'\''
_tput_call tput_has
}
_tput_rest_of_helpers=$3
_tput_start "$4" || \:' \
'tput_with() {
_tput_open_scope with "$@" || \return "$?"
\shift "${_tput_scopes%% *}"
"$@"
_tput_close_scope "$?" || \return "$?"
}
tput_without() {
_tput_open_scope without "$@" || \return "$?"
\shift "${_tput_scopes%% *}"
"$@"
_tput_close_scope "$?" || \return "$?"
}' \
'_tput_serve() {
\local _tput_helper="${1#*tput_}" _tput_out='\'\'' _tput_end='\'\'' _tput_value='\'\'' _tput_nocase='\'\'' _tput_result=0
\shift
_tput_status=0
case $_tput_shell in bash) \shopt -q nocasematch && \shopt -u nocasematch && _tput_nocase=1 ;; esac
case $_tput_helper in
enter | leave | key | *_scope) _tput_on_screen "_tput_do_$_tput_helper" "$@" ;;
prompt) _tput_do_var "$@" ;;
*) "_tput_do_$_tput_helper" "$@" ;;
esac || _tput_result=1
case "$_tput_nocase" in ('\'\'') ;; (*) ! \:;; esac || \shopt -s nocasematch
\return "$_tput_result"
}
_tput_answer() { _tput_using general _tput_run_commands "$@"; }
_tput_write() { "$_tput_builtin" printf %s "$1"; }
_tput_do_run() {
_tput_answer "$@" && _tput_write "$_tput_out" 2>/dev/null && \return 0
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac || \return 1
_tput_hand_over "$@"
_tput_status=$?
}
_tput_do_var() {
_tput_check_name "${1-}" || \return 0
\local _tput_target="$1" && \shift
{ case "$_tput_helper" in (prompt) ;; (*) ! \:;; esac && _tput_usual "$@"; } ||
_tput_collect "$@" || \return 1
case "$_tput_helper" in (var) ;; (*) ! \:;; esac || _tput_mark_invisible
_tput_store "$_tput_target" "$_tput_out"
}
_tput_do_has() {
\local _tput_row='\'\'' _tput_quiet='\'\'' _tput_other='\'\''
case "$#" in (0) ! \:;; esac || _tput_status=1
for _tput_value in "$@"; do
_tput_using general _tput_find_row "$_tput_value" || _tput_row='\'\''
case $_tput_row in [spxy]* | [nwh][!-]* | c?* | [tu]1) ;; e*) _tput_has_elsewhere || _tput_status=1 ;; *) _tput_status=1 ;; esac
done
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac
}
_tput_collect() {
_tput_answer "$@" || _tput_hand_over_captured "$@" || \return 1
_tput_out=${_tput_out%"$_tput_end"}
}
_tput_refuse() {
_tput_complain "$@"
_tput_status=2
\return 1
}
_tput_complain() {
case "${LC_ALL-}" in (C) ;; (*) ! \:;; esac || { \local LC_ALL=C && \export LC_ALL; }
\local _tput_rest="$1" _tput_shown='\'\''
while case $_tput_rest in *[![:print:]]*) ;; *) \break ;; esac do
_tput_shown="$_tput_shown${_tput_rest%%[![:print:]]*}?" _tput_rest=${_tput_rest#*[![:print:]]}
done
\shift
"$_tput_builtin" printf '\''%s\n'\'' "tput: $_tput_shown$_tput_rest" "$@" >&2 || \:
}
_tput_check_name() {
_tput_can_assign "$1" '\'\'' || _tput_refuse "'\''$1'\'' cannot be the name of a variable"
}
_tput_store() {
case $2 in *[\$\`]*)
_tput_assign "$1" 0+0 || { _tput_status=$? && \return 0; }
\eval "_tput_value=\$$1"
case "$_tput_value" in (0+0) ;; (*) ! \:;; esac || _tput_refuse "$1 is an integer variable, and the result is not a number" || \return 0
;;
esac
_tput_assign "$1" "$2" || _tput_status=$?
}
_tput_assign() {
${_tput_shields:+"command"} eval "$1=\$2" || \return "$?"
case "${_tput_telling-}" in ('\'\'') ;; (*) ! \:;; esac || _tput_tell "$1" "$2" >&5
}
_tput_keep() { _tput_privately _tput_assign "$1" "$2"; }
_tput_tell() {
\local _tput_rest="$2" _tput_quoted='\'\''
while case $_tput_rest in *\'\''*) ;; *) \break ;; esac do
_tput_quoted="$_tput_quoted${_tput_rest%%\'\''*}'\''\\'\'\''" _tput_rest=${_tput_rest#*\'\''}
done
"$_tput_builtin" printf "%s='\''%s'\''\n" "$1" "$_tput_quoted$_tput_rest"
}
_tput_colour_choice() { _tput_value=auto
case ${CLICOLOR-} in 0|[Ff][Aa][Ll][Ss][Ee]) _tput_value=off;; esac
case ${NO_COLOR-} in '\'\'') case ${CLICOLOR_FORCE-} in '\'\''|0|[Ff][Aa][Ll][Ss][Ee]) ;; *) _tput_value=on;; esac;; esac
case ${NO_COLOR-} in '\'\'') case ${FORCE_COLOR-} in ?*) _tput_value=on;; esac;; esac
case ${FORCE_COLOR-} in 0|[Ff][Aa][Ll][Ss][Ee]) _tput_value=off;; esac; }
_tput_choose_reset() {
_tput_colour_choice
case $_tput_value in
on) _tput_reset=${_tput_ansi_reset:-$_tput_plain_reset} ;;
auto) ! _tput_is_tty 1 || _tput_reset=$_tput_plain_reset ;;
esac
}
_tput_answer_in_ansi() {
\local _tput_row='\'\'' _tput_used=0 _tput_quiet=1 _tput_named=1 _tput_inexact='\'\'' _tput_C=16
_tput_using colours _tput_ansi_row "$1" && \shift && _tput_using general _tput_string "$@"
}
_tput_is_colour() {
\local _tput_cap='\'\'' _tput_named='\'\'' _tput_red=0 _tput_green=0 _tput_blue=0
case $1 in *[!0123456789]* | 0?*)
! _tput_using colours \: ||
_tput_read_colour "$1" ;;
esac
}
_tput_add_style() {
\local _tput_out='\'\'' _tput_end='\'\'' _tput_status=0
case $_tput_layer:$1 in
setaf:on) _tput_layer=setab && \return 0 ;;
setaf:plain) _tput_codes=$_tput_codes$_tput_reset && \return 0 ;;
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
case $#:${NO_COLOR-} in 2:?*) \return 0 ;; esac
case $_tput_reset in
'\'\'') ;;
"$_tput_ansi_reset") _tput_answer_in_ansi "$@" ;;
*)
_tput_usual "$@" ||
_tput_answer -q "$@" ;;
esac || \return 0
_tput_codes=$_tput_codes$_tput_out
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
_tput_do_print() {
\local _tput_text='\'\'' _tput_space='\'\'' _tput_ending='\''\n'\'' _tput_codes='\'\'' _tput_word='\'\'' _tput_reset='\'\''
_tput_choose_reset
case ${1-} in -n) _tput_ending='\'\'' && \shift ;; esac
_tput_read_style "${1-}"
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac || \return 1
\shift "$(($# > 0))"
for _tput_value in "$@"; do _tput_text=$_tput_text$_tput_space$_tput_value _tput_space='\'' '\''; done
"$_tput_builtin" printf "%s$_tput_ending" "$_tput_codes$_tput_text${_tput_codes:+$_tput_reset}" || _tput_status=$?
_tput_report_style
}
_tput_do_style() {
\local _tput_setting='\'\'' _tput_codes='\'\'' _tput_word='\'\'' _tput_reset='\'\''
_tput_choose_reset
for _tput_setting in "$@"; do
case $_tput_setting in
*=*) _tput_check_name "${_tput_setting%%=*}" || \return 0 ;;
*) _tput_refuse "'\''$_tput_setting'\'' is not NAME=STYLE" || \return 0 ;;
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
_tput_hand_over() {
if _tput_find_program; then
_tput_execute "$@"
elif case "${_tput_called_as-}" in (tput) ;; (*) ! \:;; esac; then
\command tput "$@"
else
_tput_do_without "$@"
_tput_write "$_tput_out"
\return "$_tput_status"
fi
}
_tput_hand_over_captured() {
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac || \return 1
if _tput_find_program; then _tput_end='\'\'' && _tput_ask _tput_execute --for-variable "$@"; else _tput_do_without "$@"; fi
}
_tput_do_without() {
\local _tput_guessing=1 _tput_unknown="$((_tput_status == 4))" _tput_newline='\''
'\''
_tput_answer "$@" && \return 0
_tput_out='\'\'' _tput_end=$_tput_newline _tput_status=0
case ${1-}:${2-} in
-q:cols | --quiet:cols) _tput_out=80$_tput_end ;;
-q:lines | --quiet:lines) _tput_out=24$_tput_end ;;
-q:colors | --quiet:colors) _tput_out=-1$_tput_end ;;
-q:* | --quiet:*) _tput_using fit _tput_add_text_alone "$@" || \: ;;
*) _tput_using fit _tput_add_text_alone "$@" || _tput_report_no_program "$_tput_unknown" ;;
esac
}
_tput_report_no_program() {
_tput_out='\'\'' _tput_status=$((${1:-0} ? 4 : 127))
case "$_tput_warned" in ('\'\'') ! \:;; esac || _tput_complain "cannot find bun-tput'\''s executable; put its directory on PATH"
_tput_privately \eval _tput_warned=1
}
_tput_on_screen() {
case $1:$_tput_modes$_tput_screen in _tput_do_leave:) \return 0 ;; esac
if _tput_using screen \:; then
case "$_tput_screen" in ('\'\'') ;; (*) ! \:;; esac || _tput_adopt_old_screen
"$@"
else
case "$_tput_lost" in ('\'\'') ;; (*) ! \:;; esac && _tput_report_no_program
fi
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
_tput_become_program() {
case "${TERM-}" in ("$_tput_term") ;; (*) ! \:;; esac || TERM=$_tput_term
case "$_tput_locale" in ('\'\'') ;; (*) ! \:;; esac || LC_ALL=${_tput_locale#=}
\export TERM TERMINFO TERMINFO_DIRS
\export HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME COLORTERM INSIDE_EMACS LANG LC_CTYPE LC_ALL
\exec "$_tput_program" "$@"
}
_tput_execute() (_tput_become_program "$@")
_tput_ask() {
_tput_capture _tput_run_marked "$@" 4>&2 2>/dev/null ||
case ${_tput_value##*x} in '\'\'' | *[!0-9]* | "$_tput_value") _tput_value=x$? ;; esac
_tput_status=${_tput_value##*x} _tput_out=${_tput_value%x*}
}
_tput_run_marked() {
if "$@" 2>&4 4>&-; then _tput_write x0; else _tput_write "x$?"; fi
}
_tput_is_front() {
\local _tput_line='\'\''
\[ -f "$1" ] && \[ -x "$1" ] && {
"$_tput_builtin" read -r _tput_line && "$_tput_builtin" read -r _tput_line
} 2>/dev/null <"$1" && case "$_tput_line" in ('\''# bun-tput'\'') ;; (*) ! \:;; esac
}
_tput_says_it_is_ours() {
\local _tput_value='\'\''
\[ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null && case "${_tput_value%% *}" in (bun-tput) ;; (*) ! \:;; esac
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
_tput_is_tty() {
case $_tput_shell in zsh) [[ -t $1 ]] ;; *) \[ -t "$1" ] ;; esac
}
_tput_find_stream() {
for _tput_stream in 2 1 0; do _tput_is_tty "$_tput_stream" && \return 0; done
\return 1
}
_tput_untraced() {
\set +x
if "$@"; then \set -- 0; else \set -- "$?"; fi
\set -x
\return "$1"
}
_tput_capture() {
case $_tput_shell in zsh) \eval '\''setopt local_traps; trap - DEBUG'\'' ;; esac
_tput_value=`{ case "$_tput_shell" in (bash) ! \:;; esac || \trap - DEBUG; "$@" >&3 3>&-; } 3>&1 >/dev/null`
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
case $_tput_key in "$_tput_term":*) ;; *) \local _tput_pieces='\'\'' _tput_held="${_tput_held:+ fit }" _tput_plain_reset='\'\'' _tput_ansi_reset='\'\'' ;; esac
_tput_serve "$@"
\return "$_tput_status"
}
_tput_call() {
case "${_tput_shell-}" in ('\'\'') ! \:;; esac || _tput_say_not_loaded || \return "$?"
case $- in *x*) _tput_untraced _tput_call "$@"; \return "$?" ;; esac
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
