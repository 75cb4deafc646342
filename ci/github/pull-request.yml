# Says what a pull request's change of the rules does to programs.
# Copy it to .github/workflows/, and gate.sh to ci/. Set RULES below, and two repository variables:
# DESTCHECK_GIT, the URL of destcheck's repository, and DESTCHECK_REV, a commit of it.
name: Rule changes

on: pull_request

permissions:
  contents: read

env:
  RULES: rules.ott
  DESTCHECK_GIT: ${{ vars.DESTCHECK_GIT }}
  DESTCHECK_REV: ${{ vars.DESTCHECK_REV }}

jobs:
  change:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      # HEAD is the pull request merged into its base, so its first parent is that base.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
      - id: cache
        uses: actions/cache/restore@v4
        with:
          path: ~/.cargo/bin/destcheck
          key: destcheck-${{ runner.os }}-${{ vars.DESTCHECK_REV }}
      - if: steps.cache.outputs.cache-hit != 'true'
        run: cargo install --locked --git "$DESTCHECK_GIT" --rev "$DESTCHECK_REV" destcheck
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v4
        with:
          path: ~/.cargo/bin/destcheck
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - run: sh ci/gate.sh change "$RULES" HEAD^1
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: destcheck-reports
          path: destcheck-reports
