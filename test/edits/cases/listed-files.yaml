# The markers and keys of version-files

- name: a version that stands twice on a marked line is raised twice
  files:
    install.sh: |
      archive=downloads/v1.0.0/widget-1.0.0.tar.gz # tagwright-version
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=install.sh]
  expect:
    has: { install.sh: [downloads/v1.1.0/widget-1.1.0.tar.gz] }

- name: a key's value keeps the variant that follows its version
  files:
    values.yaml: |
      image:
        tag: 1.0.0-alpine
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=values.yaml#image.tag]
  expect:
    has: { values.yaml: ["tag: 1.1.0-alpine"] }

- name: a marker for the major leaves a digit in a name alone
  files:
    README.md: |
      - uses: acme/s3-sync@v1 # x-release-please-major
  tags: [v1.0.0]
  commits: ["feat!: drop the legacy sorter"]
  run: [prepare, --version-files=README.md]
  expect:
    has: { README.md: [acme/s3-sync@v2] }

- name: a marker for the minor leaves the digits of a type alone
  files:
    version.h: |
      const int32_t MINOR = 0; // x-release-please-minor
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=version.h]
  expect:
    has: { version.h: [const int32_t MINOR = 1;] }

- name: a key of gradle.properties can be named
  files:
    gradle.properties: |
      org.gradle.jvmargs=-Xmx2g
      widgetVersion=1.0.0
      gadgetVersion=1.0.0
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=gradle.properties#widgetVersion]
  expect:
    has: { gradle.properties: [widgetVersion=1.1.0, gadgetVersion=1.0.0] }

- name: Android's versionCode rises by one beside versionName
  files:
    settings.gradle: |
      include ':app'
    app/build.gradle: |
      android {
          defaultConfig {
              minSdk 24
              versionCode 41
              versionName "1.0.0"
          }
      }
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  run: [prepare, --version-files=app/build.gradle]
  expect:
    has: { app/build.gradle: ['versionName "1.1.0"', "versionCode 42\n", minSdk 24] }
