# Changelogs

- name: what people wrote under Unreleased moves into the new entry
  files:
    CHANGELOG.md: |
      # Changelog

      ## [Unreleased]

      ### Added

      - Lists remember their order.

      ## [1.2.0] - 2024-03-01

      ### Added

      - Older work.
  tags: [v1.2.0]
  commits: ["feat: add sorting"]
  expect:
    order: { CHANGELOG.md: ["## [Unreleased]", "## [1.3.0]", Lists remember their order., "## [1.2.0]"] }

- name: a heading that names the version as unreleased becomes its entry
  files:
    CHANGELOG.md: |
      # Changelog

      ## v1.3.0 - Unreleased

      - Lists remember their order.

      ## v1.2.0 - 2024-03-01

      - Older work.
  tags: [v1.2.0]
  commits: ["feat: add sorting"]
  expect:
    lacks: { CHANGELOG.md: [1.3.0 - Unreleased] }
    order: { CHANGELOG.md: ["## v1.3.0 - 2", Lists remember their order., "## v1.2.0"] }

- name: a changelog in reStructuredText gets no Markdown and no entities
  files:
    CHANGES.rst: |
      Changes
      =======

      1.2.0 (2024-03-01)
      ------------------

      Features
      ~~~~~~~~

      Older work.
  tags: [v1.2.0]
  commits: ["feat: add the @sorted decorator"]
  run: [prepare, --changelog=CHANGES.rst]
  expect:
    lacks: { CHANGES.rst: ["## ", "&#"] }
    order: { CHANGES.rst: [1.3.0, "@sorted", 1.2.0 (2024-03-01)] }
    or: { refuses: [CHANGES.rst] }

- name: a changelog whose name has another case is the changelog
  files:
    Changelog.md: |
      # Changelog

      ## 1.2.0

      - Older work.
  tags: [v1.2.0]
  commits: ["feat: add sorting"]
  expect:
    order: { Changelog.md: ["## 1.3.0", add sorting, "## 1.2.0"] }
    absent: [CHANGELOG.md]
    or: { refuses: [Changelog.md] }

- name: an empty heading that was opened by hand approves no release
  files:
    go.mod: |
      module acme.test/widget
    CHANGELOG.md: |
      # Changelog

      ## 1.2.0

      - Older work.
  tags: [v1.2.0]
  commits:
    - message: "docs: open the next section"
      files:
        CHANGELOG.md: |
          # Changelog

          ## 1.3.0

          ## 1.2.0

          - Older work.
  run: [prepare, --strategy=pull-request]
  expect:
    tags: []

- name: a hand-written line with seven digits stays in an untagged entry
  files:
    package.json: |
      { "name": "widget", "version": "1.2.0" }
    CHANGELOG.md: |
      # Changelog

      ## 1.3.0

      - Lists remember their order.
      - A list may be longer (up to 1000000).

      ## 1.2.0

      - Older work.
  tags: [v1.2.0]
  commits: ["feat: add sorting"]
  expect:
    has: { package.json: ['"1.3.0"'] }
    order:
      {
        CHANGELOG.md:
          ["## 1.3.0", Lists remember their order., A list may be longer (up to 1000000)., "## 1.2.0"],
      }

- name: a hand-written line that quotes the heading stays in an untagged entry
  files:
    package.json: |
      { "name": "widget", "version": "1.2.0" }
    CHANGELOG.md: |
      # Changelog

      ## 1.3.0

      - Titles such as `## 1.3.0` now get an anchor.
      - Lists remember their order.

      ## 1.2.0

      - Older work.
  tags: [v1.2.0]
  commits: ["feat: add sorting"]
  expect:
    has: { package.json: ['"1.3.0"'] }
    order:
      {
        CHANGELOG.md:
          ["Titles such as `## 1.3.0` now get an anchor.", Lists remember their order., "## 1.2.0"],
      }

