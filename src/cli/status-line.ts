/** The last line of a terminal's standard error, which shows a progress bar or what the command is waiting for. */

import { SECOND } from '../base/time.js'

const CLEAR_LINE = '\r\x1b[K'
const DEFAULT_COLUMNS = 80
const SPINNER_FRAMES = '|/-\\'
/** A shorter wait than this shows nothing. */
const SPINNER_INTERVAL = SECOND / 4

let isDrawn = false
let spinner: NodeJS.Timeout | undefined

export const hasStatusLine = (): boolean => process.stderr.isTTY && process.env.TERM !== 'dumb'

/** The last column is left free, as a line that wraps cannot be drawn over. */
export const getStatusWidth = (): number => (process.stderr.columns || DEFAULT_COLUMNS) - 1

/** Replaces the line, and ends a spinner. `text` must be printable. */
export function drawStatus(text: string): void {
  clearInterval(spinner)
  draw(text)
}

/** Shows `text` with a spinner, until progress or a result takes its place. */
export function startSpinner(text: string): void {
  clearInterval(spinner)
  let frame = 0
  spinner = setInterval(() => {
    draw(`${SPINNER_FRAMES.charAt(frame++ % SPINNER_FRAMES.length)} ${text}`)
  }, SPINNER_INTERVAL).unref()
}

/** Makes room for a message. A spinner comes back below it. */
export function eraseStatus(): void {
  if (isDrawn) process.stderr.write(CLEAR_LINE)
  isDrawn = false
}

/** Makes room for a result, or for the shell's prompt. */
export function endStatus(): void {
  clearInterval(spinner)
  eraseStatus()
}

function draw(text: string): void {
  process.stderr.write(CLEAR_LINE + text.slice(0, getStatusWidth()))
  isDrawn = true
}
