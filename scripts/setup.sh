# shellcheck shell=sh
# Sourced by the other scripts, with $root set. Puts the right Bun on PATH and installs the dependencies.

bun_version=1.5.0
tools=${root:?}/.tools
# What the installers download is kept out of the user's home, and removed afterwards.
downloads=$tools/downloads

# Takes a directory, and then npm's options and a package.
npm_install() {
  command -v npm >/dev/null || { echo 'This needs Node and npm, and there is no npm on PATH.' >&2 && exit 1; }
  npm install --cache "$downloads" --no-save --ignore-scripts --loglevel=error --prefix "$@" >&2
  rm -rf "$downloads"
}

# Takes a version and a program.
is_bun() {
  [ "$("$2" --version 2>/dev/null)" = "$1" ]
}

# Takes a version and a directory, and leaves that Bun in the directory's bin/.
# npm may refuse to run install scripts, so this takes the binary from Bun's platform package itself.
install_bun() {
  if is_bun "$1" "$2/bin/bun"; then return; fi
  echo "Installing Bun $1 into ${2#"$root"/}/" >&2
  mkdir -p "$2/bin"
  npm_install "$2" "bun@$1"
  for candidate in "$2"/node_modules/@oven/bun-*/bin/bun; do
    if is_bun "$1" "$candidate"; then
      ln -sf "$candidate" "$2/bin/bun"
      ln -sf "$candidate" "$2/bin/bunx"
      return
    fi
  done
  echo "Bun $1 does not run on this machine" >&2
  exit 1
}

if ! is_bun "$bun_version" bun; then
  install_bun "$bun_version" "$tools"
  PATH=$tools/bin:$PATH
fi

if ! cmp -s "$root/bun.lock" "$root/node_modules/.installed-lock"; then
  echo "Installing the dependencies into node_modules/" >&2
  (cd "$root" && BUN_INSTALL_CACHE_DIR=$downloads bun install --frozen-lockfile --silent >&2)
  rm -rf "$downloads"
  cp "$root/bun.lock" "$root/node_modules/.installed-lock"
fi
