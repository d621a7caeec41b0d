import { anyOf } from './patterns.js'
import { RULES, WEIGHTS, type Rule } from './rules.js'
import { BOILERPLATE, GOOD_NEWS, WRAPPER } from './shapes.js'
import type { Line } from './text.js'

/** A line of a job's output that is not blank. */
export interface Output extends Line {
  /** The service itself marked it as an error. */
  flagged?: boolean
  /** Its rule, once that has been looked up. */
  rule?: Rule | null
}

export interface Clue {
  at: number
  rule: Rule
  score: number
}

/** Clues of one kind that are at most this many lines apart tell one story, which begins with the first. */
const NEAR = 5
const FLAGGED: Rule = { kind: 'tool', line: /^/ }
const ANY_RULE = anyOf(...RULES.map(({ line }) => line))

export const wordsOf = ({ text }: Line): string => text.trimStart()

export function ruleOf(output: Output): Rule | undefined {
  if (output.rule === undefined) output.rule = lookUp(output) ?? null
  return output.rule ?? undefined
}

export const weightOf = (rule: Rule | undefined): number => (rule ? WEIGHTS[rule.kind] : 0)

/** Whether a line of this rule is printed only when a tool fails. */
export const isCertain = (rule: Rule | undefined): boolean => weightOf(rule) >= WEIGHTS.mark

function lookUp(output: Output): Rule | undefined {
  const words = wordsOf(output)
  const rule = ANY_RULE.test(words) ? RULES.find(({ line }) => line.test(words)) : undefined
  if ((!rule && !output.flagged) || BOILERPLATE.test(words)) return undefined
  if (output.flagged) return isCertain(rule) ? rule : FLAGGED
  return GOOD_NEWS.test(words) ? undefined : rule
}

/**
 * The line that most likely explains why this output ended in failure. A tool's first complaint is often the cause of
 * its others. But builds that pass are full of errors and stack traces too, so those count for less the more came after.
 */
export function bestClue(output: Output[]): Clue | undefined {
  let best: Clue | undefined
  let [end, storyEnd] = [-1, -1]
  for (const [at, each] of output.entries()) {
    const rule = ruleOf(each)
    if (!rule) continue
    if (end < at) end = endAfter(output, at)
    const linesAfter = (output[end]?.line ?? 0) - each.line
    const score = weightOf(rule) - (isCertain(rule) ? 0 : Math.log10(1 + linesAfter / 10))
    if (best?.rule.kind === rule.kind && at - storyEnd <= NEAR) best.score = Math.max(best.score, score)
    else if (!best || score > best.score) best = { at, rule, score }
    else continue
    storyEnd = at
  }
  return best
}

/** Where the program that printed a line ended, as far as can be told. */
function endAfter(output: Output[], from: number): number {
  let at = from
  while (at < output.length - 1 && !WRAPPER.test(output[at]?.text.trimStart() ?? '')) at++
  return at
}
