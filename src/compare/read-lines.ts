import { readLineBatches, type LogLine } from '../log-text/lines.js'
import { stripTimestamp } from '../log-text/timestamps.js'
import { toVisibleText } from '../log-text/visible-text.js'

/** pip and tox list a whole environment on one line. */
const MAX_LINE_LENGTH = 20_000
/** As many as a version rule may look at. */
const LINES_ABOVE = 3
/** GitHub's `##[error]` and the like, and the step and time that Docker puts before a command's output: `#7 12.34 `. */
const PREFIX = /^(?:##\[\w+\]|#\d+ \d+\.\d+(?: |$))/

/** Works out its visible text only when asked, as most lines never need it. */
export class LazyLine implements LogLine {
  readonly line: number
  /** It has no time stamp, but still has its terminal codes. */
  readonly rawText: string
  private visibleText: string | undefined

  constructor(line: number, rawText: string) {
    this.line = line
    this.rawText = rawText
  }

  get text(): string {
    this.visibleText ??= toVisibleText(this.rawText).replace(PREFIX, '')
    return this.visibleText
  }
}

export async function forEachLine(
  body: AsyncIterable<Buffer>,
  visit: (line: LazyLine, linesAbove: readonly LogLine[]) => void,
): Promise<void> {
  let lineNumber = 0
  const linesAbove: LazyLine[] = []
  for await (const batch of readLineBatches(body, MAX_LINE_LENGTH)) {
    for (const rawLine of batch) {
      lineNumber++
      const line = new LazyLine(lineNumber, stripTimestamp(rawLine))
      visit(line, linesAbove)
      linesAbove.push(line)
      if (linesAbove.length > LINES_ABOVE) linesAbove.shift()
    }
  }
}
