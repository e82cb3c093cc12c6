name: CI
on:
  pull_request:
  push:
    branches: [main]
  workflow_call:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: ['20.19', '24']
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm test
      - run: npm run check-install
  static:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: '24'
      - run: npm ci
      - run: npm run lint
      - run: npm run check-dist
      - name: Install actionlint
        run: |
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >> "$GITHUB_PATH"
      - run: npm run check-workflows
  browser:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: '24'
      - run: npm ci
      - run: npm run test-browser
      - run: FIREFOX=$(command -v firefox) npm run test-browser -- questions games todays-lessons
  bundles:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - id: lessons
        uses: ./
        with:
          root: fixtures/curriculum
          scope: all
          fail-on: warning
          artifact: json-${{ matrix.os }}
          preview: preview-${{ matrix.os }}.html
      - uses: actions/setup-node@v5
        with:
          node-version: '24'
      - run: node dist/cli/index.js build --root fixtures/curriculum --fail-on warning
      - run: npm run check-system
      - name: Hold the action's output to the command's
        run: |
          test -s "$OUT_DIR/glossary/general/queue.json"
          test -s "$PREVIEW_FILE"
          diff -r "$OUT_DIR" compiled
        env:
          OUT_DIR: ${{ steps.lessons.outputs.out-dir }}
          PREVIEW_FILE: ${{ steps.lessons.outputs.preview-file }}
