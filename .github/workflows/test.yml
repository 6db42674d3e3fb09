name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      # On macOS and Windows this ends with the desktop suite, in place of the tests in code-server.
      - run: npm test
      - if: runner.os == 'Linux' && !cancelled()
        run: xvfb-run -a npm run test:desktop
      - if: runner.os == 'Linux' && !cancelled()
        run: npm run lint && npm run typecheck
