name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    name: Test on Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # The tests start a Slurm on loopback, which the host's name must lead to.
      - run: sudo hostname localhost
      - run: bash .ci/run

  dist:
    name: dist is up to date
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run bundle
      - name: Compare with what is committed
        run: |
          if [ -n "$(git status --porcelain -- dist)" ]; then
            git status --short -- dist
            echo "::error::dist is stale. Run 'npm run bundle' and commit the result."
            exit 1
          fi

  # No packages are installed in these two jobs, as none are where a user's workflow runs the action.
  quickstart:
    name: The action runs the quickstart
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: sudo apt-get update && sudo apt-get install -y verilator
      - uses: ./
        with:
          working-directory: examples/quickstart
          tasks: sim-run
      - run: grep 'Hello, World!' examples/quickstart/rundir/my_design.sim-run/sim.log

  restore:
    name: A fresh runner restores it
    needs: quickstart
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: sudo apt-get update && sudo apt-get install -y verilator
      - id: flow
        uses: ./
        with:
          working-directory: examples/quickstart
          tasks: sim-run
      - run: grep 'Hello, World!' examples/quickstart/rundir/my_design.sim-run/sim.log
      # Only a warning: while GitHub rolls out a new runner image, two jobs can rightly have different fingerprints.
      - if: steps.flow.outputs.cache-hit != 'true'
        run: echo "::warning::The quickstart was not restored from the cache. The step above says why it ran."
