- name: a line that the last release commit updated earns a warning
  files: &start
    src/version.h: '#define VERSION "1.0.0"'
  tags: [v1.0.0]
  commits: &released
    - { message: "Ship it", tags: [v1.1.0], files: { src/version.h: '#define VERSION "1.1.0"' } }
    - "feat: add sorting"
  expect:
    says: ["src/version.h:1 still holds 1.1.0", 'add the line "auto" to version-files', '"!src/version.h"']
    unchanged: [src/version.h]

- name: auto edits a line that the last release commit updated
  files: *start
  tags: [v1.0.0]
  commits: *released
  run: [prepare, --version-files=auto]
  expect: { has: { src/version.h: ['"1.2.0"'] }, omits: [warning] }

- name: an exclusion silences both the warning and auto
  files: *start
  tags: [v1.0.0]
  commits: *released
  run: [prepare, --version-files=auto, "--version-files=!src/version.h"]
  expect: { unchanged: [src/version.h], omits: [warning] }

- name: a listed file earns no warning about the last release commit
  files: *start
  tags: [v1.0.0]
  commits: *released
  run: [prepare, --version-files=src/version.h]
  expect: { has: { src/version.h: ['"1.2.0"'] }, omits: [warning] }

- name: auto edits a manifest's other line, and not a dependency at the same version
  files:
    package.json: |
      {
        "version": "1.0.0",
        "config": { "image": "widget:1.0.0" },
        "dependencies": { "left-pad": "1.1.0" }
      }
  tags: [v1.0.0]
  commits:
    - message: "chore(release): 1.1.0"
      tags: [v1.1.0]
      files:
        package.json: |
          {
            "version": "1.1.0",
            "config": { "image": "widget:1.1.0" },
            "dependencies": { "left-pad": "1.1.0" }
          }
    - "feat: add sorting"
  run: [prepare, --version-files=auto]
  expect:
    has: { package.json: ['"version": "1.2.0"', "widget:1.2.0", '"left-pad": "1.1.0"'] }
    omits: [warning]

- name: with packages, the versions on a line tell whose it is, and else the name or the folder
  files:
    package.json: '{ "private": true, "workspaces": ["p/*"] }'
    p/widget/package.json: '{ "name": "widget", "version": "1.0.0" }'
    p/gadget/package.json: '{ "name": "gadget", "version": "1.0.0" }'
    p/tool/package.json: '{ "name": "tool", "version": "3.0.0" }'
    p/widget/version.txt: "1.0.0"
    p/gadget/version.txt: "1.0.0"
    README.md: "widget@1.0.0\ngadget@1.0.0\nimage:3.0.0\n"
    unsure.txt: "1.0.0"
  tags: [widget-v1.0.0, gadget-v1.0.0, tool-v3.0.0]
  commits:
    - message: "chore: release"
      tags: [widget-v1.1.0, gadget-v1.1.0, tool-v3.0.1]
      files:
        p/widget/package.json: '{ "name": "widget", "version": "1.1.0" }'
        p/gadget/package.json: '{ "name": "gadget", "version": "1.1.0" }'
        p/tool/package.json: '{ "name": "tool", "version": "3.0.1" }'
        p/widget/version.txt: "1.1.0"
        p/gadget/version.txt: "1.1.0"
        README.md: "widget@1.1.0\ngadget@1.1.0\nimage:3.0.1\n"
        unsure.txt: "1.1.0"
    - { message: "feat: add sorting", files: { p/widget/a.js: "", p/tool/a.js: "" } }
  run: [prepare, --packages=auto, --version-files=auto]
  expect:
    has: { p/widget/version.txt: [1.2.0], README.md: ["widget@1.2.0\ngadget@1.1.0\nimage:3.1.0\n"] }
    unchanged: [p/gadget/version.txt, unsure.txt]
    says: ["unsure.txt:1 still holds 1.1.0", '"widget = unsure.txt"']

