# What --load-helpers prints. Only the helpers of version 0.1 ask for it: in a shell that was open
# during an upgrade, or from a copy of their tput.sh. Each helper loads today's code when it is next
# called. The variables are 0.1's own, and the host's aliases are in force.

_tput_upgrade() {
  _tput_code=$(_tput_exec --shell "$_tput_dialect") && \eval "$_tput_code" && "$@"
}
tput_run() { _tput_upgrade tput_run "$@"; }
tput_var() { _tput_upgrade tput_var "$@"; }
tput_prompt() { _tput_upgrade tput_prompt "$@"; }
tput_has() { _tput_upgrade tput_has "$@"; }
tput_print() { _tput_upgrade tput_print "$@"; }
tput_shadow() { _tput_upgrade tput_shadow; }
_tput_adopt() { \:; }

# The old code may be in the middle of a call, and about to use its rarer functions. These send that
# call to the executable, or finish it.
_tput_inexact=1 _tput_more_file=''
\eval "${_tput_id-_tput_}0_${_tput_slot-}="
_tput_lookup_rare() { (tput_has "$1") && _tput_cap=x; }
_tput_number() { case $1 in '' | *[!0-9]* | 0*) \return 1 ;; *) _tput_value=$1 ;; esac }
_tput_unlisted() { \return 1; }
_tput_colour() { \return 1; }
_tput_remove_delays() { \:; }
_tput_start_kept() { \:; }
_tput_character() { \:; }
_tput_length() { \:; }
_tput_text_field() { \:; }
_tput_number_field() { \:; }
_tput_print() { tput_print "$@"; }
_tput_holds_text() { \eval "$1=0+0 && \[ \"\$$1\" = 0+0 ]"; }
_tput_defuse() { _tput_out=''; }
_tput_capture_external() {
  _tput_out=$(_tput_exec --for-variable "$@" && \printf x0 || \printf x%s "$?")
  _tput_status=${_tput_out##*x} _tput_out=${_tput_out%x*}
}
