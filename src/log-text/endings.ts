/** How a log says that its job has ended. */

import { stripTerminalCodes } from './terminal-codes.js'

/** How a job ended, in the words that all services share. */
type Ending = 'success' | 'failed' | 'errored' | 'incomplete'

/** No closing words are longer than this many bytes. */
export const LONGEST_CLOSING_WORDS = 64

/** Each service's own closing words. They may be anywhere in a log, and the first of the list that is found counts. */
export const CLOSING_WORDS: Record<string, [words: string, status: Ending][]> = {
  github: [
    ['Z ##[error]Process completed with exit code', 'failed'],
    ['Z ##[error]The operation was canceled', 'incomplete'],
    ['Z ##[error]', 'failed'],
    ['Z Cleaning up orphan processes', 'success'],
  ],
  travis: [
    ['Done. Your build exited with 0', 'success'],
    ['Done. Your build exited with ', 'failed'],
    ['Your build has been stopped', 'errored'],
  ],
  appveyor: [
    ['] Build success', 'success'],
    ['] Command exited with code ', 'failed'],
    ['] Build failed', 'failed'],
    ['] Build completed', 'success'],
  ],
  circleci: [
    ['Exited with code ', 'failed'],
    ['Too long with no output', 'errored'],
  ],
  gitlab: [
    ['ERROR: Job failed', 'failed'],
    ['Job succeeded', 'success'],
  ],
}

/** A tool's summary counts only among this many of a step's last lines. Further up, the step went on in spite of it. */
const LAST_LINES = 8

/** The last words of common tools when they fail. */
const FAILED_TOOL_SUMMARIES = [
  /^CircleCI received exit code [1-9]/,
  /^=+ .*\b\d+ (?:failed|errors?)\b.* in [\d.]+ ?s/, // pytest
  /^FAILED \((?:failures|errors)=/, // unittest
  /^evaluation failed :\(|^ERROR: +\S+: commands failed/, // tox
  /^Tests: +\d+ failed/, // Jest
  /^npm (?:ERR!|error) /,
  /^error Command failed with exit code/, // Yarn
  /^rspec \.\/\S+ # |^\d+ examples?, [1-9]\d* failures?/,
  /^FAIL(?:\t|$)/, // go test
  /^error: (?:test failed|could not compile)/, // Cargo
  /^make(?:\[\d+\])?: \*\*\* .*Error \d+$/,
  /^BUILD FAILED\b/, // Gradle and Ant
  /^\[ERROR\] (?:Failed to execute goal|\[Help 1\])/, // Maven
]

/**
 * CircleCI has a log for each step, and its own verdict is often not in it. But a step ends with the command that
 * fails, so that command's last words are the log's. Nothing in such a log shows that a step has passed.
 */
export function findFailureAtEnd(tail: string): Ending | undefined {
  const lines = tail.split(/[\r\n]+/).map(stripTerminalCodes)
  const lastLines = lines
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(-LAST_LINES)
  const hasFailed = lastLines.some((line) => FAILED_TOOL_SUMMARIES.some((summary) => summary.test(line)))
  return hasFailed ? 'failed' : undefined
}
