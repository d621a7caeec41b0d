import { bestClue, type Output } from './clues.js'
import { explain, lastWords, MOST_LINES, type Explanation } from './explain.js'
import { frameOf, isStepHeader, KILLED, type Frame } from './framing.js'
import { LONGEST_PASSAGE } from './passage.js'
import { WEIGHTS } from './rules.js'
import { FILLER } from './shapes.js'
import { visibleText, withoutStamp } from './text.js'

/** After each so many lines, all that cannot matter any more is dropped. */
const LINES_AT_ONCE = 10_000
/** A later failure is often a consequence of the first, so it must be this much clearer to be preferred. */
const HEAD_START = 3
/** The score of the service's own reason for ending a job. */
const STOPPED = 10
/** The room for another step that failed. */
const OTHER_LINES = 5

export interface Finding extends Explanation {
  /** What the service's framing says of the job, if anything. */
  verdict?: 'failed' | 'stopped' | 'succeeded'
  /** The command or step that failed. */
  step?: string
}

/** Follows the service's framing through a log, and has the output of each failed step explained. */
export class Steps {
  private line = 0
  /** Of the current step. */
  private output: Output[] = []
  /** Of earlier steps that got no verdict. */
  private earlier: Output[] = []
  private command?: Output
  /** One that may turn out to be a step's header. */
  private group?: Output
  private succeeded = false
  private failure?: Finding
  private other?: Explanation

  read(raw: string): void {
    if (++this.line % LINES_AT_ONCE === 0) [this.earlier, this.output] = [thinned(this.earlier), thinned(this.output)]
    const unstamped = withoutStamp(raw)
    const [frame, text] = [frameOf(unstamped), visibleText(unstamped)]
    if (frame) this.follow(frame, { line: this.line, text: text.replace(/^##\[(?:error|group)\]/, '') })
    else if (text && !FILLER.test(text)) this.output.push({ line: this.line, text })
  }

  finish(): Finding | undefined {
    this.leaveStep()
    const found = this.failure ?? explain(this.earlier)
    if (!found) return undefined
    const others = this.other && this.other.score > 0 ? this.other.lines.slice(0, OTHER_LINES) : []
    const lines = [...found.lines, ...others].slice(0, MOST_LINES)
    return { ...found, lines, verdict: this.succeeded ? 'succeeded' : this.failure?.verdict }
  }

  private follow(frame: Frame, here: Output): void {
    if (frame === 'group') this.group = here
    else if (frame === 'endsGroup') this.endGroup()
    else if (frame === 'flagged') this.output.push(...(here.text ? [{ ...here, flagged: true }] : []))
    else if (frame === 'succeeded') this.succeeded = true
    else if (frame === 'begins') this.begin(here)
    else {
      if (frame === 'failed') this.failed(here)
      if (frame === 'stopped') this.fail(this.cutShort(here), frame)
      this.output = []
      this.command = this.group = undefined
    }
  }

  private begin(command: Output): void {
    this.leaveStep()
    this.output = []
    this.command = command
  }

  private endGroup(): void {
    const { group, output } = this
    this.group = undefined
    if (!group) return
    const from = output.findLastIndex(({ line }) => line < group.line) + 1
    if (!isStepHeader(group, output.slice(from))) return
    output.length = from
    this.begin(group)
  }

  private failed(verdict: Output): void {
    const found = explain(this.output)
    const isKilled = KILLED.test(verdict.text) && (found?.score ?? 0) < WEIGHTS.error
    this.fail(isKilled ? this.cutShort(verdict) : (found ?? this.silent(verdict)))
  }

  private cutShort(verdict: Output): Explanation {
    return { headline: verdict, lines: [verdict, ...(lastWords(this.output)?.lines ?? [])], score: STOPPED }
  }

  /** An action fails by reporting an error as it ends. So can a step that passes, so it gets no head start. */
  private leaveStep(): void {
    const found = this.output.slice(-MOST_LINES).some(({ flagged }) => flagged) && explain(this.output)
    if (found) this.fail({ ...found, score: found.score - HEAD_START })
    else this.earlier.push(...this.output)
  }

  private fail(explanation: Explanation | undefined, verdict: Finding['verdict'] = 'failed'): void {
    if (!explanation) return
    this.succeeded = false
    const found = { ...explanation, verdict, step: this.command?.text.replace(/^\$ /, '') }
    if (!this.failure || found.score > this.failure.score + HEAD_START)
      [this.failure, this.other] = [found, this.failure]
    else if (!this.other || found.score > this.other.score) this.other = found
  }

  /** Of a command that printed nothing, all there is to show is the command and the verdict. */
  private silent(verdict: Output): Explanation | undefined {
    const lines = [this.command ?? [], verdict].flat().filter(({ text }) => text)
    const headline = lines.at(-1)
    return headline && { headline, lines, score: 0 }
  }
}

/** The best clue with its surroundings, and the end. */
function thinned(output: Output[]): Output[] {
  const clue = bestClue(output)?.at ?? -Infinity
  return output.filter((_, at) => Math.abs(at - clue) < LONGEST_PASSAGE || output.length - at <= LONGEST_PASSAGE)
}
