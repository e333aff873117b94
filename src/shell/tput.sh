# bun-tput's helpers. Source this file in bash, zsh, dash or busybox ash; 'man tput' lists them.
# Generated from src/shell/, which has the comments.
case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh}:${KSH_VERSION-}${YASH_VERSION-} in
:?*)
\echo 'tput: these helpers need bash, zsh, dash or busybox ash' >&2
tput_print() { \return 1; }
tput_style() { \return 1; }
tput_run() { \return 1; }
tput_var() { \return 1; }
tput_prompt() { \return 1; }
tput_has() { \return 1; }
tput_shadow() { \return 1; }
tput_enter() { \return 1; }
tput_leave() { \return 1; }
tput_key() { \return 1; }
tput_with() { \return 1; }
tput_without() { \return 1; }
tput_spin() { \return 1; }
tput_confirm() { \return 1; }
tput_input() { \return 1; }
tput_choose() { \return 1; }
tput_draw() { \return 1; }
\return 1
;;
esac
case ${ZSH_EVAL_CONTEXT+zsh} in
zsh)
if [[ -o warn_create_global ]]; then \unsetopt warn_create_global && _tput_had_warning=yes; fi
if [[ -o warn_nested_var ]] 2>/dev/null; then
\unsetopt warn_nested_var && _tput_had_nested_warning=yes
fi
if [[ -o aliases ]]; then \unsetopt aliases && _tput_had_aliases=yes; fi
;;
esac
case $- in *a*) \set +a && _tput_had_allexport=yes ;; esac
_tput_put_options_back() {
case ${_tput_had_allexport-} in yes) \set -a ;; esac
case ${_tput_had_aliases-} in yes) \setopt aliases ;; esac
case ${_tput_had_warning-} in yes) \setopt warn_create_global ;; esac
\unset _tput_had_allexport _tput_had_aliases _tput_had_warning
}
_tput_hold_aliases() {
_tput_held_aliases=''
case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh} in
bash*) if \shopt -q expand_aliases; then _tput_stop_expanding; fi ;;
'') \alias >&- 2>&- || _tput_remove_aliases : '[' break command continue eval exec exit export \
local return set shift tput trap unalias unset >/dev/null 2>&1 ;;
esac
}
_tput_stop_expanding() {
\shopt -u expand_aliases
_tput_held_aliases=expand_aliases
}
_tput_remove_aliases() {
\local _tput_word=''
for _tput_word in "$@"; do
if \alias "$_tput_word"; then
_tput_held_aliases="$_tput_held_aliases `\\alias "$_tput_word"`"
\unalias "$_tput_word"
fi
done
}
_tput_release_aliases() {
case $_tput_held_aliases in
expand_aliases) \shopt -s expand_aliases ;;
?*) \eval "\\alias $_tput_held_aliases" ;;
esac
}
_tput_hold_aliases
_tput_define() {
unset -f _tput_define
case ${ZSH_EVAL_CONTEXT+zsh} in
zsh)
unsetopt warn_nested_var 2>/dev/null || :
emulate -R sh +o aliases +o posix_builtins +o sh_glob -c "$1"
case $_tput_busy in
'') eval "$2" ;;
*) if typeset -f tput_with >/dev/null; then _tput_held_back=$2; else eval "$2"; fi ;;
esac
;;
*)
eval "$1"
eval "$2"
;;
esac
_tput_release_aliases
_tput_put_options_back
case $# in 3) _tput_privately _tput_start "$3" || : ;; esac
}
_tput_rest_of_helpers='_tput_none() { case $1 in ?*) return 1 ;; esac }
_tput_some() { case $1 in '\'\'') return 1 ;; esac }
_tput_same() { case $1 in "$2") ;; *) return 1 ;; esac }
_tput_holds() { case $1 in 0) return 1 ;; esac }
_tput_among() { case " $2 " in *" $1 "*) ;; *) return 1 ;; esac }
_tput_do_print() {
local _tput_styles=off _tput_reset='\'\'' _tput_ending='\''\n'\'' _tput_mistake='\'\''
local _tput_text='\'\'' _tput_space='\'\'' _tput_word='\'\''
case ${1-} in -n) _tput_ending='\'\'' && shift ;; esac
_tput_choose_styles
_tput_read_style "${1-}" || _tput_mistake=$_tput_value
_tput_had_its_code || return 1
shift "$(($# > 0))"
for _tput_word in "$@"; do
_tput_text=$_tput_text$_tput_space$_tput_word _tput_space='\'' '\''
done
case $_tput_text in *"$_tput_newline"*) _tput_style_each_line ;; esac
local _tput_result=0
"$_tput_builtin" printf "%s$_tput_ending" "$_tput_out$_tput_text${_tput_out:+$_tput_reset}" ||
_tput_result=$?
case $_tput_mistake in ?*) _tput_report_style "$_tput_mistake" || _tput_result=$? ;; esac
return "$_tput_result"
}
_tput_style_each_line() {
local _tput_break="$_tput_reset$_tput_newline$_tput_out" _tput_done='\'\''
_tput_some "$_tput_out" || return 0
if ! _tput_same "$_tput_shell" dash; then
_tput_text=${_tput_text//"$_tput_newline"/"$_tput_break"}
return 0
fi
while :; do
case $_tput_text in *"$_tput_newline"*) ;; *) break ;; esac
_tput_done=$_tput_done${_tput_text%%"$_tput_newline"*}$_tput_break
_tput_text=${_tput_text#*"$_tput_newline"}
done
_tput_text=$_tput_done$_tput_text
}
_tput_do_style() {
local _tput_styles=off _tput_reset='\'\'' _tput_setting='\'\'' _tput_result=0
for _tput_setting in "$@"; do
case $_tput_setting in
*=*) _tput_check_name "${_tput_setting%%=*}" || return 2 ;;
*) _tput_refuse "'\''$_tput_setting'\'' is not NAME=STYLE" && return 2 ;;
esac
done
_tput_choose_styles
for _tput_setting in "$@"; do
_tput_read_style "${_tput_setting#*=}" || _tput_report_style "$_tput_value" || _tput_result=$?
_tput_had_its_code || return 1
_tput_store "${_tput_setting%%=*}" "$_tput_out" || _tput_result=$?
done
return "$_tput_result"
}
_tput_report_style() {
local _tput_words='\''bold, dim, italic, underline, blink, reverse, standout, invisible, strike'\''
_tput_complain "unknown style '\''$1'\''" "use $_tput_words, plain, a colour, or '\''on'\'' and a colour"
return 4
}
_tput_choose_styles() {
_tput_colour_choice
local _tput_choice="$_tput_value"
case $_tput_choice in
off) return 0 ;;
auto) _tput_is_tty 1 || return 0 ;;
esac
if _tput_find_reset; then
case $_tput_value in ?*) _tput_styles=own _tput_reset=$_tput_value ;; esac
elif _tput_same "$_tput_choice" on; then
_tput_styles=forced _tput_reset="${_tput_esc}[m"
fi
}
_tput_read_style() {
local _tput_rest="$1 " _tput_word='\'\'' _tput_after_on='\'\''
_tput_out='\'\''
while :; do
case $_tput_rest in '\'\'') break ;; esac
_tput_word=${_tput_rest%% *} _tput_rest=${_tput_rest#* }
case $_tput_after_on$_tput_word in
'\'\'' | '\''on '\'') ;;
on) _tput_after_on='\''on '\'' ;;
'\''on '\''*) _tput_after_on='\'\'' && _tput_add_style_colour setab "$_tput_word" ;;
*) _tput_add_style_word "$_tput_word" ;;
esac || { _tput_out='\'\'' _tput_value=$_tput_word && return 1; }
done
case $_tput_after_on in ?*) _tput_out='\'\'' _tput_value=on && return 1 ;; esac
}
_tput_add_style_word() {
case $1 in
plain) _tput_out=$_tput_out$_tput_reset ;;
bold | dim | blink) _tput_add_style "$1" ;;
italic) _tput_add_style sitm ;;
underline) _tput_add_style smul ;;
reverse) _tput_add_style rev ;;
standout) _tput_add_style smso ;;
invisible) _tput_add_style invis ;;
strike) _tput_add_style smxx ;;
*) _tput_add_style_colour setaf "$1" ;;
esac
}
_tput_add_style_colour() {
case $2 in
*[!0123456789]* | 0?*)
_tput_load colours || return 0
_tput_read_colour "$2" || return 1
case $_tput_styles in own) _tput_fit_colour "$_tput_value" "${COLORTERM-}" ;; esac
;;
??????????*) return 0 ;;
*) _tput_value=$2 ;;
esac
case ${NO_COLOR-} in '\'\'') _tput_add_style "$1" "$_tput_value" ;; esac
}
_tput_add_style() {
case $_tput_styles in
own) _tput_add_own_style "$@" ;;
forced) _tput_load colours && _tput_add_forced_style "$@" ;;
esac
return 0
}
_tput_do_run() {
local _tput_end='\'\'' _tput_status=0
if _tput_answer "$@" && _tput_write "$_tput_out" 2>/dev/null; then
return "$_tput_status"
fi
_tput_had_its_code && _tput_hand_over "$@"
}
_tput_do_var() { _tput_store_result : "$@"; }
_tput_do_prompt() { _tput_store_result _tput_mark_invisible "$@"; }
_tput_store_result() {
local _tput_filter="$1" _tput_target="${2-}" _tput_end='\'\'' _tput_status=0
_tput_check_name "$_tput_target" || return 2
shift 2
if ! _tput_answer "$@"; then
_tput_had_its_code || return 1
_tput_hand_over_captured "$@"
fi
_tput_out=${_tput_out%"$_tput_end"}
"$_tput_filter"
_tput_store "$_tput_target" "$_tput_out" || return "$?"
return "$_tput_status"
}
_tput_do_has() {
local _tput_capability='\'\''
for _tput_capability in "$@"; do
_tput_has_capability "$_tput_capability" || return 1
done
_tput_holds "$#"
}
_tput_mark_invisible() {
local _tput_open='\'\'' _tput_close='\'\'' _tput_rest="$_tput_out" _tput_marked='\'\''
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
_tput_find_marks() {
case $_tput_shell in
zsh) _tput_open='\''%{'\'' _tput_close='\''%}'\'' ;;
busybox) _tput_open='\''\['\'' _tput_close='\''\]'\'' ;;
bash)
builtin printf -v _tput_open '\''\001'\''
builtin printf -v _tput_close '\''\002'\''
case $BASH_VERSION in 3.*) _tput_open=$_tput_open$_tput_open ;; esac
;;
esac
}
_tput_skip_sequences() {
_tput_value=$1
while :; do
case $_tput_value in
'\'\'' | "$_tput_newline"* | [[:print:]]*) return 0 ;;
"$_tput_esc"\[*[[:alpha:]@]*) _tput_value=${_tput_value#*[[:alpha:]@]} ;;
"$_tput_esc(B"*) _tput_value=${_tput_value#???} ;;
"$_tput_esc"[\\78]*) _tput_value=${_tput_value#??} ;;
"$_tput_esc"* | [![:cntrl:]]*) _tput_skip_text "$_tput_value" ;;
*) _tput_value=${_tput_value#?} ;;
esac
done
}
_tput_skip_text() {
_tput_value=${1#?}
_tput_value=${_tput_value#"${_tput_value%%[[:cntrl:]]*}"}
}
_tput_take_up_to() {
local _tput_taken="${_tput_rest%"$1"}" _tput_marks="$2" _tput_plain='\'\''
_tput_rest=$1 _tput_out='\'\''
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
_tput_defuse_first() {
case $_tput_shell:$1 in
zsh:%*) _tput_value=%% ;;
"$_tput_shell":%*) _tput_value=% ;;
"$_tput_shell":\`*) _tput_value='\''\`'\'' ;;
dash:\$*) _tput_value='\''\$'\'' ;;
"$_tput_shell":\$*) _tput_value=\$$_tput_marks ;;
dash:*) _tput_value=\\\\ ;;
busybox:*) _tput_value='\''\134'\'' ;;
*) _tput_value=\\$_tput_marks ;;
esac
}
_tput_can_read() {
case $_tput_shell in busybox) ! command eval '\'': <<<""'\'' 2>/dev/null ;; esac
}
_tput_keep() { _tput_privately _tput_assign "$1" "$2"; }
_tput_check_name() {
_tput_is_name "$1" && return 0
_tput_refuse "'\''$1'\'' cannot be the name of a variable"
return 2
}
_tput_store() {
case $2 in
*'\''$'\''* | *'\''`'\''*)
_tput_assign "$1" 0+0 || return "$?"
eval "_tput_value=\$$1"
if ! _tput_same "$_tput_value" 0+0; then
_tput_complain "$1 is an integer variable, and the result is not a number"
return 2
fi
;;
esac
_tput_assign "$1" "$2"
}
_tput_assign() {
case $_tput_builtin in
command) command eval "$1=\$2" ;;
*) eval "$1=\$2" ;;
esac || return "$?"
case ${_tput_telling-} in ?*) _tput_tell_parent "$1" "$2" ;; esac
}
_tput_complain() { _tput_in_c_locale _tput_print_complaint "$@"; }
_tput_refuse() {
_tput_complain "$1" "with bun-tput, '\''tput --describe ${2:-$_tput_helper}'\'' says how to call it"
}
_tput_print_complaint() {
local _tput_rest="$1" _tput_shown='\'\''
while :; do
case $_tput_rest in *[!\ -~]*) ;; *) break ;; esac
_tput_shown="$_tput_shown${_tput_rest%%[!\ -~]*}?"
_tput_rest=${_tput_rest#*[!\ -~]}
done
shift
"$_tput_builtin" printf '\''%s\n'\'' "tput: $_tput_shown$_tput_rest" "$@" >&2
return 0
}
_tput_search_path() {
local _tput_rest="${PATH-}:" _tput_candidate='\'\''
while _tput_some "$_tput_rest"; do
_tput_candidate=${_tput_rest%%:*}
_tput_candidate=${_tput_candidate:-.}/tput
_tput_rest=${_tput_rest#*:}
if "$1" "$_tput_candidate"; then
_tput_value=$_tput_candidate
return 0
fi
done
return 1
}
_tput_ask() {
local _tput_result=0
_tput_capture _tput_print_with_status "$@" 4>&2 2>/dev/null || _tput_result=$?
local _tput_printed="$_tput_value"
case $_tput_printed in
*x[0123456789] | *x[0123456789][0123456789] | *x[12][0123456789][0123456789])
_tput_value=${_tput_printed%x*}
_tput_result=${_tput_printed#"$_tput_value"x}
;;
esac
return "$_tput_result"
}
_tput_print_with_status() {
if "$@" 2>&4 4>&-; then _tput_write x0; else _tput_write "x$?"; fi
}
_tput_write() { "$_tput_builtin" printf %s "$1"; }
_tput_is_tty() {
case $_tput_shell in
zsh) [[ -t $1 ]] ;;
*) [ -t "$1" ] ;;
esac
}
_tput_capture() {
case $_tput_shell in zsh) setopt local_options local_traps && trap - DEBUG ;; esac
_tput_value=`{ _tput_print_to_3 "$@"; } 3>&1 >/dev/null`
}
_tput_print_to_3() {
case $_tput_shell in bash) trap - DEBUG ;; esac
"$@" >&3 3>&-
}
_tput_in_c_locale() {
case ${LC_ALL-} in C) "$@"; return "$?" ;; esac
local _tput_given=0
_tput_with_own_locale "$@" || _tput_given=$?
: "${#_tput_given}"
return "$_tput_given"
}
_tput_with_own_locale() {
local _tput_locale="=${LC_ALL-}" LC_ALL=C
export LC_ALL
"$@"
}
_tput_colour_choice() {
_tput_value=auto
case ${FORCE_COLOR-}${CLICOLOR_FORCE-}${CLICOLOR-} in '\'\'') return 0 ;; esac
if _tput_means_zero "${FORCE_COLOR-}"; then
_tput_value=off
elif _tput_some "${FORCE_COLOR-}" &&
_tput_none "${NO_COLOR-}"; then
_tput_value=on
elif _tput_some "${CLICOLOR_FORCE-}" && ! _tput_means_zero "${CLICOLOR_FORCE-}" &&
_tput_none "${NO_COLOR-}"; then
_tput_value=on
elif _tput_means_zero "${CLICOLOR-}"; then
_tput_value=off
fi
}
_tput_means_zero() { case $1 in 0 | [Ff][Aa][Ll][Ss][Ee]) ;; *) return 1 ;; esac }
_tput_find_reset() {
case $_tput_plain_reset in none) return 1 ;; esac
_tput_value=$_tput_plain_reset
}
_tput_add_own_style() {
local _tput_before="$_tput_out"
_tput_usual "$@" && return 0
_tput_using general _tput_add_entry_string "$@" || _tput_out=$_tput_before
}
_tput_answer() {
case $_tput_helper in tput_prompt) _tput_usual "$@" && return 0 ;; esac
_tput_using general _tput_run_on_entry "$@"
}
_tput_has_capability() { _tput_using general _tput_entry_has "$1"; }
_tput_hand_over() {
if _tput_find_program; then
_tput_execute "$@" && return 0
local _tput_result="$?"
_tput_had_no_engine "$_tput_result" || return "$_tput_result"
fi
if _tput_same "${_tput_called_as-}" tput; then
command tput "$@"
else
_tput_do_without "$@"
_tput_write "$_tput_out"
return "$_tput_status"
fi
}
_tput_hand_over_captured() {
if _tput_find_program; then
_tput_ask _tput_execute --for-variable "$@"
local _tput_result="$?"
if ! _tput_had_no_engine "$_tput_result"; then
_tput_status=$_tput_result _tput_out=$_tput_value _tput_end='\'\''
return 0
fi
fi
_tput_do_without "$@"
}
_tput_had_no_engine() { _tput_same "$1" 127 && ! _tput_execute -V >/dev/null 2>&1 </dev/null; }
_tput_do_without() {
local _tput_guessing=yes _tput_failure="$((_tput_status == 4 ? 4 : 127))"
_tput_answer "$@" && return 0
_tput_out='\'\'' _tput_end=$_tput_newline _tput_status=0
case ${1-} in
-q | --quiet) _tput_do_quietly_without "$@" ;;
*)
_tput_using fit _tput_add_text_alone "$@" && return 0
_tput_out='\'\'' _tput_status=$_tput_failure
_tput_report_no_program
;;
esac
}
_tput_do_quietly_without() {
case ${2-} in
cols) _tput_out=80$_tput_end ;;
lines) _tput_out=24$_tput_end ;;
colors) _tput_out=-1$_tput_end ;;
*) _tput_using fit _tput_add_text_alone "$@" ;;
esac
}
_tput_report_no_program() {
_tput_none "$_tput_warned" || return 0
if [ -x "$_tput_program" ]; then
_tput_complain "bun-tput'\''s engine cannot start; the package needs a bun that runs on PATH"
else
_tput_complain "cannot find bun-tput'\''s executable; put its directory on PATH"
fi
_tput_keep _tput_warned yes
}
_tput_find_program() {
[ -x "$_tput_program" ] || _tput_privately _tput_search_everywhere
}
_tput_search_everywhere() {
local _tput_value='\'\''
while [ -L "$_tput_self" ] && _tput_capture command -p readlink "$_tput_self" 2>/dev/null; do
case $_tput_value in
/*) _tput_self=$_tput_value ;;
*) _tput_self=${_tput_self%/*}/$_tput_value ;;
esac
_tput_beside=${_tput_self%/*}/../../bin/tput
done
_tput_search _tput_is_front || _tput_search _tput_says_it_is_ours
}
_tput_search() {
local _tput_value="$_tput_beside"
"$1" "$_tput_beside" || _tput_search_path "$1" || return 1
case $_tput_value in
/*) _tput_program=$_tput_value ;;
*) _tput_program=${PWD-}/$_tput_value ;;
esac
}
_tput_is_front() {
local _tput_line='\'\''
[ -f "$1" ] && [ -x "$1" ] || return 1
[ ! -f "${1%/bin/tput}/libexec/bun-tput/script-front" ] || return 0
_tput_can_read || return 1
{ "$_tput_builtin" read -r _tput_line && "$_tput_builtin" read -r _tput_line; } 2>/dev/null <"$1"
_tput_same "$_tput_line" '\''# bun-tput'\''
}
_tput_says_it_is_ours() {
local _tput_value='\'\''
[ -x "$1" ] && _tput_capture "$1" -V 2>/dev/null </dev/null || return 1
_tput_same "${_tput_value%% *}" bun-tput
}
_tput_execute() (_tput_become_program "$@")
_tput_become_program() {
_tput_same "${TERM-}" "$_tput_term" || TERM=$_tput_term
_tput_none "${_tput_locale-}" || LC_ALL=${_tput_locale#=}
export TERM TERMINFO TERMINFO_DIRS HOME PREFIX TPUT_BUILTIN TPUT_CACHE XDG_CACHE_HOME
export COLORTERM INSIDE_EMACS LANG LC_CTYPE LC_ALL _TPUT_FOR_HELPERS=yes
exec "$_tput_program" "$@"
}
_tput_serve() {
local _tput_term='\'\'' _tput_terminal='\'\'' _tput_lost='\'\'' _tput_inexact='\'\'' _tput_result=0
_tput_read_terminal
if _tput_find_code; then
_tput_run_helper "$@" || _tput_result=$?
case $_tput_lost in '\'\'') return "$_tput_result" ;; esac
fi
local _tput_compiled="${_tput_compiled-}"
if _tput_none "$_tput_compiled" && _tput_compile; then
_tput_busy='\'\''
shift
"$_tput_helper" "$@"
else
_tput_serve_without_code "$@"
fi
}
_tput_had_its_code() { case $_tput_lost in ?*) return 1 ;; esac }
_tput_find_code() {
case ${_tput_key%:*} in "$_tput_terminal") return 0 ;; esac
if _tput_none "$_tput_program" && [ ! -L "$_tput_self" ]; then
_tput_privately _tput_search _tput_is_front
fi
local _tput_cache='\'\''
_tput_loading _tput_read_cache
}
_tput_compile() {
_tput_find_program || return 1
local _tput_program="$_tput_program" _tput_value='\'\''
_tput_capture _tput_become_program --shell sh 2>/dev/null </dev/null || return 1
if _tput_none "$_tput_lost" && _tput_find_code; then return 0; fi
_tput_compiled=yes
eval "$_tput_value"
}
_tput_serve_without_code() {
local _tput_file='\'\'' _tput_lost='\'\''
case $_tput_key in
"$_tput_term":*) ;;
*) local _tput_pieces='\'\'' _tput_held="${_tput_held:+ fit }" _tput_plain_reset='\'\'' ;;
esac
_tput_run_helper "$@"
}
_tput_run_helper() {
case $_tput_helper in
tput_enter | tput_leave | tput_key) _tput_run_on_screen "$@" ;;
_tput_open_scope | _tput_close_scope) _tput_run_on_screen "$@" ;;
tput_draw) _tput_run_in_line "$@" ;;
tput_confirm | tput_input) _tput_need question && _tput_run_in_line "$@" ;;
tput_choose) _tput_need question && _tput_need menu && _tput_run_in_line "$@" ;;
_tput_check_step | _tput_open_step | _tput_close_step)
_tput_need step && _tput_run_in_line "$@"
;;
*) "$@" ;;
esac
}
_tput_run_in_line() { _tput_need fit && _tput_need frame && _tput_run_on_screen "$@"; }
_tput_run_on_screen() {
if _tput_same "$_tput_helper" tput_leave && _tput_none "$_tput_modes$_tput_handover"; then
return 0
fi
_tput_need screen || return "$?"
"${_tput_handover:-:}"
"$@"
}
_tput_need() {
_tput_load "$1" && return 0
_tput_had_its_code && _tput_report_no_program
return 127
}
_tput_call() {
case ${_tput_shell-} in '\'\'') _tput_say_not_loaded; return 127 ;; esac
case $- in *x*) _tput_without_trace "$@"; return "$?" ;; esac
case $_tput_shell in
bash) if shopt -q nocasematch; then _tput_minding_case "$@"; return "$?"; fi ;;
esac
local _tput_busy=_when_busy _tput_helper="$1" _tput_value='\'\'' _tput_out='\'\''
shift
_tput_serve "_tput_do_${_tput_helper#*tput_}" "$@"
}
_tput_without_trace() {
set +x
local _tput_result=0
_tput_call "$@" || _tput_result=$?
set -x
return "$_tput_result"
}
_tput_minding_case() {
local _tput_result=0
shopt -u nocasematch
_tput_call "$@" || _tput_result=$?
shopt -s nocasematch
return "$_tput_result"
}'
case ${_tput_had_nested_warning-} in yes) \setopt warn_nested_var ;; esac
\unset _tput_had_nested_warning
_tput_define '_tput_version=0.8.0
_tput_find_shell() {
case ${BASH_VERSINFO+bash}${ZSH_EVAL_CONTEXT+zsh} in
bash*) _tput_shell=bash ;;
zsh) _tput_shell=zsh ;;
*) case ${FUNCNAME-} in _tput_find_shell) _tput_shell=busybox ;; *) _tput_shell=dash ;; esac ;;
esac
case $_tput_shell${BASH_VERSION-} in
zsh* | bash3*) _tput_builtin=builtin ;;
*) _tput_builtin='\''command'\'' ;;
esac
}
_tput_find_shell
_tput_read_term() {
_tput_term=${TERM-}
case $_tput_shell:$_tput_term in
bash:dumb)
compgen -e -X '\''!TERM'\'' TERM >/dev/null 2>&1 || case $? in 1) _tput_term='\'\'' ;; esac
;;
esac
}
_tput_read_terminal() { _tput_read_term
_tput_terminal=$_tput_term:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}; }
_tput_source() {
local _tput_complete='\'\''
if [ -O "$1" ] && [ "$1" -ot "${1%/*}/@seal" ]; then
"$_tput_builtin" . "$1" 2>/dev/null
case $_tput_shell:$? in
*:0) case $_tput_complete in ?*) return 0 ;; esac ;;
bash:2) "$_tput_builtin" eval '\'')'\'' 2>/dev/null ;;
esac
fi
return 1
}
_tput_read_cache() {
case ${XDG_CACHE_HOME-} in
/*) _tput_cache=$XDG_CACHE_HOME ;;
*) _tput_cache=${HOME:+$HOME/.cache} ;;
esac
case $_tput_cache:${TPUT_CACHE-} in [!/]* | *:0) _tput_cache='\'\'' && return 1 ;; esac
_tput_cache=$_tput_cache/bun-tput/$_tput_version-
case $_tput_term in */* | *@*) ;; *) _tput_cache=$_tput_cache$_tput_term ;; esac
[ -O "${_tput_cache%/*}" ] || return 1
local _tput_slot='\'\''
for _tput_slot in 1 2 3 4 5 6 7 8; do
_tput_source "$_tput_cache.$_tput_slot" && _tput_key=$_tput_terminal:$_tput_id && return 0
done
return 1
}
_tput_load() {
case $_tput_pieces in *" $1 "*) return 0 ;; esac
case $_tput_held in *" $1 "*) _tput_loading "_tput_define_$1" && return 0 ;; esac
case $_tput_file in ?*) _tput_loading _tput_source "$_tput_file$1" && return 0 ;; esac
_tput_inexact=yes _tput_lost=$_tput_file
return 1
}
_tput_using() {
local _tput_busy=_when_busy
case $_tput_pieces in *" $1 "*) ;; *) _tput_load "$1" || return 1 ;; esac
shift
"$@"
}
_tput_key='\'\'' _tput_self='\'\'' _tput_beside='\'\'' _tput_program='\'\'' _tput_warned='\'\'' _tput_guessing='\'\''
_tput_file='\'\'' _tput_pieces='\'\'' _tput_held='\'\'' _tput_plain_reset='\'\'' _tput_handover='\'\''
_tput_loading() {
local _tput_options="$-" _tput_held_aliases='\'\'' _tput_result=0
set +aex
_tput_hold_aliases
"$@" || _tput_result=$?
_tput_release_aliases
case $_tput_options in *a*) set -a ;; esac
case ${_tput_options#*e} in "$_tput_options") ;; *) set -e ;; esac
case $_tput_options in *x*) set -x ;; esac
return "$_tput_result"
}
_tput_busy=${_tput_busy:+_when_busy}
_tput_on_interrupt=:
_tput_say_not_loaded() {
command printf '\''tput: %s\n'\'' \
'\''this shell has the helpers without their variables; source the file here too'\'' >&2
}
_tput_privately() {
case $- in *a*) ;; *) "$@"; return "$?" ;; esac
local _tput_result=0
set +a
"$@" || _tput_result=$?
set -a
return "$_tput_result"
}
tput_print() { "_tput_call${_tput_busy-}" tput_print "$@" || return "$?"; }
tput_style() { "_tput_call${_tput_busy-}" tput_style "$@" || return "$?"; }
tput_run() {
case ${_tput_shell+loaded} in
loaded) "_tput_call$_tput_busy" tput_run "$@" ;;
*) command tput "$@" ;;
esac || return "$?"
}
tput_var() { "_tput_call${_tput_busy-}" tput_var "$@" || return "$?"; }
tput_prompt() { "_tput_call${_tput_busy-}" tput_prompt "$@" || return "$?"; }
tput_has() { "_tput_call${_tput_busy-}" tput_has "$@" || return "$?"; }
tput_shadow() {
unalias tput 2>/dev/null || :
_tput_privately _tput_define_tput
}
_tput_define_tput() {
tput() {
case ${_tput_shell+loaded} in
loaded) tput_run "$@" ;;
*) command tput "$@" ;;
esac || return "$?"
}
}
tput_confirm() { "_tput_call${_tput_busy-}" tput_confirm "$@" || return "$?"; }
tput_input() { _tput_call_unexported tput_input "$@" || return "$?"; }
tput_choose() { _tput_call_unexported tput_choose "$@" || return "$?"; }
_tput_call_unexported() {
local _tput_host_options="$-"
_tput_privately "_tput_call${_tput_busy-}" "$@"
}
_tput_check_step() { "_tput_call${_tput_busy-}" _tput_check_step "$@" || return "$?"; }
_tput_open_step() { _tput_call _tput_open_step; }
_tput_close_step() { _tput_call _tput_close_step "$1"; }
_tput_script='\'\'' _tput_step_status=0
tput_draw() { "_tput_call${_tput_busy-}" tput_draw "$@" || return "$?"; }
tput_enter() { "_tput_call${_tput_busy-}" tput_enter "$@" || return "$?"; }
tput_leave() { "_tput_call${_tput_busy-}" tput_leave || :; }
tput_key() { "_tput_call${_tput_busy-}" tput_key "$@" || return "$?"; }
_tput_open_scope() { "_tput_call${_tput_busy-}" _tput_open_scope "$@" || return "$?"; }
_tput_close_scope() { "_tput_call${_tput_busy-}" _tput_close_scope "$@" || return "$?"; }
_tput_modes=${_tput_modes-} _tput_scopes=${_tput_scopes-}
_tput_saved=${_tput_saved-} _tput_cooked=${_tput_cooked-}
_tput_window='\'\'' _tput_looked=0 _tput_unread='\'\''
_tput_is_name() {
case $1 in
'\'\'' | [0123456789]* | _tput_*) return 1 ;;
*[!_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]*) return 1 ;;
esac
}
_tput_usual() { return 1; }
case $_tput_shell in
zsh) _tput_usual_when_busy() { return 1; } ;;
*) _tput_usual_when_busy() { _tput_usual "$@"; } ;;
esac
tput_run() {
local _tput_out='\'\'' _tput_end="${_tput_newline-}"
case ${_tput_key+loaded} in
loaded)
"_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" && return 0
"_tput_call$_tput_busy" tput_run "$@"
;;
*) command tput "$@" ;;
esac || return "$?"
}
_tput_define_tput() {
tput() {
local _tput_called_as=tput _tput_out='\'\'' _tput_end="${_tput_newline-}"
case ${_tput_key+loaded} in
loaded)
"_tput_usual$_tput_busy" "$@" && "$_tput_builtin" printf %s "$_tput_out" && return 0
"_tput_call$_tput_busy" tput_run "$@"
;;
*) command tput "$@" ;;
esac || return "$?"
}
local _tput_inexact='\'\'' _tput_lost='\'\''
_tput_using size : || :
}
tput_var() {
local _tput_name="${1-}" _tput_out='\'\'' _tput_end='\'\''
shift "$(($# > 0))"
if "_tput_usual${_tput_busy-}" "$@" && _tput_is_name "$_tput_name"; then
case $_tput_builtin:$_tput_out in
*[\$\`]*) ;;
command:*) command eval "$_tput_name=\$_tput_out" && return 0 || return "$?" ;;
*) eval "$_tput_name=\$_tput_out" && return 0 || return "$?" ;;
esac
fi
"_tput_call${_tput_busy-}" tput_var "$_tput_name" "$@" || return "$?"
}
_tput_key_way='\'\''
tput_key() { "_tput_call${_tput_busy:-${_tput_key_way-}}" tput_key "$@" || return "$?"; }
_tput_call_when_busy() {
local _tput_told='\'\'' _tput_result=0
"$_tput_on_interrupt"
{
_tput_told=`{ _tput_telling=yes && _tput_call "$@"; } 5>&1 >&6 6>&-`
} 6>&1 || _tput_result=$?
_tput_privately eval "$_tput_told"
return "$_tput_result"
}
_tput_tell_parent() {
local _tput_rest="$2" _tput_quoted='\'\''
while :; do
case $_tput_rest in *\'\''*) ;; *) break ;; esac
_tput_quoted="$_tput_quoted${_tput_rest%%\'\''*}'\''\\'\'\''" _tput_rest=${_tput_rest#*\'\''}
done
"$_tput_builtin" printf "%s='\''%s'\''\n" "$1" "$_tput_quoted$_tput_rest" >&5
}
_tput_run() { tput_run "$@"; }
_tput_caller=_tput_shadow_again
_tput_shadow_again() { tput_shadow && "$@"; }
_tput_handover=${_tput_screen:+_tput_adopt_old_screen}
_tput_do_spin() { _tput_call _tput_check_step "$@"; }
_tput_run_step() {
case $_tput_shell:${_tput_compiled-} in zsh:) ;; *) _tput_write '\''=0'\''; return 0 ;; esac
unsetopt posix_traps
trap '\''\unsetopt aliases err_exit; eval "$_tput_held_back"
_tput_await_job "$@" >&8; _tput_write "=$_tput_step_status"'\'' EXIT
}
_tput_newline='\''
'\''
_tput_call() {
case ${_tput_shell-} in '\'\'') _tput_say_not_loaded; return 127 ;; esac
local _tput_busy=_when_busy
_tput_loading _tput_load_rest && _tput_call "$@"
}
_tput_load_rest() { eval "$_tput_rest_of_helpers"; }
_tput_start() {
local _tput_busy=_when_busy _tput_term='\'\'' _tput_terminal='\'\'' _tput_cache='\'\''
_tput_find_self "$1"
_tput_program=$_tput_beside
_tput_read_terminal
case $_tput_self in ?*) _tput_loading _tput_read_or_fill_cache && return 0 ;; esac
_tput_program='\'\''
_tput_call tput_has
}
_tput_read_or_fill_cache() {
_tput_read_cache && return 0
set -- "${_tput_cache:+${XDG_CACHE_HOME:-$HOME}}"
[ -x "$_tput_beside" ] && [ -O "$1" ] && [ -w "$1" ] || return 1
(_tput_program='\'\'' && _tput_call tput_has)
_tput_read_cache
}
_tput_find_self() {
local _tput_placed="$1"
case $_tput_shell in
bash) eval '\''_tput_self=${BASH_SOURCE[0]-}'\'' ;;
zsh) eval '\''_tput_self="${funcsourcetrace[0]%:*}" && _tput_self="${_tput_self:A}"'\'' ;;
*) _tput_self=$_tput_placed ;;
esac
case $_tput_self in '\'\'' | /*) ;; *) _tput_self=${PWD-}/$_tput_self ;; esac
if [ "$_tput_placed" -ef "$_tput_self" ]; then
_tput_self=$_tput_placed _tput_beside=${_tput_placed%/*/*/*}/bin/tput
else
_tput_beside=${_tput_self:+${_tput_self%/*}/../../bin/tput}
fi
}' \
'tput_spin() {
if _tput_check_step "$@"; then
set -- "$-" "$@"
set +e
if _tput_has_option E "$1"; then set +E; fi
_tput_await_job "$@"
_tput_restore_options "$1"
set -- "$_tput_step_status"
else
set -- "$?"
fi
_tput_give_status "$1" && :
}
_tput_give_status() { return "$1"; }
_tput_await_job() {
if _tput_same "$_tput_shell" zsh; then
if [[ -o err_return ]]; then set -- "e$1" "${@:2}"; fi
[[ -o posix_traps ]] || set -- "+$1" "${@:2}"
setopt local_options local_traps no_err_return posix_traps
trap - ERR
[[ -o interactive ]] || unsetopt monitor
fi
(_tput_run_job "$@")
_tput_keep _tput_step_status "$?"
}
_tput_run_job() {
{ set +ax; } 2>/dev/null
if _tput_same "$_tput_shell" zsh; then unsetopt local_options local_traps; fi
local _tput_host_options="$1" _tput_title="$2" _tput_busy='\'\''
shift 2
if _tput_same "$1" --; then shift; fi
_tput_open_step
case $_tput_shell in
zsh) (_tput_become_step "$@") ;;
bash) _tput_outlived=`_tput_await_step "$@"` ;;
*) _tput_await_step "$@" | _tput_relay_status ;;
esac
_tput_close_step "$?"
}
_tput_await_step() {
if _tput_same "$_tput_shell" bash; then _tput_catchable=${_tput_catchable#INT }; fi
_tput_catch_signals _tput_note_signal
local _tput_nothing='\'\''
_tput_nothing=`_tput_become_step "$@"`
set -- "$?"
_tput_write "$1$_tput_newline"
return "$1"
}
_tput_relay_status() {
_tput_catch_signals _tput_note_signal
local _tput_value='\'\''
"$_tput_builtin" read -r _tput_value || _tput_run_tool cat -
return "${_tput_value:-${_tput_signal_status:-1}}"
}
_tput_become_step() {
_tput_command=$1
_tput_catch_signals _tput_cut_function_short
_tput_none "$_tput_signal_status" || _tput_die_of "$_tput_signal_status"
exec >&8 8>&-
if _tput_has_option + "$_tput_host_options"; then unsetopt posix_traps; fi
_tput_restore_options "$_tput_host_options"
"$@"
exit "$?"
}
_tput_cut_function_short() {
case `command -v -- "$_tput_command"` in */*) ;; *) exit "$1" ;; esac
}
_tput_restore_options() {
if _tput_has_option a "$1"; then set -a; fi
if _tput_has_option e "$1"; then set -e; fi
if _tput_has_option E "$1"; then set -E; fi
if _tput_has_option x "$1"; then set -x; fi
}
_tput_has_option() { ! _tput_same "${2#*"$1"}" "$2"; }
tput_with() {
_tput_open_scope with "$@" || return "$?"
shift "${_tput_scopes%% *}"
"$@"
_tput_close_scope "$?" || return "$?"
}
tput_without() {
_tput_open_scope without "$@" || return "$?"
shift "${_tput_scopes%% *}"
"$@"
_tput_close_scope "$?" || return "$?"
}' \
''
