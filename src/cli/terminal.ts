import { once } from 'node:events'
import type { Log } from '../model/run.js'
import { parseChoice } from '../config/values.js'
import { SECOND } from '../base/time.js'
import { printable } from '../base/wording.js'

const LEVELS = { NOTSET: 0, DEBUG: 10, INFO: 20, WARNING: 30, ERROR: 40, CRITICAL: 50 }
const CLEAR_LINE = '\r\x1b[K'

export interface Terminal extends Log {
  warning: (message: string) => void
  error(message: string): void
  /** Takes the bar away, so that a result can stand in its place. */
  clear(): void
}

export function parseLevel(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : LEVELS[parseChoice(text, Object.keys(LEVELS) as (keyof typeof LEVELS)[])]
}

/** Messages go to standard error: with a progress bar on a terminal, and as plain lines elsewhere. */
export function terminal(
  level: number = LEVELS.INFO,
  clean: (message: string) => string = printable,
  { verb, things } = { verb: 'Fetched', things: 'builds' },
): Terminal {
  const { stderr } = process
  const hasBar = stderr.isTTY && process.env.TERM !== 'dumb'
  let shown = hasBar ? 0 : Date.now()
  const write = (least: number, prefix: string) => (message: string) => {
    if (level <= least) stderr.write(`${hasBar ? CLEAR_LINE : ''}${prefix}${clean(message)}\n`)
  }
  return {
    debug: write(LEVELS.DEBUG, 'debug: '),
    info: write(LEVELS.INFO, ''),
    warning: write(LEVELS.WARNING, 'warning: '),
    // Whatever ends the command is shown at every level.
    error: write(Infinity, 'error: '),
    clear() {
      if (hasBar) stderr.write(CLEAR_LINE)
    },
    progress(done, total) {
      if (level > LEVELS.INFO || Date.now() - shown < (hasBar ? SECOND / 10 : 10 * SECOND)) return
      shown = Date.now()
      const counts = `${done} of ${total} ${things}`
      const width = Math.max(0, Math.min(40, (stderr.columns || 80) - counts.length - 4))
      stderr.write(
        hasBar ? `${CLEAR_LINE}[${'#'.repeat((width * done) / total).padEnd(width)}] ${counts}` : `${verb} ${counts}\n`,
      )
    },
  }
}

export const COLOUR_CHOICES = ['auto', 'always', 'never'] as const
export type ColourChoice = (typeof COLOUR_CHOICES)[number]

/** Whether results are in colour. */
export function usesColour(choice: ColourChoice = 'auto'): boolean {
  if (choice !== 'auto') return choice === 'always'
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

/** Prints a result, and waits if the reader is behind. */
export async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain')
}

export const printJson = (value: unknown): Promise<void> => print(jsonText(value))

/** JSON leaves some control characters as they are. */
export function jsonText(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape)
}
