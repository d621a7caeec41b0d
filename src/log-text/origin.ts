/** What the start of a log tells of where it comes from, for a file that has no record. */

import { SECOND } from '../base/time.js'
import { findTextStart, readTime } from './timestamps.js'

/** Travis CI and GitLab put seconds since 1970 in their markers. */
const TIME_IN_MARKER = /(?:travis_time:end:\w+:start=|section_start:)(\d{10})/

/** Names the service whose logs begin as this text does. */
export function guessService(head: string): string | undefined {
  const timestamp = head.slice(0, findTextStart(head))
  // GitHub's time stamp ends after the time. GitLab's goes on with the stream.
  if (timestamp.endsWith('Z ')) return 'github'
  if (/travis_(?:fold|time):/.test(head)) return 'travis'
  if (timestamp.endsWith('] ')) return 'appveyor'
  return head.includes('Running with gitlab-runner') ? 'gitlab' : undefined
}

/** Finds the first date and time that the service has put into this text, in whole seconds. */
export function findFirstTime(head: string): number | undefined {
  for (const line of head.split('\n')) {
    const time = readLineTime(line)
    if (time > 0) return Math.floor(time / SECOND) * SECOND
  }
  return undefined
}

/** Returns NaN for a line that has no date, as on AppVeyor. */
function readLineTime(line: string): number {
  const time = readTime(line.slice(0, findTextStart(line)))
  if (time?.endsWith('Z')) return Date.parse(time)
  return Number(TIME_IN_MARKER.exec(line)?.[1]) * SECOND
}
