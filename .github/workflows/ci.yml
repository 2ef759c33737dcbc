name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    # The image has PostgreSQL 15, Python and Java 17 in its packages, and the tests that need them do not skip in CI.
    container: node:24-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # The upgrade tests build the releases from their commits.
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache-dependency-path: examples/go/go.sum
      - name: Run the checks as an ordinary user, since PostgreSQL refuses root
        run: |
          apt-get update -qq && apt-get install -y -qq sudo python3-pip
          echo 'node ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/node
          chown -R node .
          sudo -u node -H env "PATH=$PATH" .ci/run
