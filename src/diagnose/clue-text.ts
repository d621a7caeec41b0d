import { toVisibleText } from '../log-text/visible-text.js'

/** Longer text is cut. This also limits the time that a rule can take on one line. */
const MAX_TEXT_LENGTH = 300

/** Docker puts its step and the time before what a command prints: `#7 12.34 `. */
const DOCKER_PREFIX = /^#\d+ \d+\.\d+(?: |$)/

/** Turns a line that has no time stamp into the text that the rules see, and that a diagnosis quotes. */
export function toClueText(line: string): string {
  const text = toVisibleText(line).replace(DOCKER_PREFIX, '')
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH - 1).toWellFormed()}…` : text
}
