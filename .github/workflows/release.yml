# Attaches the page as one file, the site, the npm package and the command to a release, for each tag such as v0.2.0.
# This workflow has never run, and the command has never been built or tried on Windows or macOS.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  packages:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: rustup update stable && rustup default stable
      - run: cargo xtask package
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: target/package/*

  command:
    strategy:
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: rustup update stable && rustup default stable
      - run: cargo xtask package --command
      - uses: actions/upload-artifact@v4
        with:
          name: command-${{ matrix.system }}
          path: target/package/*

  publish:
    needs: [packages, command]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
