import * as z from 'zod'
import { parseJson } from '../base/json.js'
import { NOTHING_TO_STORE, type IndexRecord } from '../format/record.js'

const countsSchema = z.object({ passed: z.number(), failed: z.number(), other: z.number(), gaps: z.number() })

/** Attempts by status, and how many of them lack something. */
export type Counts = z.infer<typeof countsSchema>

/** Counts by day or by repository. They are kept beside the pages, so that no run reads the whole index to draw one. */
export type Totals = Map<string, Counts>

/** What a record lacks. A build that had nothing to log lacks nothing. */
export function gapOf({ outcome, reason }: IndexRecord): string | undefined {
  return outcome === 'skipped' && reason === NOTHING_TO_STORE ? undefined : reason
}

export function countsOf(records: IndexRecord[]): Counts {
  const having = (...statuses: string[]): number =>
    records.filter((record) => statuses.includes(record.common_status)).length
  const [passed, failed] = [having('success'), having('failed', 'errored')]
  return {
    passed,
    failed,
    other: records.length - passed - failed,
    gaps: records.filter(gapOf).length,
  }
}

export function sum(all: Iterable<Counts>): Counts {
  const total = { passed: 0, failed: 0, other: 0, gaps: 0 }
  for (const counts of all) for (const key of ['passed', 'failed', 'other', 'gaps'] as const) total[key] += counts[key]
  return total
}

export const buildsIn = ({ passed, failed, other }: Counts): number => passed + failed + other

export function parseTotals(bytes: Buffer | undefined): Totals | undefined {
  const { data } = z.record(z.string(), countsSchema).safeParse(parseJson(bytes?.toString() ?? ''))
  return data && new Map(Object.entries(data))
}

/** JSON with a line for each key, so that a run's commit changes few lines. */
export function formatByKey(totals: Map<string, unknown>): string {
  return `{\n${[...totals.keys()]
    .sort()
    .map((key) => `${JSON.stringify(key)}: ${JSON.stringify(totals.get(key))}`)
    .join(',\n')}\n}\n`
}
