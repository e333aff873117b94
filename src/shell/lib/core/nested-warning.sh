# When a function returns, zsh undoes any change to this option. So no function can put it back.
case ${_tput_had_nested_warning-} in yes) \setopt warn_nested_var ;; esac
\unset _tput_had_nested_warning
