name: Release
on:
  release:
    types: [released]
permissions:
  contents: read
concurrency: release
jobs:
  checks:
    if: startsWith(github.event.release.tag_name, 'v1.')
    uses: ./.github/workflows/ci.yml
  move-v1:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Hold the tag to the version in package.json
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - name: Move v1 to this release
        run: |
          git push --force origin HEAD:refs/tags/v1 && exit
          echo "::error::The token may not move v1, as when a ruleset covers the tag or the release changes a workflow. Move it from your clone: git push --force origin '$GITHUB_REF_NAME^{}:refs/tags/v1'"
          exit 1
  attach-package:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Attach the packed package
        run: |
          mv "$(npm pack --silent)" compile-json.tgz
          gh release upload "$GITHUB_REF_NAME" compile-json.tgz --clobber
        env:
          GH_TOKEN: ${{ github.token }}
