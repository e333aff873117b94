# shellcheck shell=sh
# Sourced by the scripts that run checks.

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

missing_packages() {
  for need in "$@"; do
    [ -e "${need%=*}" ] || PATH=$PATH:/usr/sbin command -v "${need%=*}" >/dev/null || printf '%s ' "${need#*=}"
  done
}

cannot_check() {
  echo "The checks cannot run here: they need $1." >&2
  exit 1
}

# Takes the packages that are missing. Stops at the first thing that the checks need and cannot install.
check_machine() {
  [ "$(uname -s)" = Linux ] || cannot_check "Linux, and this is $(uname -s)"
  [ -z "$1" ] || command -v apt-get >/dev/null || cannot_check "apt-get, to install these Debian packages: ${1% }"
  [ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null || cannot_check 'to be run by root, or by a user whose sudo asks for no password'
}

# Takes needs: each is a command or a file, an equals sign, and the Debian package that has it.
install_packages() {
  missing=$(missing_packages "$@")
  check_machine "$missing"
  [ -n "$missing" ] || return 0
  echo "Installing Debian packages: $missing" >&2
  as_root apt-get update -qq
  # shellcheck disable=SC2086 # One word for each package.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing >/dev/null
  missing=$(missing_packages "$@")
  [ -z "$missing" ] || cannot_check "what these packages provide on Debian 12: ${missing% }"
}
