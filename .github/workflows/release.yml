name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  package:
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    # The oldest system that the packages run on.
    container: debian:12
    steps:
      - run: apt-get update && apt-get install --yes ca-certificates gh git
      - uses: actions/checkout@v4
      - run: scripts/test
      # The packages must not go out without these.
      - run: scripts/fetch-fonts && scripts/fetch-styles
      - run: scripts/package && scripts/package-vscode
      - name: Attach the packages to the tag's release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/* --clobber
