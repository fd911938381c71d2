# Lock files, and ranges on siblings

- name: a sibling that pnpm takes from the registry keeps its range
  files:
    package.json: |
      { "private": true }
    pnpm-workspace.yaml: |
      packages: [packages/*]
    packages/widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    packages/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "^1.0.0" } }
    pnpm-lock.yaml: |
      lockfileVersion: '9.0'

      importers:
        .: {}
        packages/gadget:
          dependencies:
            widget:
              specifier: ^1.0.0
              version: 1.0.0
        packages/widget: {}

      packages:
        widget@1.0.0:
          resolution: {integrity: sha512-AAAA}

      snapshots:
        widget@1.0.0: {}
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits: [{ message: "feat: add sorting", files: { packages/widget/a.js: "", packages/gadget/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    has:
      packages/widget/package.json: ['"1.1.0"']
      packages/gadget/package.json: ['"3.1.0"', '"widget": "^1.0.0"']
    unchanged: [pnpm-lock.yaml]

- name: a second Cargo.lock that records the crate follows it
  files:
    Cargo.toml: |
      [package]
      name = "widget"
      version = "1.0.0"
    fuzz/Cargo.toml: |
      [package]
      name = "widget-fuzz"
      version = "0.0.0"
      publish = false

      [dependencies]
      widget = { path = ".." }

      [workspace]
    fuzz/Cargo.lock: |
      version = 4

      [[package]]
      name = "widget"
      version = "1.0.0"

      [[package]]
      name = "widget-fuzz"
      version = "0.0.0"
      dependencies = [
       "widget",
      ]
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { fuzz/Cargo.lock: ["name = \"widget\"\nversion = \"1.1.0\"", 'version = "0.0.0"'] }
    unchanged: [fuzz/Cargo.toml]

- name: the Cargo.lock beside a Cargo.toml in version-files follows it
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0", "private": true }
    src-tauri/Cargo.toml: |
      [package]
      name = "widget"
      version = "1.0.0"
    src-tauri/Cargo.lock: |
      version = 4

      [[package]]
      name = "widget"
      version = "1.0.0"
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=src-tauri/Cargo.toml#package.version]
  expect:
    has: { src-tauri/Cargo.toml: ['"1.1.0"'], src-tauri/Cargo.lock: ['"1.1.0"'] }

- name: a pnpm override that uses a catalog follows it in the lock
  files:
    package.json: |
      { "private": true }
    pnpm-workspace.yaml: |
      packages: [packages/*]
      linkWorkspacePackages: true
      catalog:
        widget: ^1.0.0
      overrides:
        widget: 'catalog:'
    packages/widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    packages/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "catalog:" } }
    pnpm-lock.yaml: |
      lockfileVersion: '9.0'

      settings:
        autoInstallPeers: true
        excludeLinksFromLockfile: false

      overrides:
        widget: ^1.0.0

      importers:

        .: {}

        packages/gadget:
          dependencies:
            widget:
              specifier: ^1.0.0
              version: link:../widget

        packages/widget: {}
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits: [{ message: "feat!: drop the legacy sorter", files: { packages/widget/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    has:
      pnpm-workspace.yaml: ["widget: ^2.0.0"]
      pnpm-lock.yaml: ["overrides:\n  widget: ^2.0.0", "specifier: ^2.0.0"]

- name: a package-lock.json that records a sibling by its folder follows it
  files:
    widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    gadget/package.json: |
      { "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "file:../widget" } }
    gadget/package-lock.json: |
      {
        "name": "gadget",
        "version": "3.0.0",
        "lockfileVersion": 3,
        "packages": {
          "": { "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "file:../widget" } },
          "../widget": { "version": "1.0.0" },
          "node_modules/widget": { "resolved": "../widget", "link": true }
        }
      }
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits: [{ message: "feat: add sorting", files: { widget/a.js: "" } }]
  run: [prepare, --packages=auto]
  expect:
    has: { gadget/package-lock.json: ['"../widget": { "version": "1.1.0" }', '"file:../widget"'] }

- name: a prerelease does not narrow an open peer range
  files:
    package.json: |
      { "private": true, "workspaces": ["packages/*"] }
    packages/widget/package.json: |
      { "name": "widget", "version": "1.4.0" }
    packages/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0", "peerDependencies": { "widget": ">=1.0.0" } }
  tags: [widget-v1.4.0, gadget-v3.0.0]
  commits: [{ message: "feat: add sorting", files: { packages/widget/a.js: "" } }]
  run: [prepare, --packages=auto, --prerelease=beta]
  expect:
    has:
      packages/widget/package.json: ['"1.5.0-beta.0"']
      packages/gadget/package.json: [">=1.0.0"]

- name: Poetry's alternatives with one bar gain one more
  files:
    widget/pyproject.toml: |
      [tool.poetry]
      name = "widget"
      version = "1.0.0"
    gadget/pyproject.toml: |
      [tool.poetry]
      name = "gadget"
      version = "3.4.5"

      [tool.poetry.dependencies]
      widget = "^0.9 | ^1.0"
  tags: [widget-v1.0.0, gadget-v3.4.5]
  commits: [{ message: "feat!: drop the legacy sorter", files: { widget/a.py: "" } }]
  run: [prepare, --packages=auto]
  expect:
    order: { gadget/pyproject.toml: [^0.9, ^1.0, ^2.0] }
    or: { refuses: [gadget/pyproject.toml] }

- name: exact optional pins follow the listed packages that are released with them
  files:
    package.json: |
      {
        "name": "widget",
        "version": "1.0.0",
        "optionalDependencies": { "widget-linux": "1.0.0", "widget-darwin": "1.0.0", "watcher": "1.0.0" }
      }
    npm/linux/package.json: |
      { "name": "widget-linux", "version": "1.0.0" }
    npm/darwin/package.json: |
      { "name": "widget-darwin", "version": "1.0.0" }
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=npm/*/package.json#version]
  expect:
    has:
      npm/linux/package.json: ['"1.1.0"']
      package.json: ['"widget-linux": "1.1.0"', '"widget-darwin": "1.1.0"', '"watcher": "1.0.0"']

- name: a stable package does not come to depend on a beta in silence
  files:
    package.json: |
      { "private": true, "workspaces": ["packages/*"] }
    packages/widget/package.json: |
      { "name": "widget", "version": "1.0.0" }
    packages/gadget/package.json: |
      { "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "^1.0.0" } }
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits:
    - message: "feat!: try a new sorter\n\nRelease-As: 2.0.0-beta.1"
      files: { packages/widget/a.js: "" }
  run: [prepare, --packages=auto]
  expect:
    says: [warning, gadget, 2.0.0-beta.1]
    or:
      - {
          has:
            {
              packages/widget/package.json: [2.0.0-beta.1],
              packages/gadget/package.json: ['"version": "3.0.0"'],
            },
        }
      - {
          has:
            {
              packages/widget/package.json: [2.0.0-beta.1],
              packages/gadget/package.json: ['"version": "3.0.1-'],
            },
        }
      - { refuses: [gadget, beta] }

- name: the lock of a manifest that version-files auto edits follows it
  files:
    package.json: |
      { "name": "widget", "version": "0.9.0" }
    app/Cargo.toml: |
      [package]
      name = "app"
      version = "0.9.0"
    app/Cargo.lock: |
      [[package]]
      name = "app"
      version = "0.9.0"
  tags: [v0.9.0]
  commits:
    - message: "chore(release): 1.0.0"
      tags: [v1.0.0]
      files:
        package.json: |
          { "name": "widget", "version": "1.0.0" }
        app/Cargo.toml: |
          [package]
          name = "app"
          version = "1.0.0"
        app/Cargo.lock: |
          [[package]]
          name = "app"
          version = "1.0.0"
    - "feat: add sorting"
  run: [prepare, --version-files=auto]
  expect:
    has: { app/Cargo.toml: ['"1.1.0"'], app/Cargo.lock: ['"1.1.0"'] }

- name: a pixi.lock that records the project is named
  files:
    pyproject.toml: |
      [project]
      name = "py-kit"
      version = "2.3.4"
    pixi.lock: |
      packages:
      - pypi: ./
        name: py-kit
        version: 2.3.4
        sha256: abc
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    says: ["pixi.lock", "pixi lock"]
    unchanged: ["pixi.lock"]

- name: a second Cargo lock for minimal versions follows
  files:
    Cargo.toml: |
      [package]
      name = "kit"
      version = "2.3.4"
    Cargo-minimal.lock: |
      [[package]]
      name = "kit"
      version = "2.3.4"
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { "Cargo-minimal.lock": ['version = "2.4.0"'] }
