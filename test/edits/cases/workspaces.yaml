# Which folders are packages.

- name: a published top package that has tags is not passed over in silence
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0", "workspaces": ["plugins/*"] }
    plugins/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0" }
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits: [{ message: "feat: add sorting", files: { src/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    says: [warning, widget, ./]
    unchanged: [package.json, plugins/gadget/package.json]

- name: a nameless package.json inside a package is only a file of that package
  files:
    package.json: |
      { "private": true, "workspaces": ["packages/**"] }
    packages/widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    packages/widget/esm/package.json: |
      { "type": "module" }
  tags: [widget-v1.0.0]
  commits: [{ message: "feat: add sorting", files: { packages/widget/esm/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    tags: [widget-v1.1.0]
    has: { packages/widget/package.json: ['"1.1.0"'] }
    unchanged: [packages/widget/esm/package.json]

- name: the members of a Deno workspace are found
  files:
    deno.json: |
      { "workspace": ["./widget", "./gadget"] }
    widget/deno.json: |
      { "name": "@acme/widget", "version": "1.0.0", "exports": "./mod.ts" }
    gadget/deno.json: |
      { "name": "@acme/gadget", "version": "3.0.0", "exports": "./mod.ts" }
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits: [{ message: "feat: add sorting", files: { widget/mod.ts: "" } }]
  run: [prepare, --packages=auto]
  expect:
    tags: [widget-v1.1.0]
    has: { widget/deno.json: ['"1.1.0"'] }
    unchanged: [deno.json, gadget/deno.json]

- name: a top package that is left out on purpose earns no warning
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0", "workspaces": ["plugins/*"] }
    plugins/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0" }
  tags: ["widget-v1.0.0", "gadget-v3.0.0"]
  commits:
    - "feat: add sorting"
  run: ["prepare", "--packages=auto", "--packages=!./"]
  expect:
    omits: ["warning"]

- name: a Deno import follows its sibling, and a member with no name is private
  files:
    deno.jsonc: |
      { "workspace": { "members": ["./mods/*"] } }
    mods/widget/deno.json: |
      { "name": "@acme/widget", "version": "1.0.0" }
    mods/site/deno.json: |
      { "imports": { "widget": "jsr:@acme/widget@^1.0.0" } }
  tags: ["widget-v1.0.0"]
  commits:
    - message: "feat!: drop the legacy sorter"
      files:
        mods/widget/mod.ts: |
          //
        mods/site/main.ts: |
          //
  run: ["prepare", "--packages=auto"]
  expect:
    tags: ["widget-v2.0.0"]
    has: { mods/site/deno.json: ["jsr:@acme/widget@^2.0.0"] }

- name: a listed package's private manifest is edited only if it followed the tags
  files:
    actions/lint/package.json: '{ "name": "lint", "version": "0.0.1", "private": true }'
    actions/test/package.json: '{ "name": "test", "version": "1.2.3", "private": true }'
  tags: [lint-v1.2.3, test-v1.2.3]
  commits: [{ message: "fix: sort in place", files: { actions/lint/a.js: "", actions/test/a.js: "" } }]
  run: [prepare, --packages=actions/*]
  expect:
    tags: [lint-v1.2.4, test-v1.2.4]
    has: { actions/test/package.json: [1.2.4], actions/lint/CHANGELOG.md: [1.2.4] }
    unchanged: [actions/lint/package.json]
    omits: [warning]
