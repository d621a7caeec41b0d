import { bestClue, isCertain, ruleOf, weightOf, wordsOf, type Clue, type Output } from './clues.js'
import { LONGEST_PASSAGE, passageAt, type Passage } from './passage.js'
import { WEIGHTS } from './rules.js'
import { BOILERPLATE, COMMAND, DECORATION, GOOD_NEWS, WRAPPER } from './shapes.js'

export interface Explanation extends Passage {
  score: number
}

export const MOST_LINES = 20
/** A clue with a lower score says less than the last words do. */
const LEAST_SCORE = 1.5
const LAST_WORDS = 8
/** The room for a second clue, in case the first was not the cause, and the least score that earns it. */
const SECOND = { lines: 4, score: 3 }
/** How many of a tool's further complaints are looked at, since they may all say the same. */
const MOST_COMPLAINTS = 40

const speaks = (line: Output): boolean => !BOILERPLATE.test(wordsOf(line)) && !GOOD_NEWS.test(wordsOf(line))

/** The lines that explain why a command with this output failed. */
export function explain(output: Output[]): Explanation | undefined {
  const clue = bestClue(output)
  const whole = clue && clue.score >= LEAST_SCORE && passageAt(output, clue.at, MOST_LINES)
  if (!whole) return lastWords(output)
  const closing = closingLines(output, clue, whole)
  const { headline, lines } = passageAt(output, clue.at, MOST_LINES - closing.length) ?? whole
  const more = [
    ...(weightOf(clue.rule) < WEIGHTS.tool ? lineAbove(output, clue) : []),
    ...(isCertain(clue.rule) ? otherComplaints(output, clue, whole) : []),
  ]
  return { headline, lines: [...new Set([...lines, ...closing, ...more])].slice(0, MOST_LINES), score: clue.score }
}

/** What else went wrong after a passage. Where the clue is not certain, otherwise how the command ended. */
function closingLines(output: Output[], { rule }: Clue, passage: Passage): Output[] {
  const last = weightOf(rule) >= WEIGHTS.tool ? [] : (lastWords(output)?.lines ?? [])
  if (rule.kind === 'hint') return last
  const isLater = ({ line }: Output): boolean => line > (passage.lines.at(-1)?.line ?? 0)
  const rest = output.filter((each) => isLater(each) && ruleOf(each) !== rule)
  const second = bestClue(rest)
  const other = second && second.score >= SECOND.score ? passageAt(rest, second.at, SECOND.lines) : undefined
  return other?.lines ?? last.filter(isLater).slice(-SECOND.lines)
}

function otherComplaints(output: Output[], { at: first, rule }: Clue, passage: Passage): Output[] {
  const said = new Set([output[first]?.text])
  const places = output.flatMap((line, at) =>
    at > first && ruleOf(line) === rule && !passage.lines.includes(line) ? at : [],
  )
  return places.slice(0, MOST_COMPLAINTS).flatMap((at) => {
    const text = output[at]?.text
    const isNew = !said.has(text)
    said.add(text)
    return isNew ? (passageAt(output, at, MOST_LINES)?.lines ?? []) : []
  })
}

/** What a program was doing when it failed. */
function lineAbove(output: Output[], { at }: Clue): Output[] {
  const [above, clue] = [output[at - 1], output[at]]
  return above && above.line + 1 === clue?.line && speaks(above) && !DECORATION.test(above.text) ? [above] : []
}

/** With no clue, the best guess is what the program that failed printed last. */
export function lastWords(output: Output[]): Explanation | undefined {
  const wrapper = output.findLastIndex((line) => WRAPPER.test(wordsOf(line)))
  const end = wrapper > 0 ? wrapper : output.length
  const near = output.slice(Math.max(0, end - LONGEST_PASSAGE), end)
  const said = near.slice(0, near.findLastIndex(speaks) + 1)
  const own = said.slice(said.findLastIndex((line) => COMMAND.test(wordsOf(line))) + 1)
  const lines = own.filter(speaks).slice(-LAST_WORDS)
  const headline = lines.findLast(({ text }) => !DECORATION.test(text))
  return headline && { headline, lines, score: 0 }
}
