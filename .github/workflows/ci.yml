name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    # The tests' oracle is Debian 12's ncurses, and some of them mount file systems.
    container:
      image: node:24-bookworm
      options: --privileged --init
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$PWD" && scripts/check

  archive:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - if: runner.os == 'Linux'
        uses: actions/setup-node@v5
        with:
          node-version: 24
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes musl-tools
      - run: scripts/release
      - run: tar -xzf release/*.tar.gz && sh ./bun-tput-*/install && ~/.local/bin/tput --doctor
      # macOS kills a program whose signature does not match its bytes.
      - if: runner.os == 'macOS'
        run: codesign --verify --strict --verbose ~/.local/libexec/bun-tput/tput
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.runner }}
          path: release/bun-tput-*

  # Actions that are written in JavaScript cannot run in an Alpine container on arm64, so only the build runs in one.
  musl-archive:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - run: >-
          docker run --rm --volume "$PWD:/source" --workdir /source node:24-alpine
          sh -ec 'apk add gcc musl-dev; scripts/release; tar -xzf release/*.tar.gz -C /tmp; /tmp/bun-tput-*/install'
      - uses: actions/upload-artifact@v6
        with:
          # The native front is static, so the one from the other job serves musl too.
          name: ${{ matrix.runner }}-musl
          path: release/*.tar.gz

  publish:
    if: github.ref_type == 'tag'
    needs: [check, archive, musl-archive]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v7
        with:
          path: release
          merge-multiple: true
      - run: scripts/release --publish
        env:
          GH_TOKEN: ${{ github.token }}
