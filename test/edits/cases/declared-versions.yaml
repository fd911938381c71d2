# What is taken for the declared version.

- name: a version inside a Gradle block is not the project's
  files:
    build.gradle: |
      node {
          version = '18.17.0'
      }

      group = 'org.acme'
      version = '1.0.0'
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --strategy=commit]
  expect:
    tags: [v1.1.0]
    has: { build.gradle: ["version = '18.17.0'", "\nversion = '1.1.0'"] }

- name: a private package.json for tooling does not release a Go module
  files:
    go.mod: |
      module acme.test/widget
    package.json: |
      { "name": "tooling", "version": "1.0.0", "private": true, "devDependencies": { "formatter": "^3.0.0" } }
  tags: [v0.3.0]
  commits: ["docs: explain sorting"]
  run: [prepare, --strategy=pull-request]
  expect:
    tags: []
    unchanged: [package.json]
    absent: [CHANGELOG.md]

- name: a Python post-release in the manifest is not passed over in silence
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      version = "1.0.0.post1"
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { pyproject.toml: ['version = "1.1.0"'] }
    or:
      - { refuses: [pyproject.toml] }
      - { says: [pyproject.toml], unchanged: [pyproject.toml] }

- name: a Maven version that ends in .Final is not passed over in silence
  files:
    pom.xml: |
      <project>
        <groupId>org.acme</groupId>
        <artifactId>widget</artifactId>
        <version>1.0.0.Final</version>
      </project>
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { pom.xml: [<version>1.1.0] }
    or:
      - { refuses: [pom.xml] }
      - { says: [pom.xml], unchanged: [pom.xml] }

