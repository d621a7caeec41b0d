/**
 * How tools print versions. To support another tool, add a row to `VERSION_RULES` and a sample of its output to
 * `versions.test.ts`.
 */

/**
 * Names are compared only within a scope, so that npm's `semver` is not taken for Cargo's. `machine` is what the
 * service provides. `python` has the interpreter too, since conda installs it as a package.
 */
// prettier-ignore
export type Scope =
  | 'machine' | 'action' | 'image' | 'tool'
  | 'python' | 'npm' | 'cargo' | 'go' | 'maven' | 'gem' | 'composer' | 'nuget' | 'system'

/**
 * The patterns capture the groups `name` and `version`. They may also capture a `label`, which is shown before the
 * version, such as the tag before an action's commit.
 */
export interface VersionRule {
  scope: Scope
  /** Is tested against a line without its indentation. It must start with `^`, and have no flags. */
  line: RegExp
  /** For a line that does not capture a name. */
  name?: string
  /** Must match the few lines above too, which are joined by `\n`. So its `$` is the end of the line right above. */
  above?: RegExp
  /** For a line that lists several packages. It is tested against each part between spaces and commas. */
  item?: RegExp
}

/** The first rule that matches a line counts. */
// prettier-ignore
export const VERSION_RULES: VersionRule[] = [
  // GitHub's machines
  { scope: 'machine', name: 'GitHub runner', line: /^Current runner version: '(?<version>[^']+)'/ },
  { scope: 'machine', name: 'runner image', line: /^Version: (?<version>\d\S*)$/, above: /(?:Image|Environment): (?<label>\S{1,50})$/ },
  { scope: 'machine', name: 'image provisioner', line: /^(?:Version: )?(?<version>\d\S*)$/, above: /Provisioner(?:\nHosted Compute Agent)?$/ },
  { scope: 'machine', name: 'operating system', line: /^(?<version>\d+\.[\d.]+)$/, above: /Operating System\n(?<label>.{1,50})$/ },

  // The machines of Travis CI, GitLab and CircleCI
  { scope: 'machine', name: 'Travis worker', line: /^version: (?<version>\S+) \S+\/travis-ci\/worker\// },
  { scope: 'machine', name: 'travis-build', line: /^travis-build version: (?<version>\w+)/ },
  { scope: 'machine', name: 'GitLab runner', line: /^Running with gitlab-runner (?<version>\d\S*)/ },
  { scope: 'machine', name: 'CircleCI agent', line: /^Build-agent version (?<version>\d\S*)/ },
  { scope: 'machine', name: 'operating system', line: /^Description:\s+(?<version>.+)/, above: /Distributor ID:\s+\w+$/ },
  { scope: 'machine', name: 'operating system', line: /^ProductVersion:\s+(?<version>\d\S*)/, above: /ProductName:\s+(?<label>\w[\w ]*)$/ },
  { scope: 'machine', name: 'kernel', line: /^(?:Runtime kernel version: |Kernel Version: |__linux=)(?<version>\d[^\s=]*)/ },

  // Actions, by commit
  { scope: 'action', line: /^Download action repository '(?<name>[^@']+)@(?:\w{40}|(?<label>[^']+))' \(SHA:(?<version>\w{7})/ },
  { scope: 'action', line: /^Source commit SHA: (?<version>\w{7})/, above: /immutable action package '(?<name>[^@']+)@(?:\w{40}|(?<label>[^']+))'/ },

  // Container images, by digest: docker pull, BuildKit and GitLab
  { scope: 'image', line: /^Status: (?:Downloaded newer image|Image is up to date) for (?<name>[^\s@]+?)(?::(?<label>[\w.-]+))?$/, above: /Digest: sha256:(?<version>\w{12})\w{52}$/ },
  { scope: 'image', line: /^#\d+ \[[^\]]+\] FROM (?<name>[^\s@]+?)(?::(?<label>[\w.-]+))?@sha256:(?<version>\w{12})/ },
  { scope: 'image', line: /^Using docker image sha256:(?<version>\w{12})\w* for (?<name>[^\s@]+?)(?::(?<label>[\w.-]+))?[ @]/ },

  // Languages and tools
  { scope: 'python', name: 'python', line: /^(?:Python |Successfully set ?up CPython \(|Using CPython |platform \w+ -- Python )(?<version>\d+\.\d+\.\w+)(?:$|[),]| interpreter)/ },
  { scope: 'python', name: 'pypy', line: /^Successfully set ?up PyPy (?<version>\d\S*)/ },
  { scope: 'python', name: 'pip', line: /^pip (?<version>\d\S*) from / },
  { scope: 'tool', name: 'node', line: /^(?:node: v|Now using node v)(?<version>\d\S*)/ },
  { scope: 'tool', line: /^v?(?<version>\d+\.\d+\.\d+)$/, above: /\$ (?<name>node|npm|yarn|pnpm|gem) (?:--version|-v)$/ },
  { scope: 'tool', line: /^(?<name>npm|yarn)(?:: | (?:install|run|add) v)(?<version>\d+\.\d+\.\d+)$/ },
  { scope: 'tool', name: 'go', line: /^go version go(?<version>\d\S*)/ },
  { scope: 'tool', name: 'java', line: /^(?:(?:openjdk|java) version "|Java version: )(?<version>\d[\w.]*)/ },
  { scope: 'tool', name: 'maven', line: /^Apache Maven (?<version>\d\S*)/ },
  { scope: 'tool', name: 'gradle', line: /^(?:Welcome to Gradle |Gradle |Downloading \S+\/gradle-)(?<version>\d+\.[\d.]+)(?:!?$|-(?:bin|all)\.zip)/ },
  { scope: 'tool', name: 'gcc', line: /^gcc \([^)]+\) (?<version>\d\S*)/ },
  { scope: 'tool', name: 'codecov', line: /^Codecov report uploader (?<version>\d\S*)/ },
  { scope: 'tool', line: /^(?<name>rustc|cargo|ruby|PHP) (?<version>\d+\.\d\S*) \(/ },
  { scope: 'tool', line: /^(?<name>Xcode) (?<version>\d[\d.]*)$/ },
  { scope: 'tool', line: /^(?<name>git|cmake|clang|Docker|Bundler|Composer|R|conda|libmamba) version (?:: )?(?<version>\d[\w.-]*)/ },

  // pip, whose first line gem and cpanm print too. Downloads count, as an install that fails lists nothing else.
  { scope: 'python', line: /^Successfully installed [\w.-]+-\d/, item: /^(?<name>[\w.-]+)-(?<version>\d[\w.+!]*)$/ },
  { scope: 'python', line: /^Requirement already (?:satisfied|up-to-date): (?<name>[\w.-]+)[^\w.-].* \((?<version>\d[\w.+!]*)\)$/ },
  { scope: 'python', line: /^(?:Downloading|Using cached) (?<name>[\w.-]{1,100}?)-(?<version>\d[\w.+!]{0,50}?)(?:-\S{1,150}\.whl|\.tar\.gz)/ },
  // uv and pip freeze
  { scope: 'python', line: /^(?:\+ )?(?<name>[\w.-]+)==(?<version>\d[\w.+!]*)(?:$| \(from )/ },
  // tox
  { scope: 'python', line: /^[\w.-]+(?: installed)?: [\w.-]+==\d[\w.+!]*(?:,|$)/, item: /^(?<name>[\w.-]+)==(?<version>\d[\w.+!]*)$/ },
  // Composer. Its names have a slash, which tells its lines from Poetry's.
  { scope: 'composer', line: /^- (?:Installing|Updating|Upgrading|Downgrading|Locking) (?<name>[\w.-]+\/[\w.-]+) \((?:[^()]+ => )?(?<version>[^()]+)\)/ },
  // Poetry
  { scope: 'python', line: /^[•-] (?:Installing|Updating|Downgrading) (?<name>[\w.-]+) \((?:[^()]+ -> )?(?<version>\d[^\s()]*)/ },
  // conda's plan, and then mamba's plan and the list of both
  { scope: 'python', line: /^(?<name>[\w.-]+) +(?:\S+ --> )?[\w./-]+::[\w.-]+-(?<version>\d[\w.+!]*)-\w+(?: None)?$/ },
  { scope: 'python', line: /^(?:\+ )?(?<name>[\w.-]+) +(?<version>\d[\w.+!]*) +\w+ +(?:conda-forge|bioconda|defaults|pkgs\/main|pypi)\b/ },

  // npm and Yarn 1 name what they add, or draw a tree of it.
  { scope: 'npm', line: /^(?:\+ |[│| ]*[├└+`][─┬-]+ )(?<name>@?[\w./-]+)@(?<version>\d[\w.+-]*)(?: deduped)?$/ },
  // Later versions of Yarn
  { scope: 'npm', line: /^➤ YN\d+: │ (?:\+ )?\S+@npm:\d\S*(?:$| can't be found in the cache|(?<=,) )/, item: /^(?<name>@?[\w./-]+)@npm:(?<version>\d[\w.+-]*)$/ },
  // pnpm. The shell's `set -x` prints a plus too, which is why the version must have all three parts.
  { scope: 'npm', line: /^\+ (?<name>@?[\w./-]+) (?<version>\d+\.\d+\.\d[\w.+-]*)(?:$| \(| deprecated)/ },

  // Cargo. The project's own crates have a path after the version.
  { scope: 'cargo', line: /^(?:Downloaded|Downloading|Compiling|Checking) (?<name>[\w-]+) v(?<version>\d\S*)$/ },
  // Go
  { scope: 'go', line: /^go: downloading (?<name>\S+) (?<version>v\d\S*)$/ },

  // Maven and Gradle download a snapshot or a release.
  { scope: 'maven', line: /^(?:\[INFO\] )?Download\w*(?: from \S+)?:? \S+\/(?<name>[\w.-]+)\/[\w.-]+-SNAPSHOT\/[\w.-]{1,100}?-(?<version>\d[\w.]*-\d{8}\.\d{6}-\d+)\.(?:jar|pom)\b/ },
  { scope: 'maven', line: /^(?:\[INFO\] )?Download\w*(?: from \S+)?:? \S+\/(?<name>[\w.-]+)\/(?<version>\d[\w.-]*)\/[\w.-]+\.[ja]ar\b/ },
  // Maven runs a plugin.
  { scope: 'maven', line: /^\[INFO\] --- (?<name>[\w.-]+):(?<version>\d[\w.-]*):/ },
  // Gradle's tree of dependencies, in which an arrow points to the version that was chosen
  { scope: 'maven', line: /^[| ]*[+\\]--- [\w.-]+:(?<name>[\w.-]+)(?::|(?::\S+)? -> )(?<version>\d[\w.-]*)(?: \([*c]\))?$/ },

  // Bundler
  { scope: 'gem', line: /^(?:Installing|Using) (?<name>[\w.-]+) (?<version>\d+\.[\w.]*\w)(?:$| \(| with native| from (?:git|http))/ },
  // NuGet
  { scope: 'nuget', line: /^(?:info : )?Install(?:ed|ing) (?<name>[\w.-]+) (?<version>\d+\.[\w.-]*\w)(?:\.$| from )/ },
  // APT
  { scope: 'system', line: /^Setting up (?<name>[\w.+-]+)(?::\w+)? \((?<version>\d[^\s)]*)\) \.\.\./ },
  // apk
  { scope: 'system', line: /^\( *\d+\/\d+\) (?:Installing|Upgrading|Downgrading) (?<name>\w[\w.+-]*) \((?:\S+ -> )?(?<version>\d[^\s)]*)\)/ },
]
