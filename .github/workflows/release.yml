name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        # An old Ubuntu, so that the .deb's dependencies hold on later systems. Windows 2022 has WiX 3.
        os: [ubuntu-22.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update -qq && grep -v '^#' .ci/packages | xargs sudo apt-get install -y -qq
      - name: The tag names the version
        if: github.ref_type == 'tag'
        run: test "$(./patchbench --version | tr -d '\r')" = "patchbench ${GITHUB_REF_NAME#v}"
      - run: installer/build
      - if: runner.os == 'Linux'
        run: sudo checks/installer
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: target/installer/*
          if-no-files-found: error
  release:
    if: github.ref_type == 'tag'
    needs: installers
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes --repo "$GITHUB_REPOSITORY" ./*
        env:
          GH_TOKEN: ${{ github.token }}
