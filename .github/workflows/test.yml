# Tests each pull request. The Pages workflow calls it too, and publishes the page that it tested.
name: Test

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, as root, so that the tests can install their three browsers.
    container: node:22-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - run: npm test
      # The command and the library are no part of the site.
      - run: mkdir site && cp -r public/. dist/index.html site
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site
