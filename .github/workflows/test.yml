# Runs the tests and packages Starwake on all three systems, with the official Electron.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    env:
      CABINET_NO_FALLBACK: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install what the Linux tests need
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-remove fakeroot libgtk-3-0t64 libnss3 libasound2t64 libgbm1 xvfb openbox \
            libgl1 libglx-mesa0 xdotool x11-xkb-utils pulseaudio pulseaudio-utils weston vorbis-tools flac \
            desktop-file-utils
          # Electron's sandbox needs user namespaces, which Ubuntu forbids by default.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - run: npm test
      # It fails unless the packaged game starts.
      - if: ${{ !cancelled() }}
        run: npm run cabinet -- package
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ runner.os }}
          path: test-results
