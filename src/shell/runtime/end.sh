# shellcheck shell=dash disable=SC2154
# Undoes begin.sh.
case $_tput_callers_options in *a*) \set -a ;; esac
\unset _tput_callers_options
