import { anyOf } from './patterns.js'

// These see a line without its indentation.

/** A tool reports that the program it ran has failed. The cause is most likely just above. */
export const WRAPPER = anyOf(
  /^npm (?:ERR!|error) (?:code ELIFECYCLE|Test failed|Lifecycle script)/,
  /^(?:error Command failed|ELIFECYCLE|ERR_PNPM_RECURSIVE|ERROR +run failed)/,
  /^(?:[\w-]*make(?:\[\d+\])?: \*\*\* \[(?!.*ignored)|ninja: build stopped)/,
  /^(?:#\d+ )?ERROR: .{0,40}process ".*" did not complete/,
  /^(?:ERROR: InvocationError|\S+: exit [1-9]\d* \()/,
)

/** A tool shows the command that it is about to run. */
export const COMMAND = /^(?:\$ |> \S+@\S+ |\[command\]|#!\/)/

/** Says that something failed, or what was run, but not why. It is not shown, and ends a passage. */
export const BOILERPLATE = anyOf(
  WRAPPER,
  COMMAND,
  /^npm (?:WARN|warn|notice|(?:ERR!|error)(?! (?:ERESOLVE|404|notarget|network|Missing|`npm ci`|[Ii]nvalid|Could not|Found|peer)))/,
  /^(?:info Visit https|yarn run v|##\[)/,
  /^[\w-]*make(?:\[\d+\])?: (?:\*\*\* (?!No )|Leaving|Entering|Target)/,
  /^\S*[Mm]akefile\S*:\d+: recipe for target/,
  /^(?:\S+ )?exit (?:status|code):? \d+$/,
  /^(?:Error: )?(?:Process|Command) (?:completed|exited|failed) with (?:exit )?code/,
  /^(?:The command "|Done\. Your build|Your build has been stopped|ERROR: Job failed|CircleCI received exit)/,
  /^(?:\[\w+\] )?(?:BUILD FAIL|Build (?:FAILED|failed)|FAILURE: Build |FAILURES!|TEST FAILURE$|FAIL$|FAIL\t|FAILED \(|\*\* \w+ FAILED)/,
  /^\[ERROR\](?:$| +(?:-> \[Help|\[Help|To see the full|Re-run Maven|For more information|After correcting))/,
  /^(?:\* Try:|> Task \S+ FAILED|\(See full trace|Use --trace|Execution halted)/,
  /^error: (?:aborting due to|[Cc]ould not compile|test failed, to rerun|test run failed|build failed)/,
  /^(?:ERROR: +\S+: commands failed|\S+: FAIL code \d|evaluation failed :\()/,
  /^(?:Tests?(?: Suites)?: +\d|Tests run: \d|Finished in \d|Ran \d+ tests?|\d+ (?:examples?|runs|tests?), \d|Executed \d+ )/,
  /^(?:✖ \d+ problems? |\d+ files? inspected|test result: |Failed examples:|Randomized with seed)/,
  /^(?:={3,} .*(?:passed|failed|summary).* =|-{3,} (?:Captured|generated xml|coverage))/,
)

/** Stands in the midst of a report and adds nothing to it, so it is read as a blank line is. */
export const FILLER = /^(?:- (?:hook id|duration|exit code): |\(node:\d+\) )/

/** Says that all is well, whatever words a test's name has. It ends a passage. */
export const GOOD_NEWS = anyOf(
  /^(?:ok\b|PASS\b|--- (?:PASS|SKIP)|=== RUN|[✓✔√]|\[\+\]|\[ +(?:OK|RUN) +\]|Passed )/,
  /(?:\.\.\.? ?(?:ok|OK|skipped)|PASSED|SKIPPED|XFAIL)\b/,
)

/** Goes on with the line above, even if it is not indented. */
export const CONTINUATION = anyOf(
  /^(?:at |from |Caused by|\.\.\. \d+ |Stack trace|stack traceback|#\d+ |# |l\.\d+ )/,
  /^(?:[Ee]xpected|[Aa]ctual|Received|Reason|got|but|note|help|hint)\b/,
  /^(?:[-+^~|]|@@|\d+ +\||\d+ errors? generated|Failed \d+\/\d+ subtests)/,
  /^\S+:\d+(?::in |$|:\d+: note)/,
)

/** What a developer would quote from a test's report, the best first. */
export const MESSAGES = [
  /^E {2,}\S/,
  /^(?:\[\w+\] +)?[\w.$:\\]*(?:Error|Exception|Failure|Failed)(?: \[\w+\])?: +\S/,
  /^(?:[a-z_]\w*\.)+[A-Z][a-z]\w+: /,
  /^(?:Failed asserting|[Aa]ssert|Caught exception)|\b[Ee]xpected\b.*\b(?:but|got|to) /,
  /^\S+\.\w+:\d+: \S/,
]

/** A rule across the page, or nothing that can be read. */
export const DECORATION = /^[^\p{L}\p{N}]*$/u
