/** Each service has its own words for how a build ended. This module maps them to four that all services share. */

/** Ordered from the worst to the best. */
export const COMMON_STATUSES = ['failed', 'errored', 'incomplete', 'success'] as const
export type CommonStatus = (typeof COMMON_STATUSES)[number]

const SUCCESS_WORDS = ['success', 'passed', 'fixed', 'no_tests', 'published']
const FAILED_WORDS = ['failure', 'failed']
const ERRORED_WORDS = ['errored', 'timed_out', 'timedout', 'startup_failure', 'infrastructure_fail']
const CANCELLED_WORDS = ['cancelled', 'canceled']
const OTHER_INCOMPLETE_WORDS = [
  'skipped',
  'neutral',
  'stale',
  'action_required',
  'manual',
  'on_hold',
  'not_run',
  'blocked',
  'unauthorized',
  'running',
  'unknown',
]

/** The words by which a user can ask for a status. */
export const STATUS_WORDS = [
  ...new Set([
    ...COMMON_STATUSES,
    ...SUCCESS_WORDS,
    ...FAILED_WORDS,
    ...ERRORED_WORDS,
    ...CANCELLED_WORDS,
    ...OTHER_INCOMPLETE_WORDS,
  ]),
]

/** Words for the same thing. Whichever a user gives, the builds of all services must be found. */
const SYNONYMS = [['success', 'passed'], FAILED_WORDS, CANCELLED_WORDS, ['timed_out', 'timedout']]

/** Translates a service's own word. Any other, such as `cancelled`, counts as `incomplete`. */
export function toCommonStatus(status: string): CommonStatus {
  if (SUCCESS_WORDS.includes(status)) return 'success'
  if (FAILED_WORDS.includes(status)) return 'failed'
  if (ERRORED_WORDS.includes(status)) return 'errored'
  return 'incomplete'
}

export function isFailure(status: string): boolean {
  const common = toCommonStatus(status)
  return common === 'failed' || common === 'errored'
}

/** `wanted` is a common status, or a service's own word. */
export function matchesStatus(build: { status: string; common_status: string }, wanted: string): boolean {
  const words = SYNONYMS.find((group) => group.includes(wanted)) ?? [wanted]
  return words.includes(build.common_status) || words.includes(build.status)
}

/** Picks the status that stands for several jobs together, still in the service's own word. */
export function worstStatus(statuses: string[]): string {
  const rank = (status: string): number => COMMON_STATUSES.indexOf(toCommonStatus(status))
  const worstFirst = statuses.toSorted((a, b) => rank(a) - rank(b))
  return worstFirst[0] ?? 'unknown'
}
