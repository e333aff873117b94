# Undoes begin.sh.
case $_tput_callers_options in *a*) \set -a ;; esac
\unset _tput_callers_options
