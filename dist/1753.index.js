export const id = 1753;
export const ids = [1753];
export const modules = {

/***/ 62987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ toClueText),
/* harmony export */   iy: () => (/* binding */ limitLength),
/* harmony export */   sH: () => (/* binding */ RUNNER_PREFIX)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98749);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _log_text_visible_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9338);



/** Longer text is cut. This also limits the time that a rule can take on one line. */
const MAX_TEXT_LENGTH = 300;
/** What a tool that runs other programs puts before each of their lines. It would hide those lines from the rules. */
const RUNNER_PREFIX = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPatterns */ .y)(
// Docker's step and time: "#7 12.34 "
/^#\d+ \d+\.\d+(?: |$)/, 
// Docker Compose's service: "web-1  | "
/^[a-z][\w-]*-\d+ +\|(?: |$)/, 
// Ant's task: "    [junit] "
/^ *\[(?:junit\w*|testng|javac?|javadoc|exec)\](?: |$)/, 
// The package and script of Turborepo or pnpm: "web:build: " or "apps/web build: "
/^[\w@-]+(?::|\/[\w./-]+[: ])(?:build|test|lint|type-?check|check-types)(?::[\w-]+)?:(?: |$)/);
/** Turns a line that has no time stamp into the text that the rules see, and that a diagnosis quotes. */
function toClueText(line) {
    return limitLength((0,_log_text_visible_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toVisibleText */ .tc)(line).replace(RUNNER_PREFIX, ''));
}
function limitLength(text) {
    return (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, MAX_TEXT_LENGTH);
}


/***/ }),

/***/ 36579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bx: () => (/* binding */ findBestClue),
  Il: () => (/* binding */ findRule),
  Nl: () => (/* binding */ getWeight),
  te: () => (/* binding */ isCertain),
  Yx: () => (/* binding */ isWrapper),
  tc: () => (/* binding */ measureIndent),
  dx: () => (/* binding */ stripIndent)
});

// EXTERNAL MODULE: ./src/base/join-patterns.ts
var join_patterns = __webpack_require__(98749);
// EXTERNAL MODULE: ./src/diagnose/rules.ts
var rules = __webpack_require__(66255);
;// CONCATENATED MODULE: ./src/diagnose/any-rule.ts
/**
 * Tells quickly whether a line matches any rule. Few lines do, and ruling out the rest is most of a diagnosis's time.
 * So the rules are joined into three patterns, by how they start. Together they are faster than a single one.
 *
 * Invariant: a line matches one of the three exactly if it matches a rule.
 */


const FIRST_WORD = String.raw `^\S+`;
const patterns = rules/* CLUE_RULES */.m.map(({ line }) => line);
const afterFirstWord = patterns.filter(({ source }) => source.startsWith(FIRST_WORD));
const atStart = patterns.filter(({ source }) => source.startsWith('^') && !source.startsWith(FIRST_WORD));
const anywhere = patterns.filter(({ source }) => !source.startsWith('^'));
// These share one scan of the first word, which is often a long path: /^\S+a/ and /^\S+b/ become /^\S+(?:a|b)/.
const endings = afterFirstWord.map(({ source }) => source.slice(FIRST_WORD.length));
const AFTER_FIRST_WORD = new RegExp(`${FIRST_WORD}(?:${endings.join('|')})`);
const AT_START = (0,join_patterns/* joinPatterns */.y)(...atStart);
const ANYWHERE = (0,join_patterns/* joinPatterns */.y)(...anywhere);
function matchesAnyRule(text) {
    return AT_START.test(text) || AFTER_FIRST_WORD.test(text) || ANYWHERE.test(text);
}

// EXTERNAL MODULE: ./src/diagnose/line-kinds.ts
var line_kinds = __webpack_require__(53018);
;// CONCATENATED MODULE: ./src/diagnose/clues.ts
/** Picks the clue in a step's output: the line that most likely names the cause of its failure. */