- name: auto raises a private package's range again, with its lock file, and not an unreleased package's
  files:
    package.json: '{ "private": true, "workspaces": ["p/*"] }'
    p/widget/package.json: '{ "name": "widget", "version": "1.0.0" }'
    p/gadget/package.json: '{ "name": "gadget", "version": "3.0.0", "dependencies": { "widget": "^1.0.0" } }'
    p/demo/package.json: '{ "name": "demo", "private": true, "dependencies": { "widget": "^1.0.0" } }'
  tags: [widget-v1.0.0, gadget-v3.0.0]
  commits:
    - message: "chore: release"
      tags: [widget-v1.1.0, gadget-v3.0.1]
      files:
        p/widget/package.json: '{ "name": "widget", "version": "1.1.0" }'
        p/gadget/package.json: '{ "name": "gadget", "version": "3.0.1", "dependencies": { "widget": "^1.1.0" } }'
        p/demo/package.json: '{ "name": "demo", "private": true, "dependencies": { "widget": "^1.1.0" } }'
        package-lock.json: |
          { "lockfileVersion": 3, "packages": { "p/demo": { "dependencies": { "widget": "^1.1.0" } } } }
    - message: "feat: add sorting"
      files:
        p/widget/a.js: ""
        p/new/package.json: '{ "name": "new", "private": true, "dependencies": { "widget": "^1.1.0" } }'
        p/wide/package.json: '{ "name": "wide", "private": true, "dependencies": { "widget": "^1.0.0" } }'
  run: [prepare, --packages=auto, --version-files=auto]
  expect:
    has: { p/demo/package.json: [^1.2.0], p/new/package.json: [^1.2.0], package-lock.json: [^1.2.0] }
    unchanged: [p/gadget/package.json, p/wide/package.json]
    omits: [warning]

- name: auto does not edit a line that may be that of a package which was released again
  files:
    package.json: '{ "private": true, "workspaces": ["p/*"] }'
    p/widget/package.json: '{ "name": "widget", "version": "1.1.0" }'
    p/gadget/package.json: '{ "name": "gadget", "version": "1.1.1" }'
    unsure.txt: "1.0.0"
  tags: [widget-v1.0.0, gadget-v1.0.0]
  commits:
    - { message: "chore: release", tags: [widget-v1.1.0, gadget-v1.1.0], files: { unsure.txt: "1.1.0" } }
    - { message: "chore: release", tags: [gadget-v1.1.1] }
    - { message: "feat: add sorting", files: { p/widget/a.js: "" } }
  run: [prepare, --packages=auto, --version-files=auto]
  expect: { unchanged: [unsure.txt], says: ["unsure.txt:1 still holds 1.1.0"] }

- name: a package's other changelog and version file are named as its settings need them
  files:
    p/widget/package.json: '{ "name": "widget", "version": "1.0.0" }'
    p/widget/VERSION: "1.0.0"
    p/widget/docs/history.md: "# History"
    p/gadget/package.json: '{ "name": "gadget", "version": "1.0.0" }'
    p/gadget/VERSION: "1.0.0"
    p/gadget/NEWS.md: "# News"
  tags: [widget-v1.0.0, gadget-v1.0.0]
  commits: [{ message: "feat: add sorting", files: { p/widget/a.js: "" } }]
  run: [prepare, --packages=p/*]
  expect:
    says: ['"widget = p/widget/VERSION"', "set changelog: docs/history.md."]
    omits: [p/gadget]

- name: a release commit is found by its title behind several late fixes
  files: *start
  tags: [v1.0.0]
  commits:
    - { message: "Prepare 1.1.0", files: { src/version.h: '#define VERSION "1.1.0"' } }
    - "chore(deps): raise left-pad to 1.1.0"
    - "fix: drop what 1.0.0 left"
    - "fix: first"
    - "fix: second"
    - { message: "fix: third", tags: [v1.1.0] }
    - "feat: add sorting"
  run: [prepare, --version-files=auto]
  expect: { has: { src/version.h: ['"1.2.0"'] }, omits: [warning] }
