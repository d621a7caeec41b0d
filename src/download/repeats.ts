/** What fetching and `copy` share of the second pass, which blanks the values that the first pass has found. */

import type { OnFinding } from '../redact/blanker.js'
import type { Redactor, SecondPass } from '../redact/redactor.js'
import { discard, fitToSize, readSpooled, spool, type SpooledFile } from './spool.js'

/** The text that people and jobs wrote, as both a fetched attempt and a record have it. */
interface FreeText {
  title?: string
  branch?: string
  jobs?: { name: string; steps?: { name: string }[]; annotations?: string[] }[]
}

/** No rule takes what follows this for the value of a name before it. */
const TEXT_SEPARATOR = '\n.\n.\n'

/** A step's name can reveal a secret too. One scan of all the text is much quicker than one of each part. */
export function rememberFromText(redactor: Redactor, { title, branch, jobs = [] }: FreeText): void {
  const ofJobs = jobs.flatMap(({ name, steps = [], annotations = [] }) => [
    name,
    ...steps.map((step) => step.name),
    ...annotations,
  ])
  redactor.text([title, branch, ...ofJobs].join(TEXT_SEPARATOR))
}

export interface RepeatSettings {
  secondPass: SecondPass
  scratch: string
  maxFileBytes: number | undefined
}

/** Gives the file as it is if it has no such value, as most have not. Otherwise it is replaced with a new one. */
export async function blankRepeats(
  { secondPass, scratch, maxFileBytes }: RepeatSettings,
  file: SpooledFile,
  kind: 'log' | 'artifact',
  onFinding: OnFinding,
): Promise<SpooledFile> {
  const { pieces, gzipped } = file
  if (!(await secondPass.findsAny(readSpooled(file), kind))) return { pieces, gzipped }
  const blanked = await spool(scratch, secondPass.stream(readSpooled(file), kind, onFinding))
  discard(pieces)
  return fitToSize(scratch, blanked, maxFileBytes)
}
