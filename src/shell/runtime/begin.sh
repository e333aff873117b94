# Under set -a, all that the helpers define would be exported. end.sh puts the option back.
_tput_callers_options=$-
\set +a
