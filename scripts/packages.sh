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

# Takes needs: each is a command or a file, an equals sign, and the Debian package that has it.
install_packages() {
  missing=$(missing_packages "$@")
  if [ -n "$missing" ] && command -v apt-get >/dev/null; then
    echo "Installing Debian packages: $missing" >&2
    as_root apt-get update -qq
    # shellcheck disable=SC2086 # One word for each package.
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing >/dev/null
    missing=$(missing_packages "$@")
  fi
  if [ -n "$missing" ]; then
    echo "The checks need what these Debian packages provide: $missing" >&2
    exit 1
  fi
}
