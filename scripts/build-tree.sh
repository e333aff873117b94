# shellcheck shell=sh
# Sourced by the scripts that build for users, with $root set.

# Takes a directory, and the options of scripts/build.ts.
builds_and_passes() {
  rm -rf "$1"
  log=$(cd "${root:?}" && bun scripts/build.ts "$@" 2>&1) || { printf '%s\n' "$log" >&2 && return 1; }
  sh "$1/libexec/bun-tput/self-test"
}

# Takes a directory, and leaves there a tree that works on this machine.
build_tree() {
  # shellcheck source=scripts/setup.sh
  . "$root/scripts/setup.sh"
  echo 'Building...' >&2
  builds_and_passes "$1" && return 0
  echo 'The engine that is compiled ahead of time does not work here. Building a plain one, which starts more slowly...' >&2
  builds_and_passes "$1" --plain
}
