name: Release

# `released` leaves out drafts and pre-releases.
on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  tag:
    name: Move the major tag
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Point vN at the release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          if [ "$TAG" != "v$(jq -r .version package.json)" ]; then
            echo "::error::The release's tag must be v and the version in package.json."
            exit 1
          fi
          major=${TAG%%.*}
          newest=$(git tag --list "$major.*" --sort=-version:refname | grep -Ex 'v[0-9]+\.[0-9]+\.[0-9]+' | head -n 1)
          if [ "$TAG" != "$newest" ]; then
            echo "$major stays where it is, since $newest is newer than $TAG."
            exit 0
          fi
          git tag --force "$major" HEAD
          git push --force origin "refs/tags/$major"
