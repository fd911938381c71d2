# Where the version stands.

- name: a dynamic version under flit is raised in the module
  files:
    pyproject.toml: |
      [build-system]
      requires = ["flit_core>=3.4"]
      build-backend = "flit_core.buildapi"

      [project]
      name = "widget"
      dynamic = ["version", "description"]
    widget/__init__.py: |
      """Widgets."""
      __version__ = "1.0.0"
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { widget/__init__.py: ['__version__ = "1.1.0"'] }
    unchanged: [pyproject.toml]

- name: a version that setup.cfg takes from an attribute is raised in the module
  files:
    setup.cfg: |
      [metadata]
      name = widget
      version = attr: widget.__version__

      [options]
      packages = widget
    widget/__init__.py: |
      __version__ = "1.0.0"
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { widget/__init__.py: ['__version__ = "1.1.0"'] }
    unchanged: [setup.cfg]

- name: a dynamic version under hatch is raised where its path and pattern find it
  files:
    pyproject.toml: |
      [build-system]
      requires = ["hatchling"]
      build-backend = "hatchling.build"

      [project]
      name = "widget"
      dynamic = ["version"]

      [tool.hatch.version]
      path = "src/widget/meta.py"
      pattern = 'RELEASE = "(?P<version>[^"]+)"'
    src/widget/meta.py: |
      RELEASE = "1.0.0"
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { src/widget/meta.py: ['RELEASE = "1.1.0"'] }
    unchanged: [pyproject.toml]
    or: { refuses: [meta.py] }

- name: the only .NET project is raised though it lies below src
  files:
    Widget.sln: |
      Project("{FAE04EC0-301F-11D3-BF4B-00C04F79EFBC}") = "Widget", "src\Widget\Widget.csproj", "{11111111-1111-1111-1111-111111111111}"
      EndProject
    src/Widget/Widget.csproj: |
      <Project Sdk="Microsoft.NET.Sdk">
        <PropertyGroup>
          <Version>1.0.0</Version>
        </PropertyGroup>
      </Project>
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { src/Widget/Widget.csproj: [<Version>1.1.0</Version>] }
    or: { refuses: [Widget.csproj] }

- name: a Maven version made of revision, sha1 and changelist is no snapshot when released
  files:
    pom.xml: |
      <project>
        <groupId>org.acme</groupId>
        <artifactId>widget</artifactId>
        <version>${revision}${sha1}${changelist}</version>
        <properties>
          <revision>1.0.1</revision>
          <sha1/>
          <changelist>-SNAPSHOT</changelist>
        </properties>
      </project>
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { pom.xml: [<revision>1.1.0</revision>, "${revision}${sha1}${changelist}"] }
    lacks: { pom.xml: [SNAPSHOT] }
    or: { refuses: [pom.xml] }

- name: a Maven module that a sibling uses as a plugin is named at its new version
  files:
    pom.xml: |
      <project>
        <groupId>org.acme</groupId>
        <artifactId>parent</artifactId>
        <version>1.0.0</version>
        <packaging>pom</packaging>
        <modules><module>plugin</module><module>app</module></modules>
      </project>
    plugin/pom.xml: |
      <project>
        <parent><groupId>org.acme</groupId><artifactId>parent</artifactId><version>1.0.0</version></parent>
        <artifactId>widget-maven-plugin</artifactId>
        <packaging>maven-plugin</packaging>
      </project>
    app/pom.xml: |
      <project>
        <parent><groupId>org.acme</groupId><artifactId>parent</artifactId><version>1.0.0</version></parent>
        <artifactId>app</artifactId>
        <build><plugins>
          <plugin><groupId>org.acme</groupId><artifactId>widget-maven-plugin</artifactId><version>1.0.0</version></plugin>
        </plugins></build>
      </project>
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { app/pom.xml: [<artifactId>widget-maven-plugin</artifactId><version>1.1.0</version>] }
    lacks: { app/pom.xml: [1.0.0] }

- name: a version in both gradle.properties and build.gradle is raised in both
  files:
    gradle.properties: |
      version=1.0.0
    build.gradle: |
      group = 'org.acme'
      version = '1.0.0'
  tags: [v1.0.0]
  commits: ["feat: add sorting"]
  expect:
    has: { gradle.properties: [version=1.1.0], build.gradle: ["version = '1.1.0'"] }
    or: { refuses: [build.gradle] }

- name: a crate keeps the build metadata that names the library it bundles
  files:
    Cargo.toml: |
      [package]
      name = "widget-sys"
      version = "1.2.0+zlib.1.3"
    Cargo.lock: |
      version = 4

      [[package]]
      name = "widget-sys"
      version = "1.2.0+zlib.1.3"
  tags: [v1.2.0]
  commits: ["fix: link on arm"]
  expect:
    has: { Cargo.toml: ['"1.2.1+zlib.1.3"'], Cargo.lock: ['"1.2.1+zlib.1.3"'] }

