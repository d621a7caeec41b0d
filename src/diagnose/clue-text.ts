import { joinPatterns } from '../base/join-patterns.js'
import { shorten } from '../base/wording.js'
import { toVisibleText } from '../log-text/visible-text.js'

/** Longer text is cut. This also limits the time that a rule can take on one line. */
const MAX_TEXT_LENGTH = 300

/** What a tool that runs other programs puts before each of their lines. It would hide those lines from the rules. */
export const RUNNER_PREFIX = joinPatterns(
  // Docker's step and time: "#7 12.34 "
  /^#\d+ \d+\.\d+(?: |$)/,
  // Docker Compose's service: "web-1  | "
  /^[a-z][\w-]*-\d+ +\|(?: |$)/,
  // Ant's task: "    [junit] "
  /^ *\[(?:junit\w*|testng|javac?|javadoc|exec)\](?: |$)/,
  // The package and script of Turborepo or pnpm: "web:build: " or "apps/web build: "
  /^[\w@-]+(?::|\/[\w./-]+[: ])(?:build|test|lint|type-?check|check-types)(?::[\w-]+)?:(?: |$)/,
)

/** Turns a line that has no time stamp into the text that the rules see, and that a diagnosis quotes. */
export function toClueText(line: string): string {
  return limitLength(toVisibleText(line).replace(RUNNER_PREFIX, ''))
}

export function limitLength(text: string): string {
  return shorten(text, MAX_TEXT_LENGTH)
}