/** Clues of one kind that are at most this many lines apart form a cluster. */
const MAX_CLUSTER_GAP = 5;
/** An uncertain clue loses about 0.3 points if this many lines follow it, 1 for ten times as many, 2 for 100 times. */
const PENALTY_SCALE_LINES = 10;
/** For an error annotation that matches no certain rule. */
const ANNOTATION_RULE = { kind: 'tool', line: /^/ };
/** For one that only says what failed, such as "The smoke test failed". The cause may be above it. */
const VAGUE_ANNOTATION_RULE = { kind: 'error', line: /\bfail(?:ed|ure)\b[^:]*$|\bsee .*above/i };
/** Maven and sbt start every line with its level, such as `[ERROR]`, and indent after that. */
const INDENT = /^(?:\[(?:info|INFO|error|ERROR)\])?(\s*)/;
const measureIndent = ({ text }) => INDENT.exec(text)?.[1]?.length ?? 0;
const stripIndent = ({ text }) => text.trimStart();
const getWeight = (rule) => (rule ? rules/* WEIGHTS */.Y[rule.kind] : 0);
/** A rule is certain if its lines are printed only when a tool fails. */
const isCertain = (rule) => getWeight(rule) >= rules/* WEIGHTS */.Y.failMark;
/** Finds the rule that makes a line a clue, if there is one. */
function findRule(line) {
    if (line.cachedRule === undefined)
        line.cachedRule = matchRules(line) ?? null;
    return line.cachedRule ?? undefined;
}
function matchRules(line) {
    const text = stripIndent(line);
    const rule = matchesAnyRule(text) ? rules/* CLUE_RULES */.m.find((each) => each.line.test(text)) : undefined;
    if (!rule && !line.isErrorAnnotation)
        return undefined;
    if (line_kinds/* BOILERPLATE */.sV.test(text))
        return undefined;
    if (line.isErrorAnnotation)
        return pickAnnotationRule(text, rule);
    return line_kinds/* PASSING_TEST */.lc.test(text) ? undefined : rule;
}
function pickAnnotationRule(text, rule) {
    if (isCertain(rule) || rule?.kind === 'wrapper' || rule?.kind === 'vague')
        return rule;
    return VAGUE_ANNOTATION_RULE.line.test(text) ? VAGUE_ANNOTATION_RULE : ANNOTATION_RULE;
}
/** Whether a line reports that another program has failed, whose output is above it. */
function isWrapper(line) {
    return findRule(line)?.kind === 'wrapper' || line_kinds/* WRAPPER_ERROR */.dY.test(stripIndent(line));
}
/**
 * Finds the clue with the highest score.
 *
 * 1. A certain clue scores its rule's weight.
 * 2. Any other clue scores less the more its program printed after it, because builds that pass are full of errors and
 *    stack traces too.
 * 3. Of equal scores the first wins, because a tool's first error often causes its others.
 * 4. For the same reason, a cluster that starts at the best clue so far does not replace it, but can raise its score.
 */
function findBestClue(output) {
    let best;
    let clusterEnd = -1;
    let programEnd = -1;
    for (const [index, line] of output.entries()) {
        const rule = findRule(line);
        if (!rule)
            continue;
        if (programEnd < index)
            programEnd = findProgramEnd(output, index);
        const linesAfter = (output[programEnd]?.line ?? 0) - line.line;
        const score = scoreClue(rule, linesAfter);
        if (best?.rule.kind === rule.kind && index - clusterEnd <= MAX_CLUSTER_GAP) {
            best.score = Math.max(best.score, score);
            clusterEnd = index;
        }
        else if (!best || score > best.score) {
            best = { line, index, rule, score };
            clusterEnd = index;
        }
    }
    return best;
}
function scoreClue(rule, linesAfter) {
    const penalty = isCertain(rule) ? 0 : Math.log10(1 + linesAfter / PENALTY_SCALE_LINES);
    return getWeight(rule) - penalty;
}
/** The program that printed a line is taken to end at the next error of a wrapper, or else with the output. */
function findProgramEnd(output, start) {
    const lastIndex = output.length - 1;
    for (let index = start; index < lastIndex; index++) {
        const line = output[index];
        if (line && isWrapper(line))
            return index;
    }
    return lastIndex;
}


/***/ }),

/***/ 53018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FL: () => (/* binding */ ECHOED_COMMAND),
/* harmony export */   FV: () => (/* binding */ DECORATION),
/* harmony export */   Fn: () => (/* binding */ FILLER),
/* harmony export */   Sz: () => (/* binding */ NESTED_CAUSE),
/* harmony export */   dY: () => (/* binding */ WRAPPER_ERROR),
/* harmony export */   ft: () => (/* binding */ STACK_FRAME),
/* harmony export */   "in": () => (/* binding */ CONTINUATION),
/* harmony export */   lc: () => (/* binding */ PASSING_TEST),
/* harmony export */   og: () => (/* binding */ EXCEPTION),
/* harmony export */   oo: () => (/* binding */ INNER_HEADING),
/* harmony export */   qB: () => (/* binding */ FAILURE_MESSAGES),
/* harmony export */   sV: () => (/* binding */ BOILERPLATE)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98749);
/**
 * Patterns for the lines around a clue, which decide where a passage ends and which line is its headline. Each is
 * tested against a line without its indentation. The patterns for the clues themselves are in `rules.ts`.
 */

