/**
 * Chooses which of the later log's new lines to list.
 *
 * If the job did not fail, they are all listed. If it failed, only the reports of its failed steps are:
 *
 * 1. New lines that follow each other form a block. Blank and indented lines between them do not end it, because a new
 *    stack trace shares frames with old ones.
 * 2. A block is a report if one of its lines is a clue, by the rules that `why` uses.
 * 3. A failed step's last block is a report too, if the step ends with it or has no other.
 * 4. A log with no markers is one step. That counts as failed if a report is among its last lines.
 *
 * Invariant: lines are held only in a few `LineList`s, so memory does not grow with the log.
 */

import { shorten } from '../base/wording.js'
import { toClueText } from '../diagnose/clue-text.js'
import { findRule } from '../diagnose/clues.js'
import type { LogLine } from '../log-text/lines.js'
import { isStepHeader, type MarkerKind } from '../log-text/step-markers.js'
import { copyText } from './copy-text.js'
import { LineList } from './line-list.js'
import { ROUTINE, TRANSFER } from './noise.js'

export interface NewLines {
  lines: LogLine[]
  omittedLineCount: number
  hasFailed: boolean
}

interface Block {
  lines: LineList
  hasClue: boolean
  /** Whether the next new line would continue it. */
  isOpen: boolean
}

const MAX_TEXT_LENGTH = 1000
/** An error that is followed by more lines than this did not end its step. */
const LAST_LINES = 20
/** Enough of a group to tell whether it is a step's header. */
const MAX_HEADER_LINES = 200
/** A line such as "FAIL pkg [build failed]" is no clue to `why`, as it names no cause. But it is part of the failure. */
const FAILURE_MARK = /\b(?:FAIL|ERROR)\b/
const BLANK_OR_INDENTED = /^(?:\s|$)/

const createBlock = (): Block => ({ lines: new LineList(), hasClue: false, isOpen: false })

/** Call `readLine` for each line of the later log, and then `finish`. */
export class NewLineCollector {
  private readonly allLines = new LineList()
  /** The reports of the steps that failed, if any did. */
  private failure: LineList | undefined
  private stepReports = new LineList()
  private block = createBlock()
  /** An open group of GitHub's, which may turn out to be a step's header. */
  private group: { title: LogLine; content: LogLine[] } | undefined
  private hasMarkers = false
  private lineNumber = 0
  private lastReportLine = -Infinity
  private lastAnnotationLine = -Infinity

  readLine(line: LogLine, isNew: boolean, marker: MarkerKind | undefined): void {
    this.lineNumber = line.line
    if (marker === 'stepStart') this.endStepWithoutVerdict(line.line)

    const isVerdict = marker === 'stepFailed' || marker === 'jobStopped'
    const listedLine = isNew ? toListedLine(line) : undefined
    if (listedLine) this.allLines.add(listedLine)

    if (isVerdict) {
      this.endFailedStep(listedLine)
    } else if (listedLine && !ROUTINE.test(listedLine.text.trimStart())) {
      this.addToBlock(listedLine, marker === 'errorAnnotation')
    } else if (this.block.isOpen && !BLANK_OR_INDENTED.test(line.text)) {
      this.block.isOpen = false
    }

    if (marker) {
      this.handleMarker(marker, line)
    } else if (this.group && this.group.content.length < MAX_HEADER_LINES) {
      this.group.content.push(line)
    }
  }

  finish(): NewLines {
    const endsWithReport = this.lineNumber - this.lastReportLine <= LAST_LINES
    if (!this.hasMarkers && endsWithReport) this.endFailedStep()
    else this.endStepWithoutVerdict(this.lineNumber)
    return { ...(this.failure ?? this.allLines).finish(), hasFailed: this.failure !== undefined }
  }

  private handleMarker(marker: MarkerKind, line: LogLine): void {
    this.hasMarkers = true
    switch (marker) {
      case 'groupStart':
        this.group = { title: line, content: [] }
        break
      case 'groupEnd':
        if (this.group && isStepHeader(this.group.title, this.group.content)) {
          this.endStepWithoutVerdict(this.group.title.line)
        }
        this.group = undefined
        break
      case 'stepPassed':
        this.clearStep()
        break
      case 'jobSucceeded':
        this.failure = undefined
        break
    }
  }

  private addToBlock(line: LogLine, isErrorAnnotation: boolean): void {
    if (!this.block.isOpen) {
      if (this.block.hasClue) this.stepReports.addAll(this.block.lines)
      this.block = { ...createBlock(), isOpen: true }
    }
    this.block.lines.add(line)
    this.block.hasClue ||= isErrorAnnotation || isClue(line)
    if (this.block.hasClue) this.lastReportLine = line.line
    if (isErrorAnnotation) this.lastAnnotationLine = line.line
  }

  /** A GitHub action that fails gets no verdict: it only ends with a new error annotation. */
  private endStepWithoutVerdict(endLine: number): void {
    if (endLine - this.lastAnnotationLine <= LAST_LINES) this.endFailedStep()
    else this.clearStep()
  }

  private endFailedStep(verdictLine?: LogLine): void {
    const { block, stepReports } = this
    if (block.hasClue || block.isOpen || stepReports.isEmpty) stepReports.addAll(block.lines)
    if (verdictLine) stepReports.add(verdictLine)
    this.failure ??= new LineList()
    this.failure.addAll(stepReports)
    this.clearStep()
  }

  private clearStep(): void {
    this.stepReports = new LineList()
    this.block = createBlock()
    this.lastAnnotationLine = -Infinity
  }
}

/** Returns nothing for a line that is never listed. */
function toListedLine({ line, text }: LogLine): LogLine | undefined {
  if (text === '' || TRANSFER.test(text.trimStart())) return undefined
  return { line, text: copyText(shorten(text, MAX_TEXT_LENGTH)) }
}

function isClue({ line, text }: LogLine): boolean {
  return FAILURE_MARK.test(text) || findRule({ line, position: line, text: toClueText(text) }) !== undefined
}
