# shellcheck shell=sh
# Sourced by run and check, with $root set. Puts the right Bun on PATH and installs the dependencies.

bun_version=1.5.0
tools=${root:?}/.tools

has_bun() {
  [ "$("$1" --version 2>/dev/null)" = "$bun_version" ]
}

# npm may refuse to run install scripts, so this takes the binary from Bun's platform package itself.
install_bun() {
  echo "Installing Bun $bun_version into .tools/" >&2
  mkdir -p "$tools/bin"
  npm install --prefix "$tools" --no-save --ignore-scripts --loglevel=error "bun@$bun_version" >&2
  for candidate in "$tools"/node_modules/@oven/bun-*/bin/bun; do
    if has_bun "$candidate"; then
      ln -sf "$candidate" "$tools/bin/bun"
      ln -sf "$candidate" "$tools/bin/bunx"
      return
    fi
  done
  echo "Bun $bun_version does not run on this machine" >&2
  exit 1
}

if ! has_bun bun; then
  has_bun "$tools/bin/bun" || install_bun
  PATH=$tools/bin:$PATH
fi

if ! cmp -s "$root/bun.lock" "$root/node_modules/.installed-lock"; then
  echo "Installing the dependencies into node_modules/" >&2
  (cd "$root" && bun install --frozen-lockfile --silent >&2)
  cp "$root/bun.lock" "$root/node_modules/.installed-lock"
fi
