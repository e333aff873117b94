# shellcheck shell=sh disable=SC2059,SC2154
# The fixed part of what --export-entry prints. It needs only what POSIX and busybox have. The lines
# that follow it set name, letter and hex, define write_entry, and call install_entry. So a script
# that is cut short does nothing.

fail() {
  printf 'cannot install the entry: %s\n' "$1" >&2
  exit 1
}

# Writes the entry beside its place and then moves it there, so that a failure leaves no part of it.
install_under() {
  draft=$top/$1/.draft.$$
  mkdir -p "$top/$1" && write_entry >"$draft" && [ "$(($(wc -c <"$draft")))" = "$size" ] &&
    mv "$draft" "$top/$1/$name" && return 0
  rm -f "$draft"
  return 1
}

install_entry() {
  [ -n "${HOME-}" ] || fail 'HOME is not set'
  top=$HOME/.terminfo
  # Most systems look under the name's first letter, and macOS under that letter in hex.
  for folder in "$letter" "$hex"; do
    if [ -e "$top/$folder/$name" ] || [ -L "$top/$folder/$name" ]; then
      printf '%s is already in ~/.terminfo, and was left as it is\n' "$shown" >&2
      exit 0
    fi
  done
  install_under "$letter" || fail 'writing under ~/.terminfo failed'
  install_under "$hex" || { rm -f "$top/$letter/$name" && fail 'writing under ~/.terminfo failed'; }
  printf 'installed %s in ~/.terminfo\n' "$shown" >&2
}