- name: FileVersion and AssemblyVersion that repeat a .NET version follow it
  files:
    Widget.csproj: |
      <Project Sdk="Microsoft.NET.Sdk">
        <PropertyGroup>
          <Version>1.4.2</Version>
          <FileVersion>1.4.2.0</FileVersion>
          <AssemblyVersion>1.4.2.0</AssemblyVersion>
        </PropertyGroup>
      </Project>
  tags: [v1.4.2]
  commits: ["feat!: drop the legacy sorter"]
  expect:
    has: { Widget.csproj: [<Version>2.0.0<, <FileVersion>2.0.0.0<, <AssemblyVersion>2.0.0.0<] }

- name: pdm names the file
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [tool.pdm]
      version = { source = "file", path = "src/widget/about.py" }
    src/widget/about.py: |
      __version__ = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { src/widget/about.py: ['__version__ = "1.1.0"'] }
    omits: ["warning"]

- name: an attribute is followed through an import, below a package folder
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [tool.setuptools]
      package-dir = { "" = "lib" }
      dynamic.version.attr = "widget.__version__"
    lib/widget/__init__.py: |
      from ._meta import AUTHOR, __version__
    lib/widget/_meta.py: |
      VERSION = "7.0.0"
      __version__ = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { lib/widget/_meta.py: ["VERSION = \"7.0.0\"\n__version__ = \"1.1.0\""] }
    omits: ["warning"]

- name: setup.cfg names a file
  files:
    setup.cfg: |
      [tool]
      version = 7.0.0
      [metadata]
      name = widget
      version = file: VERSION
    VERSION: |
      1.0.0
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { VERSION: ["1.1.0"] }
    omits: ["warning"]

- name: setup.py has a constant
  files:
    setup.py: |
      RELEASE = "1.0.0"
      setup(name="widget", version=RELEASE, packages=[])
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { setup.py: ['"1.1.0"'] }
    omits: ["warning"]

- name: setup.py reads the module
  files:
    setup.py: |
      setup(
          name="widget",
          version=find_version(),
      )
    src/widget/_version.py: |
      __version__ = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { src/widget/_version.py: ['__version__ = "1.1.0"'] }
    omits: ["warning"]

- name: flit has a module of another name
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [build-system]
      build-backend = "flit_core.buildapi"
      [tool.flit.module]
      name = "gadget"
    src/gadget.py: |
      __version__ = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { src/gadget.py: ['__version__ = "1.1.0"'] }
    omits: ["warning"]

- name: maturin takes the version of the crate
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [build-system]
      build-backend = "maturin"
    Cargo.toml: |
      [package]
      name = "widget"
      version = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { Cargo.toml: ['"1.1.0"'] }
    omits: ["warning"]

- name: a version from tags earns no warning
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [build-system]
      requires = ["setuptools-scm"]
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    omits: ["warning"]
    unchanged: ["pyproject.toml"]

- name: a version that is not where it is said to be earns a warning
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [tool.hatch.version]
      path = "gone.py"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    says:
      [
        'pyproject.toml gives its version as "gone.py", which leads to no version that can be read, so it is not raised. List the file that holds it in version-files, or add the line !pyproject.toml to version-files to leave it alone.',
      ]

- name: a manifest that is left alone earns none
  files:
    pyproject.toml: |
      [project]
      name = "widget"
      dynamic = ["version"]
      [tool.hatch.version]
      path = "gone.py"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  run: ["prepare", "--version-files=!pyproject.toml"]
  expect:
    omits: ["warning"]

- name: a Maven version that ends in .RELEASE earns a warning
  files:
    pom.xml: |
      <project><artifactId>widget</artifactId><version>1.0.0.RELEASE</version></project>
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    says:
      [
        'pom.xml has the version "1.0.0.RELEASE", which is not a semantic version, so it is not raised. Write it as X.Y.Z,',
      ]
    unchanged: ["pom.xml"]

- name: the stage of a Maven prerelease goes into changelist
  files:
    pom.xml: |
      <project><artifactId>widget</artifactId><version>${revision}${changelist}</version>
      <properties><revision>1.0.0</revision><changelist></changelist></properties></project>
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  run: ["prepare", "--prerelease=rc"]
  expect:
    has: { pom.xml: ["<revision>1.1.0</revision><changelist>-rc.0</changelist>"] }
    omits: ["warning"]

- name: a Kotlin script sets the version of all projects
  files:
    build.gradle.kts: |
      // {
      val open = "{"
      ktlint { version = "0.50.0" }
      allprojects {
          version = "1.0.0"
      }
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { build.gradle.kts: ["\"0.50.0\" }\nallprojects {\n    version = \"1.1.0\""] }
    omits: ["warning"]

- name: a Gradle script names a property
  files:
    build.gradle.kts: |
      version = providers.gradleProperty("widget.version").get()
    gradle.properties: |
      kotlin.version=1.0.0
      widget.version=1.0.0
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { gradle.properties: ["kotlin.version=1.0.0\nwidget.version=1.1.0"] }
    omits: ["warning"]

