name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          # The released commits are compared with this one.
          fetch-depth: 0
      - name: Install the compiler that recorded the errors, and nightly for the next trait solver
        run: |
          rustup toolchain install 1.95 --profile default --no-self-update
          rustup toolchain install nightly --profile minimal --no-self-update
          rustup default 1.95
      - run: .ci/run
