# The terminals that this file knows by name. Any other is for the tput on PATH.

# Sets _tput_family for _tput_term, and _tput_lacks to the capabilities that it does not have.
_tput_find_family() {
  case $_tput_term in
    '') _tput_family=none ;;
    dumb) _tput_family=dumb ;;
    *-m | *-mono | *-vt52) _tput_find_other_family ;;
    *kitty*) _tput_family=kitty _tput_lacks='E3 invis' ;;
    foot* | wezterm* | *ghostty | contour* | rio | *-rio) _tput_family=modern ;;
    xterm*) _tput_family=xterm ;;
    tmux*) _tput_family=tmux _tput_lacks='smam rmam' ;;
    screen*) _tput_family=screen _tput_lacks='E3 ech sitm ritm invis smxx rmxx smam rmam' ;;
    alacritty* | mintty* | ms-terminal) _tput_family=colourful ;;
    rxvt-unicode*) _tput_family=ansi _tput_lacks='E3 dim invis smxx rmxx' ;;
    rxvt* | mrxvt-256color)
      _tput_family=rxvt
      _tput_lacks='E3 ech dch dch1 indn rin dim sitm ritm invis smxx rmxx smam rmam'
      ;;
    putty*) _tput_family=putty _tput_lacks='ich dim sitm ritm invis smxx rmxx' ;;
    linux*) _tput_family=linux _tput_lacks='indn rin sitm ritm invis smxx rmxx smcup rmcup' ;;
    konsole*) _tput_family=ansi _tput_lacks=el1 ;;
    vte*) _tput_family=ansi ;;
    st | st-*) _tput_family=ansi _tput_lacks='E3 smam rmam' ;;
    *-256color) _tput_family=ansi _tput_lacks=E3 ;;
    *) _tput_find_other_family ;;
  esac
}

_tput_find_other_family() {
  if _tput_search_path _tput_is_program; then _tput_family=other; else _tput_family=unknown; fi
}

# Whether the terminal lacks $1, which is one of the capabilities that this file has.
_tput_is_lacking() {
  case $_tput_family in
    none | unknown) ;;
    dumb) ! _tput_among "$1" 'bel cr cud1 ind' ;;
    *) case " $_tput_lacks " in *" $1 "*) ;; *) return 1 ;; esac ;;
  esac
}
