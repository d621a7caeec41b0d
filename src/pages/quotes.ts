import { posix } from 'node:path'
import { codeCell, escapeMarkdown, pathLink } from '../base/markdown.js'
import type { Cause } from '../diagnose/causes.js'
import type { JobRecord } from '../format/record.js'

/** A headline, and where it stands. */
export interface Quote {
  text: string
  path?: string
  line?: number
}

export const LONGEST_QUOTE = 160

/** A log in parts exists only under its parts' names, and has no lines to link to. */
export function quoteOf({ record, job: { path, headline }, text }: Cause): Quote {
  const part = path === undefined ? undefined : record.files.find(({ part_of }) => part_of === path)
  return part ? { text, path: part.path } : { text, path, line: headline?.line }
}

export function quoteCell({ text, path, line }: Quote, folder: string): string {
  if (path === undefined) return text ? codeCell(text, LONGEST_QUOTE) : 'no log'
  return pathLink(text ? codeCell(text, LONGEST_QUOTE) : 'the log', posix.relative(`/${folder}`, `/${path}`), line)
}

/** `others` is how many more jobs failed the same way. */
export function jobCell({ name, failed_step: step }: JobRecord, others = 0): string {
  return escapeMarkdown(`${name}${step ? ` › ${step}` : ''}${others > 0 ? `, and ${others} more` : ''}`)
}
