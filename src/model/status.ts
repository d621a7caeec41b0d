/** From the worst to the best. */
export const COMMON_STATUSES = ['failed', 'errored', 'incomplete', 'success'] as const
export type CommonStatus = (typeof COMMON_STATUSES)[number]

const WORDS: [CommonStatus, string[]][] = [
  ['success', ['success', 'passed', 'fixed', 'no_tests', 'published']],
  ['failed', ['failure', 'failed']],
  ['errored', ['errored', 'timed_out', 'timedout', 'startup_failure', 'infrastructure_fail']],
]

export function commonStatus(status: string): CommonStatus {
  return WORDS.find(([, words]) => words.includes(status))?.[0] ?? 'incomplete'
}

export const isFailure = (status: string): boolean => ['failed', 'errored'].includes(commonStatus(status))

/** The status of several jobs together. */
export function worstStatus(statuses: string[]): string {
  const rank = (status: string): number => COMMON_STATUSES.indexOf(commonStatus(status))
  return statuses.toSorted((a, b) => rank(a) - rank(b))[0] ?? 'unknown'
}
