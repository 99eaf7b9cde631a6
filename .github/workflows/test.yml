# The README's test command, on the three systems. The cross-checks need Debian, and are in .ci/run.
name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      # The built-in Z3 is for x64, and these machines have Apple Silicon.
      - if: runner.os == 'macOS'
        run: brew install z3
      - run: dotnet test
