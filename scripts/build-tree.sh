# shellcheck shell=sh
# Sourced by the scripts that build for users, with $root set.

# Takes a directory, and the options of scripts/build.ts. A native front that fails its test is left out.
builds_and_passes() {
  rm -rf "$1"
  (cd "${root:?}" && bun scripts/build.ts "$@") && sh "$1/libexec/bun-tput/self-test" --mend
}

# Takes the same, and leaves there a tree that works on this machine.
build_tree() {
  # shellcheck source=scripts/setup.sh
  . "$root/scripts/setup.sh"
  echo 'Building...' >&2
  builds_and_passes "$@" && return 0
  echo 'The engine that is compiled ahead of time does not work here. Building a plain one, which starts more slowly...' >&2
  builds_and_passes "$@" --plain
}
