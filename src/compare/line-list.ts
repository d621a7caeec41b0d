import type { LogLine } from '../log-text/lines.js'

const MAX_LINES = 1000

/**
 * A list of lines that drops its middle when it gets too long. The start has the first error, which often causes the
 * others, and the end has the summary.
 */
export class LineList {
  private readonly lines: LogLine[] = []
  private omittedLineCount = 0

  get isEmpty(): boolean {
    return this.lines.length === 0
  }

  add(line: LogLine): void {
    this.lines.push(line)
    // Dropping many lines at once keeps the time for each line constant.
    if (this.lines.length === 2 * MAX_LINES) this.dropMiddle()
  }

  addAll(other: LineList): void {
    for (const line of other.lines) this.add(line)
    this.omittedLineCount += other.omittedLineCount
  }

  finish(): { lines: LogLine[]; omittedLineCount: number } {
    this.dropMiddle()
    return { lines: this.lines, omittedLineCount: this.omittedLineCount }
  }

  private dropMiddle(): void {
    const dropped = this.lines.splice(MAX_LINES / 2, this.lines.length - MAX_LINES)
    this.omittedLineCount += dropped.length
  }
}
