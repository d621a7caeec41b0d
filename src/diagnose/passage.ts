import { ruleOf, weightOf, wordsOf, type Output } from './clues.js'
import { WEIGHTS, type Rule } from './rules.js'
import { BOILERPLATE, CONTINUATION, DECORATION, GOOD_NEWS, MESSAGES } from './shapes.js'

/** The lines that belong with a clue. */
export interface Passage {
  headline: Output
  lines: Output[]
}

/** How far a passage is followed, in search of its message. */
export const LONGEST_PASSAGE = 200
const LOOK_BACK = 4
/** What is kept of a long passage below its headline, at least. */
const LINES_BELOW = 6

/** Some tools begin every line with its level. */
const indentOf = ({ text }: Output): number => /^(?:\[(?:info|INFO|error|ERROR)\])?(\s*)/.exec(text)?.[1]?.length ?? 0

export function passageAt(output: Output[], at: number, room: number): Passage | undefined {
  const clue = output[at]
  const rule = clue && ruleOf(clue)
  if (!rule) return undefined
  const near = output.slice(Math.max(0, at - LOOK_BACK), at)
  const from = near.findLastIndex((line) => rule.from?.test(wordsOf(line)))
  const below = continuation(clue, rule, output.slice(at + 1, at + LONGEST_PASSAGE))
  const headline = messageIn(below, clue, rule) ?? clue
  const lines = [...(from < 0 ? [] : near.slice(from)), clue, ...below]
  const tooMany = Math.max(0, Math.min(lines.length, lines.indexOf(headline) + 1 + LINES_BELOW) - room)
  // The first line names what failed, so it stays.
  return {
    headline,
    lines: lines.toSpliced(1, Math.min(tooMany, Math.max(0, lines.indexOf(headline) - 1))).slice(0, room),
  }
}

function continuation(clue: Output, rule: Rule, below: Output[]): Output[] {
  const belongs = (line: Output | undefined): boolean =>
    line !== undefined &&
    (indentOf(line) > indentOf(clue) ||
      CONTINUATION.test(wordsOf(line)) ||
      weightOf(ruleOf(line)) >= Math.min(weightOf(rule), WEIGHTS.error))
  const end = below.findIndex((line, at) => {
    if (BOILERPLATE.test(wordsOf(line)) || GOOD_NEWS.test(wordsOf(line))) return true
    if (rule.report ?? (at === 0 && (rule.title ?? rule.heading ?? clue.text.endsWith(':')))) return false
    // One stray line, such as a quoted line of source, does not end it.
    return !belongs(line) && !belongs(below[at + 1])
  })
  return end < 0 ? below : below.slice(0, end)
}

function messageIn(below: Output[], clue: Output, rule: Rule): Output | undefined {
  const announces = clue.text.endsWith(':') && rule.kind !== 'mark'
  if (!rule.title && !rule.heading && !announces) return undefined
  const next = below.findIndex((line) => ruleOf(line) === rule && indentOf(line) <= indentOf(clue))
  const own = next > 0 ? below.slice(0, next) : below
  for (const message of MESSAGES) {
    const found = own.find((line) => message.test(wordsOf(line)))
    if (found) return found
  }
  const readable = own.filter(({ text }) => !DECORATION.test(text))
  return rule.heading || announces ? (readable.find(({ text }) => !/^> \w+$/.test(text)) ?? readable[0]) : undefined
}
