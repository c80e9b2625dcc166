name: Checks

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    # Betas appear on a Wednesday, a week before their release.
    - cron: "17 5 * * 5"
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: checks-${{ github.event_name }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Allow the tests their loopback-only network
        run: sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0
      - name: Install micromamba, for Python and MicroPython
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: scripts/test

  latest:
    name: Home Assistant's latest ${{ matrix.channel }}
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        channel: [release, beta]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Allow the tests their loopback-only network
        run: sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0
      - name: Install micromamba, for Python and MicroPython
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: scripts/test ${{ matrix.channel }}

  hassfest:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: home-assistant/actions/hassfest@master

  hacs:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: hacs/action@main
        with:
          category: integration
