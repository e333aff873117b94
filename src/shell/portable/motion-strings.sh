# The strings that move the cursor, erase and scroll, which are the same on every ANSI terminal.

# _tput_add_motion_string CAPABILITY [NUMBER [NUMBER]]
# Adds its bytes to _tput_out. Fails unless it is one of those. The terminal counts from 1.
_tput_add_motion_string() {
  local _tput_csi="${_tput_esc}["
  case $1 in
    cup) _tput_value="$_tput_csi$((${2-0} + 1));$((${3-0} + 1))H" ;;
    hpa) _tput_value=$_tput_csi$((${2-0} + 1))G ;;
    vpa) _tput_value=$_tput_csi$((${2-0} + 1))d ;;
    home) _tput_value=${_tput_csi}H ;;
    sc) _tput_value=${_tput_esc}7 ;;
    rc) _tput_value=${_tput_esc}8 ;;
    cuu | cuu1) _tput_value=$_tput_csi${2-}A ;;
    cud) _tput_value=$_tput_csi${2-}B ;;
    cuf | cuf1) _tput_value=$_tput_csi${2-}C ;;
    cub) _tput_value=$_tput_csi${2-}D ;;
    cud1 | ind) _tput_value=$_tput_newline ;;
    cub1) _tput_value=$_tput_backspace ;;
    cr) _tput_value=$_tput_return ;;

    el) _tput_value=${_tput_csi}K ;;
    el1) _tput_value=${_tput_csi}1K ;;
    ed) _tput_value=${_tput_csi}J ;;
    clear) _tput_value=${_tput_csi}H${_tput_csi}2J ;;
    E3) _tput_value=${_tput_csi}3J ;;
    ech) _tput_value=$_tput_csi${2-}X ;;
    dch | dch1) _tput_value=$_tput_csi${2-}P ;;
    ich) _tput_value=$_tput_csi${2-}@ ;;
    il | il1) _tput_value=$_tput_csi${2-}L ;;
    dl | dl1) _tput_value=$_tput_csi${2-}M ;;

    csr) _tput_value="$_tput_csi$((${2-0} + 1));$((${3-0} + 1))r" ;;
    ri) _tput_value=${_tput_esc}M ;;
    indn) _tput_value=$_tput_csi${2-}S ;;
    rin) _tput_value=$_tput_csi${2-}T ;;
    bel) _tput_value=$_tput_bell ;;
    *) return 1 ;;
  esac
  _tput_out=$_tput_out$_tput_value
}
