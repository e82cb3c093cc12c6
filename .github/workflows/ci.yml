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
      - run: npm run check-workflows
  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: lessons
        uses: ./
        with:
          root: fixtures/curriculum
          scope: all
          fail-on: warning
      - run: test -s "$OUT_DIR/glossary/general/queue.json"
        env:
          OUT_DIR: ${{ steps.lessons.outputs.out-dir }}
