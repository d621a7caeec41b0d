import { anyOf } from './patterns.js'
import type { Line } from './text.js'

/**
 * - `begins`: a command or step begins.
 * - `group`, `endsGroup`: GitHub begins a step with a group that holds its script and settings.
 * - `passed`, `failed`: the verdict on the command that began last.
 * - `flagged`: a step reports an error, and may go on.
 * - `stopped`: the service ended the job, and this line says why.
 * - `succeeded`: the whole job passed, unless a failure follows.
 */
export type Frame = 'begins' | 'group' | 'endsGroup' | 'passed' | 'failed' | 'flagged' | 'stopped' | 'succeeded'

/* eslint-disable no-control-regex -- colour tells the service's own lines from a program's */
/** What the services write round a job's output. These see a line with its colour codes. The first match counts. */
const FRAMES: [Frame, RegExp][] = [
  // GitHub Actions
  ['group', /^##\[group\]Run /],
  ['endsGroup', /^##\[endgroup\]/],
  ['begins', /^(?:Post job cleanup\.|Cleaning up orphan processes)/],
  ['failed', /^##\[error\](?:Process completed with exit code|The process '.*' failed with exit code)/],
  [
    'stopped',
    /^##\[error\]The (?:operation was canceled|runner has received a shutdown|job running on|action .*timed out)/,
  ],
  ['flagged', /^##\[error\]/],
  // Travis CI. A command of several lines ends on a later line than it began.
  ['begins', /^(?:\x1b\[0K)?(?:travis_fold:\S+\r\x1b\[0K)*travis_time:start:\w+\r\x1b\[0K\$ /],
  ['passed', /" exited with 0\.(?:\x1b\[0m)?\s*$/],
  ['failed', /" (?:failed and )?exited with [1-9]\d*(?: during [\w ]*)?\.(?:\x1b\[0m)?\s*$/],
  [
    'stopped',
    /^(?:\x1b\[[\d;]*m)?(?:No output has been received in the last|The job exceeded the maximum|The log length has exceeded)/,
  ],
  ['stopped', /^(?:\x1b\[[\d;]*m)?Timeout \(\d+ minutes\) reached\. Terminating/],
  ['succeeded', /^Done\. Your build exited with 0\./],
  // GitLab. Its verdict comes only after the clean-up, so a failed job's last command is taken for the failed one.
  ['begins', /^(?:\x1b\[0K)?\x1b\[32;1m\$ /],
  ['failed', /section_end:\d+:(?:step|build)_script/],
  ['stopped', /ERROR: Job failed(?: \(system failure\)|: execution took longer|: failed to pull)/],
  ['succeeded', /^(?:\x1b\[[\d;]*[mK])*Job succeeded/],
  // AppVeyor
  ['failed', /^Command exited with code -?[1-9]/],
  ['stopped', /^Build execution time has reached the maximum/],
  ['succeeded', /^Build (?:success|completed)\s*$/],
  // CircleCI, which has a log for each step
  ['failed', /^(?:\x1b\[[\d;]*m)?Exited with code (?:exit status )?[1-9]/],
  ['stopped', /^(?:\x1b\[[\d;]*m)?(?:Too long with no output|Received "killed" signal|Build timed out after)/],
]
/* eslint-enable no-control-regex */

/** A verdict whose exit status is the cause: that of `timeout`, or of a signal that leaves no last words. */
export const KILLED = /\b(?:with|code|status) (?:124|137|139|143)\b/

const ANY_FRAME = anyOf(...FRAMES.map(([, pattern]) => pattern))

export function frameOf(unstamped: string): Frame | undefined {
  return ANY_FRAME.test(unstamped) ? FRAMES.find(([, pattern]) => pattern.test(unstamped))?.[0] : undefined
}

/** A script can open a group named "Run tests" too, and that one holds its output. */
export function isStepHeader(group: Line, inside: Line[]): boolean {
  const [first] = inside
  return (
    !first || group.text === `Run ${first.text}` || inside.some(({ text }) => /^(?:shell: |with:$|env:$)/.test(text))
  )
}