/** A wrapper, such as npm or make, reports that the program it ran has failed. The cause is most likely just above. */
const WRAPPER_ERROR = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(
// npm
/^npm (?:ERR!|error) (?:code ELIFECYCLE|Test failed|Lifecycle script)/, 
// Yarn, pnpm, Turborepo
/^(?:error Command failed|\[?ELIFECYCLE|(?:Error: )?ERR_PNPM_RECURSIVE|ERROR +run failed)/, 
// Make, Ninja
/^(?:[\w-]*make(?:\[\d+\])?: \*\*\* \[(?!.*ignored)|ninja: build stopped)/, 
// Docker
/^(?:#\d+ )?ERROR: .{0,40}process "(?:.*" did not complete|.*…$)/, 
// pip and uv, before and after the output of a package's build
/^(?:error: [a-z]+(?:-[a-z]+){2,}$|× .*(?:did not run successfully|Failed to build|error while generating))/, /^(?:│ exit code|[├╰]─[>▶] (?:\[\d+ lines|See above|The build backend)|\[end of output\]|note: This (?:error originates|is an issue))/, /^(?:ERROR: )*Failed (?:building wheel for|to build (?:installable wheels|[\w.-]+$))/, 
// Cargo, before the output of a build script
/^(?:error: failed to run custom build command|process didn't exit successfully)/, 
// Ant
/^\S+\.xml:\d+: The following error occurred/, 
// tox
/^(?:ERROR: InvocationError|\S+: exit [1-9]\d* \()/);
/** A tool shows the command that it is about to run, as in `$ make` or `> rocket@1.0.0 test`. */
const ECHOED_COMMAND = /^(?:\$ |> \S+@\S+ |\[command\]|#!\/)/;
/** Says that something failed, or what was run, but not why. It is no clue, and it ends a passage. */
const BOILERPLATE = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(WRAPPER_ERROR, ECHOED_COMMAND, 
// npm's messages, except for those that name a problem with a dependency
/^npm (?:WARN|warn|notice|ERR!(?! (?:ERESOLVE|404|notarget|network|Missing|`npm ci`|[Ii]nvalid|Could not|Found|peer)))/, /^npm error(?:$| (?:code|errno|syscall|signal|path|cwd|command|workspace|location|A complete log)\b| +(?:in workspace|at location))/, 
// Yarn, and the commands of GitHub's runner
/^(?:info Visit https|yarn run v|##\[)/, 
// Make
/^[\w-]*make(?:\[\d+\])?: (?:\*\*\* (?!No )|Leaving|Entering|Target)/, /^\S*[Mm]akefile\S*:\d+: recipe for target/, 
// Exit codes
/^(?:\S+ )?exit(?: status| code)?:? \d+$/, /^(?:Error: )?(?:Process|Command) (?:completed|exited|failed) with (?:exit )?code/, 
// The closing lines of Travis CI, GitLab and CircleCI
/^(?:The command "|Done\. Your build|Your build has been stopped|ERROR: Job failed|CircleCI received exit)/, 
// Banners, such as "BUILD FAILED"
/^(?:\[\w+\] )?(?:BUILD FAIL|Build (?:FAILED|failed)|FAILURE: Build |FAILURES!|TEST FAILURE$|FAIL$|FAIL\t|FAILED \(|\*\* \w+ FAILED)/, 
// Maven's advice
/^\[ERROR\](?:$| +(?:-> \[Help|\[Help|To see the full|Re-run Maven|For more information|After correcting))/, 
// The closing lines of Gradle, Rake and R
/^(?:\* Try:|> Task \S+ FAILED|\(See full trace|Use --trace|Execution halted)/, 
// rustc and Cargo
/^error: (?:aborting due to|[Cc]ould not compile|test failed, to rerun|test run failed|build failed)/, 
// tox
/^(?:ERROR: +\S+: commands failed|\S+: FAIL code \d|evaluation failed :\()/, 
// The totals and summaries of test runners and linters
/^(?:Tests?(?: Suites)?: +\d|Tests run: \d|Finished in \d|Ran \d+ tests?|\d+ (?:examples?|runs|tests?), \d|Executed \d+ )/, /^(?:✖ \d+ problems? |\d+ files? inspected|test result: |Failed examples:|Randomized with seed)/, 
// How long it all took, where to find more, and Node's last line after a crash
/^(?:Done in \d|Total time: |Time Elapsed \d|\d+ actionable tasks?: |A full log can be found|Node\.js v\d)/, 
// pytest's section titles
/^(?:={3,} .*(?:passed|failed|summary).* =|-{3,} (?:Captured|generated xml|coverage))/);
/** These can interrupt a report or follow it, so they are dropped like blank lines. */
const FILLER = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(
// pre-commit's details
/^- (?:hook id|duration|exit code): /, 
// The warnings of Node, and of GitHub's runner about Node
/^(?:\(node:\d+\) |\(Use `node --trace|Node \d+ is being deprecated)/, 
// The shell's `time`, and GNU's
/^(?:(?:real|user|sys)\s+\d[\dm.,]+s?$|[\d.]+user [\d.]+system |\d+inputs\+\d+outputs )/);
/** A test that ran without failing. It ends a passage, and is no clue even if the test's name has "error" in it. */
const PASSING_TEST = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(/^(?:ok\b|PASS\b|--- (?:PASS|SKIP)|=== RUN|[✓✔√✅]|\[\+\]|\[ +(?:OK|RUN) +\]|Passed )/, /(?:\.\.\.? ?(?:ok|OK|skipped)|PASSED|SKIPPED|XFAIL)\b/);
/** Continues the line above, even if it is not indented. */
const CONTINUATION = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(
// Stack traces, TAP's comments and TeX's line numbers
/^(?:at |from |Caused by|\.\.\. \d+ |Stack trace|stack traceback|#\d+ |# |l\.\d+ )/, 
// The details of an assertion or of a compiler's error
/^(?:[Ee]xpected|[Aa]ctual|Received|Reason|got|but|note|help|hint)\b/, 
// Diffs, quoted source with its underlining, and counts of errors
/^(?:[-+^~|]|@@|\d+ +\||\d+ errors? generated|Failed \d+\/\d+ subtests)/, 
// Locations, such as "a.rb:12:in ..." and "a.c:12:5: note ..."
/^\S+:\d+(?::in |$|:\d+: note)/);
const STACK_FRAME = /^(?:at |\.\.\. \d+ |File "|\S+:\d+(?::in |$))/;
/** `AssertionError: expected 399 to equal 400`, or only the name of such a class. */
const EXCEPTION = /^(?:\[\w+\] +)?[\w.$:\\]*(?:Error|Exception|Failure|Failed)(?: \[\w+\])?(?::\s+\S|(?<=[a-z]Error|Exception):?$)/;
/** The error that led to the one above. One with no message of its own says less than that one. */
const NESTED_CAUSE = /^(?:Caused by|\[cause\]): \S+ \S/;
/** A line within a report that only introduces the next one. */
const INNER_HEADING = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(
// Gradle
/^(?:Execution failed for task|A problem occurred (?:configuring|evaluating)|Could not determine the dependencies)/, 
// unittest and Rust
/^(?:ImportError: Failed to import test module|thread '.*' .*panicked at \S+:$)/);
/** What a developer would quote from a test's report. An earlier pattern makes the better headline. */
const FAILURE_MESSAGES = [
    // E   assert 399 == 400
    /^E {2,}\S/,
    // [FAILED] Timed out after 10s
    /^\[(?:FAILED|PANICKED|TIMEDOUT)\] (?!in \[)/,
    EXCEPTION,
    // requests.exceptions.Timeout: no answer
    /^(?:[a-z_]\w*\.)+[A-Z][a-z]\w+: /,
    // Failed asserting that 399 is 400
    /^(?:Failed asserting|[Aa]ssert|Caught exception)|\b[Ee]xpected\b.*\b(?:but|got|to) /,
    // orbit_test.go:14: too low
    /^\S+\.\w+:\d+: \S/,
    // The message below quoted source, as in ShellCheck and PowerShell, and the title of an advisory
    /^(?:\^[-^]* +[A-Z]|\| [A-Z]|Title: +\S)/,
];
/** A line with no letter or digit, such as `-----`. */
const DECORATION = /^[^\p{L}\p{N}]*$/u;


/***/ }),

/***/ 66255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ WEIGHTS),
/* harmony export */   m: () => (/* binding */ CLUE_RULES)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98749);
/**
 * What tools print when they fail. A line that matches a rule is a clue. To support another tool, add a row to
 * `CLUE_RULES` and a sample of its output to `tools.test.ts`.
 */

/** How surely each kind of clue explains a failure. A clue's score starts at its weight. */
const WEIGHTS = {
    /** A test runner's report of one failed test. */
    test: 8,
    /** An error of a compiler or linker. */
    compiler: 7,
    /** An error of a linter, formatter or package manager. */
    tool: 6,
    /** A "FAIL" or a cross beside a test's name. */
    failMark: 5.5,
    // Builds that pass print the kinds below too.
    /** An exception, a panic or a segmentation fault. */
    crash: 5,
    /** An error in a form that any program may use, such as "error: ...". */
    error: 4,
    /** A total, such as "3 tests failed". */
    summary: 3,
    /** A compiler's warning. */
    warning: 2.5,
    /** A word such as "cannot" or "missing", anywhere in a line. */
    hint: 2,
    /** A line such as "The build failed", which says nothing of why. */
    vague: 1.7,
    /** The exit code of another program. It is the headline only if that program printed nothing. */
    wrapper: 1,
};
// These let a row say `title` for `title: true`, so that it fits on one line.
const title = true;
const heading = true;
const report = true;
const FILE_NAME = /^\S+\.\w+$/;
const FAILURE_WORDS = [
    /[Ee]rrors?(?!\.\w)|ERROR/, // But not a file's name, such as errors.py
    /[Ff]ail(?:ed|ure|s)?|FAIL/,
    /[Cc]ould(?: not|n't)|[Cc]an(?:not|'t)|[Uu]nable to/,
    /[Nn]ot (?:found|defined)|[Uu]n(?:defined|recognized|expected)/,
    /denied|refused|[Tt]imed out|[Ii]nvalid|[Mm]issing|exceeded|Killed|No tests/,
    /No such|does not exist|not (?:allowed|accessible|set)|rejected|Forbidden|Unauthorized|mismatch/,
];
const ANY_FAILURE_WORD = new RegExp(`\\b(?:${(0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(...FAILURE_WORDS).source})\\b`);
/** "Error: Some tests failed", "✗ Build failed in 10ms" and the like. */
const VAGUE_FAILURE = /^(?:[✗✘✖×❌>] *|(?:[Ee]rror|ERROR):? +)?(?:[\w-]+ ){0,3}(?:[Bb]uild|[Tt]ests?|[Cc]hecks?|[Vv]alidation|[Cc]ompilation|[Ss]cript|BUILD|TESTS?|CHECKS?|VALIDATION) (?:[Ff]ailed|FAILED)(?: in \S+| because of .*errors|\W+[Ss]ee .*)?[.!]?$/;
/** The first rule that matches a line counts. */
// prettier-ignore
const CLUE_RULES = [
    // Test runners
    { kind: 'test', line: /^\d+\) [\w\\]+::\w/, title, report }, // PHPUnit
    { kind: 'test', line: /^\d+\) (?:test|doctest|property) .*\(\S+\)$/, title }, // ExUnit
    { kind: 'test', line: /^\d+\) (?:Failure|Error|Failed) ?:/, heading, report }, // Minitest, NUnit
    { kind: 'test', line: /^(?:Failure|Error):$/, heading, report }, // Minitest in Rails
    { kind: 'test', line: /^(?:Failures:|Failed tests:|Tests in error:|TEST FAILURES|\d+ failing)$/, heading, report }, // RSpec, Mocha
    { kind: 'test', line: /^Failure\/Error: /, from: /^\d+\) /, title, report }, // RSpec
    { kind: 'test', line: /^● Test suite failed to run/, from: /^FAIL /, heading, report }, // Jest
    { kind: 'test', line: /^● (?!Console|Deprecation|Validation Warning|\S+\.service)/, from: /^FAIL /, title, report }, // Jest
    { kind: 'test', line: /^FAIL +(?:\S+ +)?\S+ [>[] /, title, report }, // Vitest
    { kind: 'test', line: /^\d+\) \[[\w -]+\] › /, title, report }, // Playwright
    { kind: 'test', line: /^✖ failing tests:$/, heading, report }, // Node
    { kind: 'test', line: /^\(fail\) \S/, from: /^error: / }, // Bun
    { kind: 'test', line: /^_+ (?!summary|coverage|_ )[^|]*\w.* _+$/, title, report }, // pytest
    { kind: 'test', line: /^(?:FAIL|ERROR): \S+ \([\w.]+\)/, title, report }, // unittest
    { kind: 'test', line: /^(?:FAIL|ERROR) in \(/, title, report }, // clojure.test
    { kind: 'test', line: /^--- FAIL: /, from: /^\S+_test\.go:\d+: /, title }, // Go
    { kind: 'test', line: /^• (?:\[(?:FAILED|PANICKED|TIMEDOUT)\]|Failure \[)/, heading, report }, // Ginkgo
    { kind: 'test', line: /^---- \S.* stdout ----$/, title, report }, // Rust
    { kind: 'test', line: /^not ok\b(?!.*# (?:TODO|SKIP))/ }, // TAP
    { kind: 'test', line: /^# +(?:Failed test|Looks like your test exited)/ }, // Test::More
    { kind: 'test', line: /Dubious, test returned/, from: /^\S+ \.\./ }, // prove
    { kind: 'test', line: /<<< (?:FAILURE|ERROR)!$/, title, report }, // Surefire
    { kind: 'test', line: /^(?:Testcase: \S+\s+FAILED|(?:Testcase: \S+\s+)?Caused an ERROR)$/, from: /^Testcase: .* took /, title, report }, // Ant
    { kind: 'test', line: /^=> [\w.$]+(?:Error|Exception)\b/, from: /^JUnit \w+:/ }, // JUnit's console
    { kind: 'test', line: / FAILED$(?<= > .* FAILED)/, title }, // Gradle
    { kind: 'test', line: /\*\*\* FAILED \*\*\*/, title }, // ScalaTest
    { kind: 'test', line: /^\[error\] Test \S+ failed: / }, // sbt
    { kind: 'test', line: /^\S+:\w+ failed(?: on line \d+)?$/, report }, // Common Test
    { kind: 'test', line: /\.\.\.\*failed\*$/, title, report }, // EUnit
    { kind: 'test', line: /^\S+(?::\d+|\(\d+\)): (?:Failure|FAILED:)$/, heading, report }, // GoogleTest, Catch2
    { kind: 'test', line: / \[FAIL\]$|^Failed \S+ \[.*s\]$/, title }, // dotnet test, xUnit
    { kind: 'test', line: /^(?:Failure|Error) (?:->|→) /, title, report }, // Busted
    { kind: 'test', line: /^(?:[─-]+ )?(?:\d+\. )?(?:Failure|Error)(?::.*\(@| \(.*\.[Rr]:\d)/, title, report }, // testthat
    { kind: 'test', line: /^\w+, .{0,200}\bfailed\b/, from: /^[\w.]+$/, report }, // xcpretty
    { kind: 'test', line: /^[A-Za-z ]+ [\d.]+ \([^)]*\) .* FAILED$/, title }, // Karma
    // Compilers and linkers
    { kind: 'compiler', line: /^\S+:\d+(?::\d+|:\d+-\d+)?:? (?:- )?(?:fatal )?(?:[Ee]rror|ERROR)\b/ }, // GCC, Clang, javac, GHC, mypy, tsc, Meson
    { kind: 'compiler', line: /[\w)] ?: (?:fatal )?error [A-Z]+\d+ ?:/ }, // MSBuild, tsc
    { kind: 'compiler', line: /^\/[^:]+:\d+:\d+: error: / }, // The same, with spaces in the path
    { kind: 'compiler', line: /^(?:Type error|Module not found): /, from: /^\.\/\S+$/ }, // Next.js
    { kind: 'compiler', line: /^error(?:\[E\d+\]:| TS\d+:)/ }, // rustc, tsc
    { kind: 'compiler', line: /^(?:\[(?:ERROR|error)\]|e:|ERROR:|error:|(?:\S+ )?ERROR \S+ -|\S{0,3}❌) +\S+\.\w+[:[ ]\(?\[?\d/ }, // Maven, sbt, Kotlin, xcpretty
    { kind: 'compiler', line: /^\S+\.go:\d+:\d+: / }, // Go
    { kind: 'compiler', line: /undefined reference to |^Undefined symbols for |^ld: (?!warning)/ }, // ld
    { kind: 'compiler', line: /^(?:PHP )?(?:Parse|Fatal) error: / }, // PHP
    { kind: 'compiler', line: /^(?:CMake Error|configure: error:|ERROR in \S)/ }, // CMake, Autoconf, webpack
    { kind: 'compiler', line: /^! (?:LaTeX Error|Undefined control|Package \S+ Error|Missing|[A-Z].*\.$)/ }, // TeX
    // Linters and formatters
    { kind: 'tool', line: /^(?:✖ +)?\d+:\d+ +(?:error|Error:|✖) /, from: FILE_NAME }, // ESLint, stylelint
    { kind: 'tool', line: /^\S+:\d+:(?:\d+:)? \[?(?:[A-Z]{1,4}\d{1,4}\b|[CWEF]: )/ }, // Flake8, Ruff, Pylint, RuboCop
    { kind: 'tool', line: /^[A-Z]{1,4}\d{3,4} (?:\[\*\] )?[A-Z`]/ }, // Ruff
    { kind: 'tool', line: /^\S+(?:: line \d+, col \d+, |:\d+:\d+ lint\/)/ }, // JSHint, Biome
    { kind: 'tool', line: /^Line +\S+\.php/, heading, report }, // PHPStan
    { kind: 'tool', line: /^\* +(?:At \S+:\d+:|External link|internally linking)/, from: /^- / }, // HTMLProofer
    { kind: 'tool', line: /^\S+: ?\d+(?::\d+)?:? MD\d+/ }, // markdownlint
    { kind: 'tool', line: /^In \S+ line \d+:$/, heading, report }, // ShellCheck, Symfony's console
    { kind: 'tool', line: /^\d+ \| ERROR +\| /, from: /^FILE: / }, // PHP_CodeSniffer
    { kind: 'tool', line: /^(?:[Ww]ould reformat:? |\[warn\] \S+\.\w+$)/ }, // Black, Ruff, Prettier
    { kind: 'tool', line: /^Diff in \S+/, heading: false }, // rustfmt
    { kind: 'tool', line: /^(?:\[warn\] )?Code style issues /, from: FILE_NAME }, // Prettier
    { kind: 'tool', line: /\.{5}Failed$/, title, report }, // pre-commit
    { kind: 'tool', line: /^Issues :-\($/, heading, report }, // awesome_bot
    { kind: 'tool', line: /^\S+: (?:warning|error): [\w ]+ Violation: / }, // SwiftLint
    { kind: 'tool', line: /^Warning, treated as error:/, heading, report }, // Sphinx
    { kind: 'tool', line: /^Crate: +\S+$/, title, report }, // cargo audit
    { kind: 'tool', line: / - https:\/\/github\.com\/advisories\/GHSA-/, from: /^\S+ {2}\S/ }, // npm audit
    { kind: 'tool', line: /^Vulnerability #\d+: / }, // govulncheck
    { kind: 'tool', line: / (?:CVE|GHSA|PYSEC)-\w{4}-[\w-]+ +[│\d]/ }, // The tables of Trivy and pip-audit
    // Package managers and build tools
    { kind: 'tool', line: /^npm (?:ERR!|error) (?:ERESOLVE|404|notarget|network|Missing|`npm ci`|[Ii]nvalid|Could not resolve)/ }, // npm
    { kind: 'tool', line: /^(?:ERR_PNPM_\w+|error An unexpected error occurred)/ }, // pnpm, Yarn
    { kind: 'tool', line: /^(?:ERROR: )?(?:Could not (?:find|install|resolve|transfer) |No matching distribution|Cannot install )/ }, // pip and others
    { kind: 'tool', line: /^(?:E: [A-Z]|Bundler could not |An error occurred while installing )/ }, // APT, Bundler
    { kind: 'tool', line: /^Problem \d+$/, heading }, // Composer
    { kind: 'tool', line: /^× No solution found/, heading }, // uv
    { kind: 'tool', line: /^(?:\* What went wrong:|(?:rake|rails) aborted!)$/, heading, report }, // Gradle, Rake
    { kind: 'crash', line: /^\[ERROR\] Failed to execute goal / }, // Maven
    { kind: 'crash', line: /\*\*\* No (?:rule to make target|targets specified)/ }, // Make
    // What wrappers and scripts say of a program that they ran
    { kind: 'wrapper', line: /(?:[Ee]xited (?:with (?:\w+ )?(?:code |status )?|unsuccessfully \(code |\()|\b(?:exit|return) (?:code|status):? |successfully: exit | returned: )[1-9]\d*\W*$/ },
    { kind: 'wrapper', line: /^(?:buildx (?:bake )?failed with|Attempts exhausted|Attempt \d+ failed with|Exceeded maximum retries|Executing the custom container)/ }, // buildx, retries, self-hosted runners
    { kind: 'wrapper', line: /^(?:Error: Command failed: |fatal: Could not read from remote repository)/ }, // Node, Git
    { kind: 'vague', line: VAGUE_FAILURE },
    { kind: 'error', line: /^❌ .*\b(?:[Ff]ailed|FAILED)\b[^:]*$/ }, // "❌ Failed to deploy"
    // Any test runner's total, and its mark on one failed test
    { kind: 'summary', line: /^(?:\[ERROR\] Found \d|FAILED TEST|Result: FAIL|\d+ (?:(?:out )?of \d+ )?tests? failed)/ }, // "2 of 41 tests failed"
    { kind: 'failMark', line: /^(?:[✗✘✕✖×❌]|\[-\]|\[?FAIL(?:ED)?\]?:?) +(?!\d+ (?:problem|test|error))\S/ }, // "✗ reaches orbit"
    { kind: 'failMark', line: /(?:\.\.\.? ?|: +|\s\s)(?:FAIL|FAILED|\*\*\*Failed)(?: +\(?[\d.]+ ?\w*\)?)?$/ }, // "reaches orbit ... FAILED"
    // Programs that crash
    { kind: 'crash', line: /^Traceback \(most recent call last\)/, heading }, // Python
    { kind: 'crash', line: /^\S+: \S+\.ps1:\d+$/, heading, report }, // PowerShell 7
    { kind: 'crash', line: /^(?:[A-Z]\w+ |Exception in thread ".*" |Caused by: )?[\w.$:\\]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/ }, // "TypeError: ..."
    { kind: 'crash', line: /^(?:[a-z_]\w*\.)+[A-Z][a-z]\w+: / }, // Python
    { kind: 'crash', line: /^E {3,}\w/ }, // pytest, where its title is missing
    { kind: 'crash', line: /^lua[\w.]*: \S+:\d+: / }, // Lua
    { kind: 'crash', line: /^\*\* \([\w.]+\) / }, // Elixir
    { kind: 'crash', line: /^(?:panic: |fatal error: |WARNING: DATA RACE)/, report }, // Go
    { kind: 'crash', line: /^thread '.*' .*panicked at /, title, report }, // Rust
    { kind: 'crash', line: /^\S+:\d+:in [`'].*\([\w:]+\)$/ }, // Ruby
    { kind: 'crash', line: /^Error in \S.* :/ }, // R
    { kind: 'crash', line: /^At \S+:\d+ char:\d+$/, from: /./ }, // PowerShell
    { kind: 'crash', line: /^Can't locate \S+ in @INC/ }, // Perl
    { kind: 'crash', line: /(?:ERROR|WARNING): \w+Sanitizer|Segmentation fault|core dumped|Assertion .*failed|[Oo]ut of memory|No space left on device/ }, // Native code, and a full memory or disk
    // What any program may print
    { kind: 'error', line: /^(?:\S+: |[^\w\s|>#*+-]{1,2} +)?(?:\[?(?:[Ee]rror|ERROR|[Ff]atal|FATAL)\b[\]:!]|(?:error|ERROR) )/ }, // "error: ...", "git: fatal: ..."
    { kind: 'error', line: /: (?:command not found|not found|No such file or directory|Permission denied)$/ }, // Shells
    { kind: 'error', line: /^(?:curl: \(\d+\) |npm error |[a-z]+: Error |Error response from|An error occurred \(|! \[(?:remote )?rejected\])/ }, // curl, npm, tar, Docker, AWS, Git
    { kind: 'error', line: /^\S+\.\w+:\d+:\d+$/, heading }, // "orbit.ts:14:5" alone
    { kind: 'error', line: /^\S+\.\w+:\d+:(?!in )(?!.*(?:[Ww]arning|note:))/ }, // "orbit.c:14: ...", but no warning
    { kind: 'error', line: /^diff (?:--git|-u) /, report }, // A check that prints a diff
    { kind: 'error', line: /\bFAILED\b/ },
    { kind: 'warning', line: /^\S+\.\w+:\d+:\d*:? ?warning\b/ }, // "orbit.c:14:5: warning: ..."
    { kind: 'hint', line: ANY_FAILURE_WORD },
];


/***/ })

};
