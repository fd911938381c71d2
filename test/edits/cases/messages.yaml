# Messages and commands

- name: a fence that is never closed does not hide a breaking footer in silence
  files:
    README.md: ""
  tags: [v1.0.0]
  commits:
    - |
      fix: sort in place

      Background
      ~~~~~~~~~~

      Copies were slow.

      BREAKING CHANGE: sort() now changes its argument.
  run: [next]
  expect:
    tags: [v2.0.0]
    or: { says: [warning] }

- name: the diff of a dry run applies when its last line of context is blank
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      version = "1.0.0"
      description = "Widgets"
      readme = "README.md"

      [tool.widget]
      strict = true
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --dry-run]
  expect:
    applies: true
    says: ['+version = "1.1.0"']
    unchanged: [pyproject.toml]

- name: prepare raises the same packages that next and tag release with the same flags
  files:
    package.json: |
      { "private": true, "workspaces": ["packages/*"] }
    packages/widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    packages/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "^1.0.0" } }
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits: [{ message: "feat!: drop the legacy sorter", files: { packages/widget/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    tags: [widget-v2.0.0]
    has: { packages/widget/package.json: ['"2.0.0"'], packages/gadget/package.json: ['"version": "3.0.0"'] }
    or:
      - {
          tags: [widget-v2.0.0, gadget-v3.0.1],
          has: { packages/gadget/package.json: ['"version": "3.0.1"'] },
        }
      - { says: [--strategy] }
      - { says: [--dependents] }

- name: the entries under a Bitbucket merge with no title are a squash body
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0" }
  tags: [v1.0.0]
  commits:
    - |
      Merged in topic (pull request #3)

      * fix: sort in place

      * feat: add sorting

      Approved-by: A Reviewer
  run: [prepare, --squash-bodies=true]
  expect:
    tags: [v1.1.0]
    has: { CHANGELOG.md: ["- add sorting (", "- sort in place ("] }
