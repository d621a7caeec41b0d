import { linesOf } from './lines.js'
import { Steps, type Finding } from './steps.js'
import type { Line } from './text.js'

export interface Diagnosis {
  /** Absent for an empty or binary log. */
  headline?: Line
  /** At most 20, in order. The headline's line is among them. */
  lines: Line[]
}

/** `score` says how sure the headline is, from 0 for a guess. */
export type Examination = Diagnosis & Pick<Finding, 'score' | 'step' | 'verdict'>

/** The lines of a failed job's log that explain the failure. */
export async function diagnose(body: AsyncIterable<Buffer>): Promise<Diagnosis> {
  const { headline, lines } = await examine(body)
  return { headline, lines }
}

/** The same for a log of which nothing is known, with what it says of its job. */
export async function examine(body: AsyncIterable<Buffer>): Promise<Examination> {
  const steps = new Steps()
  for await (const lines of linesOf(body)) for (const raw of lines) steps.read(raw)
  const found = steps.finish()
  if (!found) return { lines: [], score: 0 }
  return {
    ...found,
    headline: { line: found.headline.line, text: found.headline.text.trim() },
    lines: found.lines.map(({ line, text }) => ({ line, text })).sort((a, b) => a.line - b.line),
  }
}
