# shellcheck shell=sh disable=SC2154
# All of the compiled helpers that a warm start reads: shells are slow to parse, so it is kept small.
# The compiler fills in the marked lines with calls that need no other code.

# @part calls
# Takes the loaded code to be right for the environment as it now is.
_tput_adopt() {
  _tput_key=${TERM-}:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-}
}

# A function call is most of the cost in zsh, so the commonest calls make no second one.
tput_run() {
  case ${TERM-}:${TERMINFO-}:${TERMINFO_DIRS-}:${TPUT_BUILTIN-} in
    "$_tput_key")
      case $#${1-} in
        # @commonest
        *) \false ;;
      esac || _tput_usual "$@"
      ;;
    *) _tput_follow tput_run "$@" ;;
  esac
}

# bash copies a function's body on each call, so these are kept out of tput_run.
_tput_usual() {
  case $#${1-} in
    # @usual
    *) \false ;;
  esac || _tput_run "$@"
}

# @part stand-ins
# Each of these loads core.sh, which replaces it. If the cache has gone, the executable has the same code.
_tput_core() {
  _tput_source "$_tput_core_file" && \return
  _tput_code=$(\export TERM && \exec "$_tput_program" --shell "$_tput_dialect") && \eval "$_tput_code"
}
_tput_run() { _tput_core && _tput_run "$@"; }
_tput_follow() { _tput_core && "$@"; }
tput_var() { _tput_core && tput_var "$@"; }
tput_prompt() { _tput_core && tput_prompt "$@"; }
tput_has() { _tput_core && tput_has "$@"; }
tput_print() { _tput_core && tput_print "$@"; }
tput_shadow() { _tput_core && tput_shadow; }