- name: a package with both deno.json and jsr.json is not private
  files:
    mods/widget/deno.json: |
      { "name": "@acme/widget", "version": "1.0.0", "exports": "./mod.ts" }
    mods/widget/jsr.json: |
      { "name": "@acme/widget", "version": "1.0.0", "exports": "./mod.ts" }
    mods/gadget/deno.json: |
      { "name": "@acme/gadget", "version": "1.0.0", "exports": "./mod.ts" }
  tags: [gadget-v1.0.0]
  commits: [{ message: "feat: add sorting", files: { mods/widget/mod.ts: "" } }]
  run: [prepare, --packages=mods/*]
  expect:
    tags: [widget-v1.0.0]

- name: a snapshot above the planned version is not lowered in silence
  files:
    pom.xml: |
      <project>
        <groupId>org.acme</groupId>
        <artifactId>widget</artifactId>
        <version>1.0.0</version>
      </project>
  tags: [v1.0.0]
  commits:
    - message: "chore: begin the next major"
      files:
        pom.xml: |
          <project>
            <groupId>org.acme</groupId>
            <artifactId>widget</artifactId>
            <version>2.0.0-SNAPSHOT</version>
          </project>
    - "feat: add sorting"
  expect:
    has: { pom.xml: [<version>2.0.0</version>] }
    or:
      - { says: [warning, 2.0.0] }
      - { refuses: [pom.xml] }

- name: a private manifest that did not follow the tags sets no floor, with a warning once it changes
  files:
    go.mod: |
      module acme.test/widget
    package.json: |
      { "name": "widget", "version": "0.2.0", "private": true }
  tags: ["v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        package.json: |
          { "name": "widget", "version": "3.0.0", "private": true }
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v1.0.1"]
    unchanged: ["package.json"]
    says:
      [
        "package.json says 3.0.0, which does not count: at v1.0.0, it did not hold that tag's version. To release it, set release-as: 3.0.0.",
      ]

- name: a tooling manifest approves nothing without a changelog
  files:
    go.mod: |
      module acme.test/widget
    package.json: |
      { "name": "widget", "version": "1.1.0", "private": true }
  tags: ["v1.0.0"]
  commits:
    - "docs: explain"
  run: ["prepare", "--strategy=commit", "--changelog=none"]
  expect:
    tags: []
    omits: ["warning"]

- name: a published manifest that did not follow the tags is edited, and lowered with a warning
  files:
    package.json: |
      { "name": "widget", "version": "5.0.0" }
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v1.1.0"]
    has: { package.json: ['"1.1.0"'] }
    says: ["package.json says 5.0.0"]

- name: a lagging manifest that has caught up approves where there is no changelog
  files:
    package.json: |
      { "name": "widget", "version": "0.2.0" }
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
    - message: "Release"
      files:
        package.json: |
          { "name": "widget", "version": "1.1.0" }
  run: ["prepare", "--strategy=commit", "--changelog=none"]
  expect:
    tags: ["v1.1.0"]
    omits: ["warning"]
    absent: ["CHANGELOG.md"]
    unchanged: ["package.json"]

- name: a listed private manifest sets the floor
  files:
    go.mod: |
      module acme.test/widget
    package.json: |
      { "name": "widget", "version": "3.0.0", "private": true }
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  run: ["prepare", "--strategy=commit", "--version-files=package.json#version"]
  expect:
    tags: ["v3.0.0"]

- name: a listed file that followed the tags sets the floor
  files:
    VERSION: |
      1.0.0
  tags: ["v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        VERSION: |
          1.5.0
  run: ["prepare", "--strategy=commit", "--version-files=VERSION"]
  expect:
    tags: ["v1.5.0"]

- name: a tool's version in a listed file sets none
  files:
    README.md: |
      Needs Node 18.0.0.
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  run: ["next", "--strategy=commit", "--version-files=README.md"]
  expect:
    tags: ["v1.1.0"]

- name: of two manifests that followed the tags, either sets the floor and both are raised
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0" }
    Cargo.toml: |
      [package]
      name = "widget"
      version = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        Cargo.toml: |
          [package]
          name = "widget"
          version = "3.0.0"
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v3.0.0"]
    has: { package.json: ['"3.0.0"'] }

- name: a manifest that followed a prerelease sets the floor
  files:
    package.json: |
      { "name": "widget", "version": "0.2.0", "private": true }
  tags: ["v1.0.0"]
  commits:
    - message: "feat: add sorting"
      files:
        package.json: |
          { "name": "widget", "version": "1.1.0-rc.0", "private": true }
      tags: ["v1.1.0-rc.0"]
    - message: "fix: sort"
      files:
        package.json: |
          { "name": "widget", "version": "1.5.0", "private": true }
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v1.5.0"]

- name: a manifest that held the next snapshot followed the tags
  files:
    gradle.properties: |
      version=1.0.1-SNAPSHOT
  tags: ["v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        gradle.properties: |
          version=3.0.0
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v3.0.0"]

- name: a version that moved to another manifest still followed the tags
  files:
    setup.py: |
      setup(name="widget", version="1.0.0")
  tags: ["v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        pyproject.toml: |
          [project]
          name = "widget"
          version = "3.0.0"
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v3.0.0"]

- name: a tooling manifest does not give the first version
  files:
    go.mod: |
      module acme.test/widget
    package.json: |
      { "name": "widget", "version": "3.0.0", "private": true }
  commits:
    - "feat: add sorting"
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: ["v0.1.0"]
    unchanged: ["package.json"]

- name: a tooling manifest in a package does not give its version
  files:
    a/go.mod: |
      module acme.test/a
    a/package.json: |
      { "name": "widget", "version": "3.0.0", "private": true }
  tags: ["a/v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        a/a.go: |
          package a
  run: ["prepare", "--strategy=commit", "--packages=a = a"]
  expect:
    tags: ["a/v1.0.1"]
    unchanged: ["a/package.json"]

- name: a working version above the plan names release-as
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0" }
  tags: ["v1.0.0"]
  commits:
    - message: "fix: sort"
      files:
        package.json: |
          { "name": "widget", "version": "2.0.0-dev" }
  run: ["prepare", "--strategy=commit", "--changelog=none"]
  expect:
    tags: ["v1.0.1"]
    has: { package.json: ['"1.0.1"'] }
    says:
      [
        "package.json is at 2.0.0-dev, but the commits lead only to 1.0.1, which replaces it. To release 2.0.0, set release-as: 2.0.0.",
      ]

- name: .dev0 approves nothing
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      version = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - message: "chore: open"
      files:
        pyproject.toml: |
          [project]
          name = "widget"
          version = "1.1.0.dev0"
  run: ["prepare", "--strategy=commit", "--changelog=none"]
  expect:
    tags: []

- name: a dev version with a counter is a prerelease
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0" }
  tags: ["v1.0.0"]
  commits:
    - message: "feat: add sorting"
      files:
        package.json: |
          { "name": "widget", "version": "1.1.0-dev.0" }
  run: ["prepare", "--strategy=commit", "--changelog=none"]
  expect:
    tags: ["v1.1.0-dev.0"]

- name: a heading over empty sections approves nothing
  files:
    CHANGELOG.md: |
      ## 1.0.0

      - Older work.
  tags: ["v1.0.0"]
  commits:
    - message: "docs: open"
      files:
        CHANGELOG.md: |
          ## 1.1.0

          ### Added

          ## 1.0.0

          - Older work.
  run: ["prepare", "--strategy=commit"]
  expect:
    tags: []

- name: a Dart version that ends in -wip is work in progress, and leads to its release
  files:
    pubspec.yaml: |
      name: widget
      version: 1.2.0
    CHANGELOG.md: |
      ## 1.2.0

      - Older work.
  tags: [v1.2.0]
  commits:
    - message: "feat: add sorting"
      files:
        pubspec.yaml: |
          name: widget
          version: 1.3.0-wip
        CHANGELOG.md: |
          ## 1.3.0-wip

          - Lists can be sorted.

          ## 1.2.0

          - Older work.
  run: [prepare, --strategy=commit]
  expect:
    tags: [v1.3.0]
    has: { pubspec.yaml: ["version: 1.3.0\n"] }
    lacks: { CHANGELOG.md: [-wip] }
    order: { CHANGELOG.md: ["## 1.3.0", Lists can be sorted., "## 1.2.0"] }

- name: a Go major that the path lacks earns a warning without packages
  files:
    go.mod: |
      module acme.test/widget
  tags: ["v1.0.0"]
  commits:
    - "feat!: drop the legacy sorter"
  run: ["next"]
  expect:
    tags: ["v2.0.0"]
    says: ["Go cannot use a v2 tag unless the module's path ends in /v2. Change it in go.mod"]

- name: a Go major in a folder of its own earns none
  files:
    go.mod: |
      module acme.test/widget
    v2/go.mod: |
      module acme.test/widget/v2
  tags: ["v1.0.0"]
  commits:
    - "feat!: drop the legacy sorter"
  run: ["next"]
  expect:
    tags: ["v2.0.0"]
    omits: ["warning"]

- name: a member that is ahead of the repository keeps its version
  files:
    package.json: |
      { "name": "widget", "version": "1.0.0", "workspaces": ["gadget"] }
    gadget/package.json: |
      { "name": "gadget", "version": "2.0.0-dev" }
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { package.json: ['"1.1.0"'] }
    unchanged: [gadget/package.json]

- name: with no solution, only a project in src is the repository's
  files:
    src/Widget/Widget.csproj: |
      <Project><PropertyGroup><Version>0.9.0</Version></PropertyGroup></Project>
    tools/Packer/Packer.csproj: |
      <Project><PropertyGroup><Version>1.0.0</Version></PropertyGroup></Project>
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { src/Widget/Widget.csproj: [">1.1.0<"] }
    unchanged: [tools/Packer/Packer.csproj]

- name: a private manifest that did not follow the tags stays, even if it is the only one
  files:
    package.json: |
      { "name": "site", "version": "0.2.0", "private": true }
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { CHANGELOG.md: [1.1.0] }
    unchanged: [package.json]

- name: an empty entry that a release commit wrote approves its release
  files:
    package.json: |
      { "name": "kit", "version": "2.3.4" }
    CHANGELOG.md: |
      ## 2.3.4

      - Older.
  tags: [v2.3.4]
  commits:
    - message: "chore(release): 2.4.0"
      files:
        package.json: |
          { "name": "kit", "version": "2.4.0" }
        CHANGELOG.md: |
          ## 2.4.0

          ## 2.3.4

          - Older.
    - "fix: sort in place"
  run: [prepare, --strategy=pull-request]
  expect:
    tags: ["v2.4.0"]
    unchanged: ["CHANGELOG.md", "package.json"]