- name: the entry goes above headings that have two numbers
  files:
    CHANGELOG.md: |
      # Changelog

      ## 2.3

      - Older work.

      ## 2.2

      - Oldest work.
  tags: [v2.3.0]
  commits: ["feat: add sorting"]
  expect:
    order: { CHANGELOG.md: ["# Changelog", "## 2.4", add sorting, "## 2.3", "## 2.2"] }

- name: the whole body of a breaking commit is not pasted into the changelog
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0" }
  tags: [v1.0.0]
  commits:
    - |
      feat!: drop the legacy sorter

      The legacy sorter is gone. Call sort() instead.

      ## How I tested it

      I ran the suite twice on my laptop.

      ## Checklist

      - [x] Asked for a review
  expect:
    has: { CHANGELOG.md: [drop the legacy sorter] }
    lacks: { CHANGELOG.md: [on my laptop, Asked for a review] }

- name: an ampersand stays an ampersand in the changelog
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0" }
  tags: [v1.0.0]
  commits: ["feat: add drag & drop"]
  expect:
    has: { CHANGELOG.md: [add drag & drop] }

- name: a pull request that Unreleased names is not listed again
  files:
    changelog.md: |
      ## Unreleased

      - Lists remember their order (#12).

      ## 1.2.0

      - Older work.
  tags: [v1.2.0]
  commits: ["feat: add sorting (#12)", "fix: sort in place (#13)"]
  expect:
    order:
      { changelog.md: ["## Unreleased", "## 1.3.0", Lists remember their order, sort in place, "## 1.2.0"] }
    lacks: { changelog.md: [add sorting] }
    absent: [CHANGELOG.md]

- name: a package's changelog is found in any letter case
  files:
    widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    widget/ChangeLog.MD: |
      ## 1.0.0

      - Older work.
  tags: [widget-v1.0.0]
  commits: [{ message: "feat: add sorting", files: { widget/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    order: { widget/ChangeLog.MD: ["## 1.1.0", "## 1.0.0"] }
    absent: [widget/CHANGELOG.md]

- name: text under "main" moves into the entry
  files:
    CHANGELOG.md: |
      ## main

      - By hand.

      ## 2.3.4

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    order: { "CHANGELOG.md": ["## main", "## 2.4.0", "By hand.", "add export", "## 2.3.4"] }

- name: text under "2.x.x (TBD)" moves into the entry
  files:
    CHANGELOG.md: |
      ## 2.x.x (TBD)

      - By hand.

      ## 2.3.4

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    order: { "CHANGELOG.md": ["## 2.x.x (TBD)", "## 2.4.0", "By hand.", "add export", "## 2.3.4"] }

- name: text under "kit (development version)" moves into the entry
  files:
    CHANGELOG.md: |
      ## kit (development version)

      - By hand.

      ## 2.3.4

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    order:
      { "CHANGELOG.md": ["## kit (development version)", "## 2.4.0", "By hand.", "add export", "## 2.3.4"] }

- name: releases in bold below Unreleased do not move into the entry
  files:
    CHANGELOG.md: |
      ## Unreleased

      **3.0.0** will drop this.

      - By hand.

      **2.3.4** (May 3, 2024)

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    order: { "CHANGELOG.md": ["2.4.0", "will drop", "By hand.", "add export", "**2.3.4**", "Older."] }

- name: the entry goes above releases whose headings start with the project's name
  files:
    CHANGELOG.md: |
      # kit 2.3.4

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    order: { "CHANGELOG.md": ["2.4.0", "add export", "# kit 2.3.4"] }

- name: front matter with a date stays whole
  files:
    CHANGELOG.md: |
      ---
      title: Changes
      date: 2024-01-01
      ---

      ## 2.3.4

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { CHANGELOG.md: ["---\ntitle: Changes\ndate: 2024-01-01\n---\n\n## 2.4.0\n"] }

- name: the entry goes above underlined headings that start with the project's name
  files:
    NEWS.rst: |
      Kit 2.3.4 (2024-01-01)
      ======================

      - Older.
  tags: [v2.3.4]
  commits: ["feat: add export"]
  run: [prepare, --changelog=NEWS.rst]
  expect:
    order: { NEWS.rst: [2.4.0, add export, Kit 2.3.4] }
