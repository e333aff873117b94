# What is known of the terminal's modes. These variables last between calls, and when the helpers
# are loaded again. Later versions read them, so their forms must not change:
#   _tput_modes    the modes that are on, each between two spaces; empty only if nothing is entered
#   _tput_saved    the line's settings from before anything was entered; see _tput_save_line
#   _tput_cooked   the line's settings from before `keys`
#   _tput_scopes   a line for each running tput_with or tput_without; see _tput_do_open_scope
_tput_modes=${_tput_modes-} _tput_scopes=${_tput_scopes-}
_tput_saved=${_tput_saved-} _tput_cooked=${_tput_cooked-}

# These last between calls too:
#   _tput_window   the window's size when the script last heard of it
#   _tput_looked   the time of the last look at that size
#   _tput_unread   a byte that was read too early, and belongs to the next key
_tput_window='' _tput_looked=0 _tput_unread=''
