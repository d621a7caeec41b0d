/** Lines that say nothing about a change, even if the earlier log lacks them. They are tested without indentation. */

import { joinPatterns } from '../base/join-patterns.js'

/** Downloads and progress, which depend on caches and on timing. These are never listed. */
export const TRANSFER = joinPatterns(
  // Most package managers
  /^(?:\[INFO\] |go: |- )?(?:[Dd]ownload(?:ing|ed)|Fetch(?:ing|ed)|Collecting|Using cached|Progress)\b(?!.*(?:[Ff]ail|[Ee]rror))/,
  // APT
  /^(?:(?:Get|Hit|Ign):\d|\(Reading database|Selecting previously|Preparing to unpack|Unpacking )/,
  // Git
  /^(?:remote: )?(?:Enumerating|Counting|Compressing|Receiving|Resolving|Updating) (?:objects|deltas|files):/,
  /^HEAD is now at /,
  // The layers of a container image
  /^(?:[\da-f]{12}: [A-Z]|#\d+ (?:sha256:|extracting |transferring ))/,
  // GitHub's cache, and progress bars
  /^Received \d+ of \d+ /,
  /^(?:\d+% ?)?[|[]?[━█▏▎▍▌▋▊▉]/,
)

/** Work that went well. It is not listed for a job that failed. */
export const ROUTINE = joinPatterns(
  // Passing tests, and Go's packages without any
  /^(?:ok\s|PASS\b|--- (?:PASS|SKIP)|=== (?:RUN|PAUSE|CONT)|[✓✔√]|\[ +(?:OK|RUN) +\]|\?\s.*\[no test files\])/,
  /(?:\.\.\. ok$| PASSED\b| SKIPPED\b)/,
  /^Tests run: \d+, Failures: 0, Errors: 0/,
  // Messages below the level of a warning
  /^\[(?:INFO|DEBUG)\]/,
)