- name: a Gradle script names an entry of the catalog
  files:
    build.gradle.kts: |
      version = libs.versions.widget.core.get()
    gradle/libs.versions.toml: |
      [versions]
      other = "1.0.0"
      widget-core = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { gradle/libs.versions.toml: ["other = \"1.0.0\"\nwidget-core = \"1.1.0\""] }
    omits: ["warning"]

- name: the only Gradle project lies below the top
  files:
    settings.gradle: |
      include 'lib'
    lib/build.gradle: |
      version '1.0.0'
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { lib/build.gradle: ["'1.1.0'"] }
    omits: ["warning"]

- name: a Gradle version that is computed earns a warning
  files:
    build.gradle: |
      version = "${major}.${minor}.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    says: ["build.gradle gives its version as"]
    unchanged: ["build.gradle"]

- name: a VersionPrefix below src is raised, and a test project is not
  files:
    Widget.sln: |
      #
    src/Directory.Build.props: |
      <Project><PropertyGroup><VersionPrefix>1.0.0</VersionPrefix></PropertyGroup></Project>
    src/Widget.Tests/Widget.Tests.csproj: |
      <Project><PropertyGroup><Version>1.0.0</Version></PropertyGroup></Project>
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { src/Directory.Build.props: [">1.1.0<"] }
    omits: ["warning"]
    unchanged: ["src/Widget.Tests/Widget.Tests.csproj"]

- name: FileVersion takes only the numbers of a prerelease
  files:
    Widget.csproj: |
      <Project><PropertyGroup><Version>1.0.0</Version><FileVersion>1.0.0.7</FileVersion></PropertyGroup></Project>
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  run: ["prepare", "--prerelease=rc"]
  expect:
    has: { Widget.csproj: [">1.1.0-rc.0</Version><FileVersion>1.1.0.7<"] }
    omits: ["warning"]

- name: a gem has its constant in its main file
  files:
    widget.gemspec: |
      spec.version = Widget::VERSION
    lib/widget.rb: |
      VERSION = "1.0.0"
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { lib/widget.rb: ['"1.1.0"'] }
    omits: ["warning"]

- name: a gem reads a file
  files:
    widget.gemspec: |
      spec.version = File.read("VERSION").strip
    VERSION: |
      1.0.0
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { VERSION: ["1.1.0"] }
    omits: ["warning"]

- name: mix.exs reads a file
  files:
    mix.exs: |
      @version File.read!("VERSION")
      def project, do: [version: @version]
    VERSION: |
      1.0.0
  tags: ["v1.0.0"]
  commits:
    - "feat: add sorting"
  expect:
    has: { VERSION: ["1.1.0"] }
    omits: ["warning"]

- name: a Gradle script's version wins over another in gradle.properties
  files:
    gradle.properties: |
      version=0.0.1
    build.gradle: |
      version = '2.3.4'
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { "build.gradle": ["version = '2.4.0'"] }
    unchanged: ["gradle.properties"]

- name: the version of a Gradle publication is raised, and that of a block within it is not
  files:
    build.gradle.kts: |
      publishing {
        publications {
          create<MavenPublication>("maven") {
            pom { version = "9.0.0" }
            version = "2.3.4"
          }
        }
      }
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { "build.gradle.kts": ['version = "2.4.0"', 'version = "9.0.0"'] }

- name: the only Python package follows, although it is imported under another name
  files:
    pyproject.toml: |
      [project]
      name = "py-kit"
      version = "2.3.4"
    src/kit/__init__.py: |
      __version__ = "2.3.4"
    tests/__init__.py: |
      __version__ = "2.3.4"
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { "src/kit/__init__.py": ['"2.4.0"'] }
    unchanged: ["tests/__init__.py"]

- name: of two Python packages under other names, neither is taken for the project
  files:
    pyproject.toml: |
      [project]
      name = "py-kit"
      version = "2.3.4"
    kit/__init__.py: |
      __version__ = "2.3.4"
    six/__init__.py: |
      __version__ = "2.3.4"
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    unchanged: ["kit/__init__.py", "six/__init__.py"]

- name: a Python project that is a single module follows
  files:
    pyproject.toml: |
      [project]
      name = "py-kit"
      version = "2.3.4"
    py_kit.py: |
      __version__ = "2.3.4"
    six/__init__.py: |
      __version__ = "2.3.4"
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { "py_kit.py": ['"2.4.0"'] }
    unchanged: ["six/__init__.py"]

- name: a version in a gemspec's constructor is raised
  files:
    kit.gemspec: |
      Gem::Specification.new "kit", "2.3.4" do |s|
        s.summary = "A kit"
      end
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { kit.gemspec: ['"kit", "2.4.0" do'] }

- name: the version in a Gradle publication's coordinates is raised
  files:
    build.gradle.kts: |
      mavenPublishing {
        coordinates("test.acme", "kit", "2.3.4")
      }
  tags: [v2.3.4]
  commits: ["feat: add export"]
  expect:
    has: { build.gradle.kts: ['coordinates("test.acme", "kit", "2.4.0")'] }
