import { stripVTControlCharacters } from 'node:util'
import { linesOf } from './lines.js'

export interface Line {
  /** Counted by `\n`, from 1. */
  line: number
  text: string
}

export interface Diagnosis {
  /** Absent for an empty or binary log. */
  headline?: Line
  lines: Line[]
}

const MOST_LINES = 20
const LONGEST_TEXT = 300
const STAMP = /^(?:\d{4}-\d\d-\d\dT[\d:.]+Z|\[\d\d:\d\d:\d\d\]) ?/
const STEP_FAILED = /^(?:##\[error\]Process completed|The command ".*exited with [1-9]|Command exited with code)/
const TROUBLE = /error|fail/i

/** The lines of a failed job's log that explain the failure. */
export async function diagnose(body: AsyncIterable<Buffer>): Promise<Diagnosis> {
  const lines: Line[] = []
  let [line, ended] = [0, false]
  for await (const batch of linesOf(body)) {
    for (const raw of batch) {
      line++
      const text = stripVTControlCharacters(raw).replace(STAMP, '').trimEnd().slice(0, LONGEST_TEXT).toWellFormed()
      ended ||= STEP_FAILED.test(text)
      if (!ended && text && lines.push({ line, text }) > MOST_LINES) lines.shift()
    }
  }
  return { headline: lines.findLast(({ text }) => TROUBLE.test(text)) ?? lines.at(-1), lines }
}
