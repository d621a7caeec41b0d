/**
 * Compares two logs of one job, and finds the versions that changed and the lines that are new.
 *
 * 1. The earlier log is read for its versions (`read-versions.ts`) and for the set of its lines (`known-lines.ts`).
 * 2. The later log is read for its versions and for the lines that are not in that set. If its job failed,
 *    `new-lines.ts` keeps only those that bear on the failure.
 * 3. `version-changes.ts` compares the versions, and puts the likeliest causes of the failure first.
 *
 * Invariant: each log is read once, as a stream, and memory is bounded whatever the logs hold.
 */

import { readLineBatches, type LogLine } from '../log-text/lines.js'
import { detectMarker } from '../log-text/step-markers.js'
import { stripTimestamp } from '../log-text/timestamps.js'
import { toVisibleText } from '../log-text/visible-text.js'
import { KnownLines } from './known-lines.js'
import { NewLineCollector } from './new-lines.js'
import { VersionReader, type LogVersions } from './read-versions.js'
import { findVersionChanges, type VersionChange } from './version-changes.js'

export type { VersionChange }

/** May be called more than once. */
export type OpenLog = () => AsyncIterable<Buffer>

export interface Comparison {
  versions: VersionChange[]
  /** In the later log's order. */
  lines: LogLine[]
  /** How many lines were left out of the middle of `lines`, because there were too many. */
  omittedLineCount: number
}

/** pip and tox list a whole environment on one line. */
const MAX_LINE_LENGTH = 20_000
/** GitHub's `##[error]` and the like, and the step and time that Docker puts before a command's output: `#7 12.34 `. */
const LINE_PREFIX = /^(?:##\[\w+\]|#\d+ \d+\.\d+(?: |$))/

export async function compareLogs(before: OpenLog, after: OpenLog): Promise<Comparison> {
  const knownLines = new KnownLines()
  const earlierVersions = new VersionReader()
  await forEachLine(before, (line) => {
    earlierVersions.readLine(line)
    knownLines.add(line.text)
  })

  const collector = new NewLineCollector()
  const laterVersions = new VersionReader()
  await forEachLine(after, (line, rawText) => {
    // A line that names a version is not listed, as the table of versions already says what changed in it.
    const namesVersion = laterVersions.readLine(line)
    const isNew = !namesVersion && !knownLines.has(line.text)
    collector.readLine(line, isNew, detectMarker(rawText))
  })

  const { lines, omittedLineCount, hasFailed } = collector.finish()
  const failureText = hasFailed ? lines.map(({ text }) => text).join('\n') : ''
  const versions = findVersionChanges(earlierVersions.versions, laterVersions.versions, failureText)
  return { versions, lines, omittedLineCount }
}

/** Only the versions, for `why`. Changes whose name occurs in `failureText` come first, then the likeliest causes. */
export async function compareVersions(before: OpenLog, after: OpenLog, failureText: string): Promise<VersionChange[]> {
  return findVersionChanges(await readVersions(before), await readVersions(after), failureText)
}

async function readVersions(openLog: OpenLog): Promise<LogVersions> {
  const reader = new VersionReader()
  await forEachLine(openLog, (line) => reader.readLine(line))
  return reader.versions
}

/** `rawText` has no time stamp, but still has its terminal codes. */
async function forEachLine(openLog: OpenLog, visit: (line: LogLine, rawText: string) => void): Promise<void> {
  let lineNumber = 0
  for await (const batch of readLineBatches(openLog(), MAX_LINE_LENGTH)) {
    for (const rawLine of batch) {
      lineNumber++
      const rawText = stripTimestamp(rawLine)
      const text = toVisibleText(rawText).replace(LINE_PREFIX, '')
      visit({ line: lineNumber, text }, rawText)
    }
  }
}
