# Small histories on which other release tools went wrong, with the right answers.
# A commit is "ID[<PARENT,...] [(TAG,...)] message". Without parents it follows the line above.
# Dates rise line by line. The head is the last commit unless `head` is given.
# `branch` defaults to main. When it is another, main is at `main`, or at the first commit.
# `expect` lists outputs; `fails` lists words that the error must hold.

- name: a hotfix ignores the higher tag on main
  commits: ["A (v1.0.0) feat: a", "B (v1.1.0) feat: b", "C<A fix: c"]
  branch: 1.0.x
  main: B
  expect: { status: created, tag: v1.0.1 }
- name: a feature does not fit a patch line
  commits: ["A (v1.0.0) feat: a", "B (v2.0.0) feat!: b", "C<A feat: c"]
  branch: 1.0.x
  main: B
  fails: [1.1.0, 1.0.x]
- name: a newer tag on a side branch is no base
  commits: ["A (0.3.0) feat: a", "B fix: b", "C<A (0.3.0-test.1) chore: c"]
  head: B
  expect: { tag: 0.3.1 }
- name: an old commit merged after a release counts
  commits: ["A (v1.0.0) feat: a", "F<A feat: f", "B<A (v1.0.1) fix: b", "M<B,F Merge branch 'f'"]
  expect: { version: 1.1.0, previous-tag: v1.0.1 }
- name: another fix raises only the counter
  commits: ["A (v1.1.0) feat: a", "B (v1.1.1-rc.0) fix: b", "C fix: c"]
  branch: rc
  expect: { status: created, version: 1.1.1-rc.1 }
- name: a breaking change raises a running prerelease
  commits: ["A (v1.0.0) feat: a", "B (v1.1.0-beta.1) feat: b", "C fix: c\n\nBREAKING CHANGE: gone"]
  branch: beta
  expect: { version: 2.0.0-beta.0 }
- name: a rebased prerelease branch keeps counting
  commits: ["A (v2.2.0) feat: a", "B (v3.0.0-beta.1) feat!: b", "R<A feat!: b", "C fix: c"]
  branch: beta
  expect: { version: 3.0.0-beta.2 }
- name: housekeeping makes no prerelease
  commits: ["A (v1.0.1) fix: a", "B (v1.0.2-beta.9) fix: b", "C ci: c"]
  branch: beta
  expect: { status: none, released: "false", version: "" }
- name: promotion needs no new commit
  commits: ["A (v0.9.0) feat: a", "B (v1.0.0-alpha.8) feat!: b"]
  inputs: { bump: promote }
  expect: { status: created, version: 1.0.0-beta.0 }
- name: a prerelease is no stable base
  commits: ["A (1.0.0) feat: a", "B (1.1.0-alpha.1) feat: b", "C fix: c"]
  expect: { tag: 1.1.0, previous-version: 1.0.0 }
- name: the mark alone is breaking
  commits: ["A (v1.0.0) feat: a", "B chore(api)!: drop b"]
  expect: { version: 2.0.0, bump: major }
- name: wrapped prose is not breaking
  commits:
    ["A (v1.0.0) feat: a", "B chore: pin the linter\n\nWe wait, since a\nbreaking change upstream blocks us."]
  expect: { status: none }
- name: a reverted feature does not count
  commits:
    [
      "A (v1.0.0) feat: a",
      "B feat: b (#1)",
      "C Revert \"feat: b (#1)\" (#2)\n\nReverts acme/widget#1",
      "D fix: d",
    ]
  expect: { version: 1.0.1 }
- name: a revert of a released feature ships
  commits: ["A (v1.1.0) feat: a", "B revert: remove a"]
  expect: { version: 1.1.1 }
- name: a tagged commit keeps its outputs
  commits: ["A (v1.0.0) feat: a", "B (v1.0.4) fix: b", "C (v1.0.5) fix: c"]
  expect: { status: existing, released: "false", version: 1.0.5, previous-version: 1.0.4 }
- name: a late run is superseded
  commits: ["A (v1.0.0) feat: a", "B fix: b", "C (v1.0.1) fix: c"]
  head: B
  main: C
  expect: { status: superseded, released: "false" }
- name: a branch whose name begins with main does not release
  commits: ["A (v1.0.0) feat: a", "B fix: b"]
  branch: maintenance
  expect: { status: planned, version: 1.0.1 }
- name: another component's tags are ignored
  commits: ["A (bar/v0.1.1) feat: a", "B (foo/v0.4.0,latest) feat: b", "C fix: c"]
  inputs: { tag-prefix: bar/v }
  expect: { tag: bar/v0.2.0 }
- name: the first release
  commits: ["A Initial commit", "B feat: b"]
  expect: { status: created, tag: v0.1.0, previous-tag: "" }
