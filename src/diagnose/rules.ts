/** How surely a line explains a failure. */
export const WEIGHTS = { test: 8, compiler: 7, tool: 6, mark: 5.5, crash: 5, error: 4, count: 3, warning: 2.5, hint: 2 }

export interface Rule {
  kind: keyof typeof WEIGHTS
  /** Sees a line without its indentation. It has no flags. */
  line: RegExp
  /** The line only names what failed, so a message below it is the better headline. */
  title?: true
  /** The line says nothing itself. The headline is a message below it, or else the next line. */
  heading?: true
  /** The passage goes on to the next boilerplate, and not only as far as its lines are indented. */
  report?: true
  /** The passage begins at this line, if there is one shortly above. */
  from?: RegExp
}

const [title, heading, report] = [true, true, true] as const
const FILE = /^\S+\.\w+$/

/** What tools print when they fail. The first match counts. */
// prettier-ignore
export const RULES: Rule[] = [
  // Test runners
  { kind: 'test', line: /^\d+\) [\w\\]+::\w/, title, report },                            // PHPUnit
  { kind: 'test', line: /^\d+\) (?:test|doctest|property) .*\(\S+\)$/, title },           // ExUnit
  { kind: 'test', line: /^\d+\) (?:Failure|Error|Failed) ?:/, heading, report },          // Minitest, NUnit
  { kind: 'test', line: /^(?:Failure|Error):$/, heading, report },                        // Minitest in Rails
  { kind: 'test', line: /^(?:Failures:|Failed tests:|Tests in error:|TEST FAILURES|\d+ failing)$/, heading, report }, // RSpec, Mocha
  { kind: 'test', line: /^Failure\/Error: /, from: /^\d+\) /, title, report },            // RSpec
  { kind: 'test', line: /^● (?!Console|Deprecation|Validation Warning|\S+\.service)/, from: /^FAIL /, title, report }, // Jest
  { kind: 'test', line: /^FAIL +\S+ > /, title, report },                                 // Vitest
  { kind: 'test', line: /^\d+\) \[[\w -]+\] › /, title, report },                         // Playwright
  { kind: 'test', line: /^_{2,} (?!summary|coverage)\S.* _{2,}$/, title, report },        // pytest
  { kind: 'test', line: /^(?:FAIL|ERROR): \S+ \([\w.]+\)/, title, report },               // unittest
  { kind: 'test', line: /^(?:FAIL|ERROR) in \(/, title, report },                         // clojure.test
  { kind: 'test', line: /^--- FAIL: /, from: /^\S+_test\.go:\d+: /, title },              // Go
  { kind: 'test', line: /^---- \S.* stdout ----$/, title, report },                       // Rust
  { kind: 'test', line: /^not ok\b(?!.*# (?:TODO|SKIP))/ },                               // TAP
  { kind: 'test', line: /^# +(?:Failed test|Looks like your test exited)/ },              // Test::More
  { kind: 'test', line: /Dubious, test returned/, from: /^\S+ \.\./ },                    // prove
  { kind: 'test', line: /<<< (?:FAILURE|ERROR)!$/, title, report },                       // Surefire
  { kind: 'test', line: /^\S.* > .* FAILED$/, title },                                    // Gradle
  { kind: 'test', line: /\*\*\* FAILED \*\*\*/, title },                                  // ScalaTest
  { kind: 'test', line: /^\[error\] Test \S+ failed: / },                                 // sbt
  { kind: 'test', line: /^\S+:\w+ failed(?: on line \d+)?$/, report },                    // Common Test
  { kind: 'test', line: /\.\.\.\*failed\*$/, title, report },                             // EUnit
  { kind: 'test', line: /^\S+(?::\d+|\(\d+\)): (?:Failure|FAILED:)$/, heading, report },  // GoogleTest, Catch2
  { kind: 'test', line: /^(?:Failed \S+ \[.*s\]|\S.* \[FAIL\])$/, title },                // dotnet test, xUnit
  { kind: 'test', line: /^(?:Failure|Error) (?:->|→) /, title, report },                  // Busted
  { kind: 'test', line: /^(?:[─-]+ )?(?:\d+\. )?(?:Failure|Error)(?::.*\(@| \(.*\.[Rr]:\d)/, title, report }, // testthat
  { kind: 'test', line: /^\w+, .{0,200}\bfailed\b/, from: /^[\w.]+$/, report },           // xcpretty
  { kind: 'test', line: /^[A-Za-z ]+ [\d.]+ \([^)]*\) .* FAILED$/, title },               // Karma

  // Compilers and linkers
  { kind: 'compiler', line: /^\S+:\d+(?::\d+|:\d+-\d+)?:? (?:- )?(?:fatal )?[Ee]rror\b/ }, // GCC, Clang, javac, GHC, mypy, tsc
  { kind: 'compiler', line: /[\w)] ?: (?:fatal )?error [A-Z]+\d+ ?:/ },                   // MSBuild, tsc
  { kind: 'compiler', line: /^error(?:\[E\d+\]:| TS\d+:)/ },                              // rustc, tsc
  { kind: 'compiler', line: /^(?:\[(?:ERROR|error)\]|e:|ERROR:|\S{0,3}❌) +\S+\.\w+[:[ ]\(?\[?\d/ }, // Maven, sbt, Kotlin, xcpretty
  { kind: 'compiler', line: /^\S+\.go:\d+:\d+: / },                                       // Go
  { kind: 'compiler', line: /undefined reference to |^Undefined symbols for |^ld: (?!warning)/ },
  { kind: 'compiler', line: /^(?:PHP )?(?:Parse|Fatal) error: / },
  { kind: 'compiler', line: /^(?:CMake Error|configure: error:|ERROR in \S)/ },
  { kind: 'compiler', line: /^! (?:LaTeX Error|Undefined control|Package \S+ Error|Missing|[A-Z].*\.$)/ }, // TeX

  // Linters and formatters
  { kind: 'tool', line: /^(?:✖ +)?\d+:\d+ +(?:error|✖) /, from: FILE },                   // ESLint, stylelint
  { kind: 'tool', line: /^\S+:\d+:(?:\d+:)? \[?(?:[A-Z]{1,4}\d{1,4}\b|[CWEF]: )/ },       // Flake8, Ruff, Pylint, RuboCop
  { kind: 'tool', line: /^[A-Z]{1,4}\d{3,4} (?:\[\*\] )?[A-Z`]/ },                        // Ruff
  { kind: 'tool', line: /^\S+(?:: line \d+, col \d+, |:\d+:\d+ lint\/)/ },                // JSHint, Biome
  { kind: 'tool', line: /^Line +\S+\.php/, heading, report },                             // PHPStan
  { kind: 'tool', line: /^\* +(?:At \S+:\d+:|External link|internally linking)/, from: /^- / }, // HTMLProofer
  { kind: 'tool', line: /^\S+: ?\d+(?::\d+)?:? MD\d+/ },                                  // markdownlint
  { kind: 'tool', line: /^In \S+ line \d+:$/, heading, report },                          // ShellCheck, Symfony's console
  { kind: 'tool', line: /^\d+ \| ERROR +\| /, from: /^FILE: / },                          // PHP_CodeSniffer
  { kind: 'tool', line: /^(?:[Ww]ould reformat:? |Diff in \S+|\[warn\] \S+\.\w+$)/ },     // Black, rustfmt, Prettier
  { kind: 'tool', line: /^(?:\[warn\] )?Code style issues /, from: FILE },                // Prettier
  { kind: 'tool', line: /\.{5}Failed$/, report },                                         // pre-commit
  { kind: 'tool', line: /^Issues :-\($/, heading, report },                               // awesome_bot
  { kind: 'tool', line: /^\S+: (?:warning|error): [\w ]+ Violation: / },                  // SwiftLint
  { kind: 'tool', line: /^Warning, treated as error:/, heading, report },                 // Sphinx

  // Package managers and build tools
  { kind: 'tool', line: /^npm (?:ERR!|error) (?:ERESOLVE|404|notarget|network|Missing|`npm ci`|[Ii]nvalid|Could not resolve)/ },
  { kind: 'tool', line: /^(?:ERR_PNPM_\w+|error An unexpected error occurred)/ },
  { kind: 'tool', line: /^(?:ERROR: )?(?:Could not (?:find|install|resolve|transfer) |No matching distribution|Cannot install )/ },
  { kind: 'tool', line: /^(?:E: [A-Z]|Bundler could not |An error occurred while installing )/ }, // APT, Bundler
  { kind: 'tool', line: /^Problem \d+$/, heading },                                       // Composer
  { kind: 'tool', line: /^(?:\* What went wrong:|(?:rake|rails) aborted!)$/, heading, report }, // Gradle, Rake
  { kind: 'crash', line: /^\[ERROR\] Failed to execute goal / },                          // Maven
  { kind: 'crash', line: /\*\*\* No (?:rule to make target|targets specified)/ },         // Make

  // Any runner's tally, and its mark on one test
  { kind: 'count', line: /^(?:\[ERROR\] Found \d|FAILED TEST|Result: FAIL|\d+ (?:(?:out )?of \d+ )?tests? failed)/ },
  { kind: 'mark', line: /^(?:[✗✘✕✖×❌]|\[-\]|\[?FAIL(?:ED)?\]?:?) +(?!\d+ (?:problem|test|error))\S/ },
  { kind: 'mark', line: /(?:\.\.\.? ?|: +|\s\s)(?:FAIL|FAILED|\*\*\*Failed)(?: +\(?[\d.]+ ?\w*\)?)?$/ },

  // Programs that crash
  { kind: 'crash', line: /^Traceback \(most recent call last\)/, heading },
  { kind: 'crash', line: /^(?:[A-Z]\w+ |Exception in thread ".*" |Caused by: )?[\w.$:\\]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/ },
  { kind: 'crash', line: /^(?:[a-z_]\w*\.)+[A-Z][a-z]\w+: / },                            // Python
  { kind: 'crash', line: /^lua[\w.]*: \S+:\d+: / },                                       // Lua
  { kind: 'crash', line: /^\*\* \([\w.]+\) / },                                           // Elixir
  { kind: 'crash', line: /^(?:panic: |fatal error: |WARNING: DATA RACE)/, report },       // Go
  { kind: 'crash', line: /^thread '.*' .*panicked at /, title, report },                  // Rust
  { kind: 'crash', line: /^\S+:\d+:in [`'].*\([\w:]+\)$/ },                               // Ruby
  { kind: 'crash', line: /^Error in \S.* :/ },                                            // R
  { kind: 'crash', line: /^At \S+:\d+ char:\d+$/, from: /./ },                            // PowerShell
  { kind: 'crash', line: /^Can't locate \S+ in @INC/ },                                   // Perl
  { kind: 'crash', line: /(?:ERROR|WARNING): \w+Sanitizer|Segmentation fault|core dumped|Assertion .*failed|[Oo]ut of memory|No space left on device/ },

  // What any program may print
  { kind: 'error', line: /^(?:\S+: |│ )?(?:\[?(?:[Ee]rror|ERROR|[Ff]atal|FATAL)\b[\]:!]|(?:error|ERROR) )/ },
  { kind: 'error', line: /: (?:command not found|not found|No such file or directory|Permission denied)$/ },
  { kind: 'error', line: /^\S+\.\w+:\d+:(?!in )(?!.*(?:[Ww]arning|note:))/ },
  { kind: 'error', line: /^diff (?:--git|-u) /, report },
  { kind: 'error', line: /\bFAILED\b/ },
  { kind: 'warning', line: /^\S+\.\w+:\d+:\d*:? ?warning\b/ },
  { kind: 'hint', line: /\b(?:[Ee]rrors?(?!\.\w)|ERROR|[Ff]ail(?:ed|ure|s)?|FAIL|[Cc]ould(?: not|n't)|[Cc]an(?:not|'t)|[Uu]nable to|[Nn]ot (?:found|defined)|[Uu]n(?:defined|recognized|expected)|denied|refused|[Tt]imed out|[Ii]nvalid|[Mm]issing|exceeded|Killed|No tests)\b/ },
]
