# This workflow has not run on GitHub yet. Its commands are those of .ci/run, which has run on Debian 12.
name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.command }}
    runs-on: ubuntu-latest
    # The tests install Debian's chromium and firefox-esr. Ubuntu has neither as an ordinary package.
    container:
      image: node:20-bookworm
      options: --shm-size=2g
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        command: [npm test, npm run test:rest]
    steps:
      - uses: actions/checkout@v4
      - run: ${{ matrix.command }}

  package:
    if: startsWith(github.ref, 'refs/tags/')
    needs: test
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check that the tag names the version in package.json
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm run zip
      - uses: actions/upload-artifact@v4
        with:
          name: store-packages
          path: .output/*.zip
          include-hidden-files: true
          if-no-files-found: error
