import { bestClue, isCertain, ruleOf, wordsOf, type Output } from './clues.js'
import { LONGEST_PASSAGE, passageAt, type Passage } from './passage.js'
import { BOILERPLATE, COMMAND, DECORATION, GOOD_NEWS, WRAPPER } from './shapes.js'

/** Its lines are in the order of their worth. */
export interface Explanation extends Passage {
  score: number
}

export const MOST_LINES = 20
/** A clue with a lower score says less than the last words do. */
const LEAST_SCORE = 1.5
const LEAST_SECOND_SCORE = 3
const LAST_WORDS = 8
/** The room for a second opinion. */
const CLOSING_LINES = 4

/** The lines that explain why a command with this output failed. */
export function explain(output: Output[]): Explanation | undefined {
  const clue = bestClue(output)
  const last = lastWords(output)
  const passage = clue && clue.score >= LEAST_SCORE && passageAt(output, clue.at, MOST_LINES)
  if (!passage) return last
  const lines = new Set(passage.lines)
  if (isCertain(clue.rule)) {
    // The same tool's other complaints.
    for (let at = clue.at + 1; at < output.length && lines.size < MOST_LINES; at++) {
      const other = output[at]
      if (other && ruleOf(other) === clue.rule && !lines.has(other))
        for (const line of passageAt(output, at, MOST_LINES)?.lines ?? []) lines.add(line)
    }
  }
  const closing =
    clue.rule.kind === 'hint' ? last?.lines : closingLines(output, passage, isCertain(clue.rule) ? [] : last?.lines)
  const added = (closing ?? []).filter((line) => !lines.has(line))
  const kept = [...lines].slice(0, Math.max(MOST_LINES - added.length, passage.lines.indexOf(passage.headline) + 2))
  return { headline: passage.headline, lines: [...kept, ...added].slice(0, MOST_LINES), score: clue.score }
}

/** What else went wrong after a passage, in case that was not the cause, or else how the command ended. */
function closingLines(output: Output[], passage: Passage, last: Output[] = []): Output[] {
  const shown = passage.lines.at(-1)?.line ?? 0
  const rule = bestClue(passage.lines)?.rule
  const rest = output.filter((each) => each.line > shown && ruleOf(each) !== rule)
  const clue = bestClue(rest)
  const other = clue && clue.score >= LEAST_SECOND_SCORE ? passageAt(rest, clue.at, CLOSING_LINES) : undefined
  return other?.lines ?? last.filter(({ line }) => line > shown).slice(-CLOSING_LINES)
}

/** With no clue, the best guess is what the program that failed printed last. */
export function lastWords(output: Output[]): Explanation | undefined {
  const wrapper = output.findLastIndex((line) => WRAPPER.test(wordsOf(line)))
  const end = wrapper > 0 ? wrapper : output.length
  const near = output.slice(Math.max(0, end - LONGEST_PASSAGE), end)
  const speaks = (line: Output): boolean => !BOILERPLATE.test(wordsOf(line)) && !GOOD_NEWS.test(wordsOf(line))
  const said = near.slice(0, near.findLastIndex(speaks) + 1)
  const own = said.slice(said.findLastIndex((line) => COMMAND.test(wordsOf(line))) + 1)
  const lines = own.filter(speaks).slice(-LAST_WORDS)
  const headline = lines.findLast(({ text }) => !DECORATION.test(text))
  return headline && { headline, lines, score: 0 }
}
