/**
 * Finds the lines of a log that explain why its job failed. The result is a passage of at most 20 lines, and among them
 * the headline: the one line that a developer would quote.
 *
 * 1. `log-text/` decodes the bytes into lines, and strips time stamps and colour codes.
 * 2. `steps.ts` splits the lines into steps and picks the one that failed, by the service's markers.
 * 3. `clues.ts` picks the line of that step that most likely names the cause, by the table in `rules.ts`.
 * 4. `passage.ts` adds the lines that belong to that clue, such as its stack trace.
 * 5. `headline.ts` picks the headline among them, and `headline-text.ts` words it.
 * 6. `explain.ts` drives 3 to 5, and fills the remaining room with other errors or the step's last lines.
 *
 * Invariant: a log is read once, as a stream, and memory does not grow with its size.
 */

import { readLineBatches, type LogLine } from '../log-text/lines.js'
import type { OutputLine } from './clues.js'
import { StepTracker, type JobExplanation } from './steps.js'

export interface DiagnosisLine extends LogLine {
  /** Text was skipped between the line before and this one. Blank lines do not count. */
  after_gap?: true
}

export interface Diagnosis {
  /** Absent for an empty or binary log. Its text starts with its line's, and may go on to say more. */
  headline?: LogLine
  /** At most 20, in order. The headline's line is among them. */
  lines: DiagnosisLine[]
}

export type DetailedDiagnosis = Diagnosis & Pick<JobExplanation, 'score' | 'step' | 'verdict'>

/** Finds the headline and the passage in the log of a job that is known to have failed. */
export async function diagnose(body: AsyncIterable<Buffer>): Promise<Diagnosis> {
  const { headline, lines } = await diagnoseInDetail(body)
  return { headline, lines }
}

/** Like `diagnose`, but also returns the log's own verdict, the step that failed, and how clear the cause is. */
export async function diagnoseInDetail(body: AsyncIterable<Buffer>): Promise<DetailedDiagnosis> {
  const tracker = new StepTracker()
  for await (const batch of readLineBatches(body)) {
    for (const rawLine of batch) tracker.readLine(rawLine)
  }
  const explanation = tracker.finish()
  if (!explanation) return { lines: [], score: 0 }

  const { headline, headlineText = headline.text, lines, ...details } = explanation
  return { ...details, headline: { line: headline.line, text: headlineText.trim() }, lines: toDiagnosisLines(lines) }
}

/** Sorts the lines and marks the gaps. It drops their internal fields, since callers print and store them as JSON. */
function toDiagnosisLines(lines: OutputLine[]): DiagnosisLine[] {
  const sorted = lines.toSorted((a, b) => a.line - b.line)
  return sorted.map(({ line, position, text }, index) => {
    const previous = sorted[index - 1]
    return previous && position > previous.position + 1 ? { line, text, after_gap: true } : { line, text }
  })
}
