import fc from 'fast-check'
import { RULES } from '../../src/redact/rules.js'
import { createRuleScanner } from '../../src/redact/rule-scanner.js'
import { wrapUnits } from '../../src/redact/text.js'
import { random } from '../support/fakes.js'
import { EXAMPLES } from './examples.js'
import { PRINTOUTS } from './printouts.js'
import { countSteps } from './steps.js'

/** A rule that reads a whole line for each of its triggers takes thousands. */
const MAX_STEPS_PER_CHARACTER = 300
const JOINTS = ['', ' ', '-', '=', ':', '\n', '","', '":{', ' -a ']

/** The work for each character of one long line of this piece. */
function workOn(piece: string, scan: (text: string) => unknown) {
  const text = piece.repeat(Math.ceil(3000 / piece.length))
  return countSteps(() => scan(text)) / text.length
}

function slowPieces(pieces: string[], rules) {
  const scan = createRuleScanner([{ layer: 'built-in', rules }])
  return pieces
    .map((piece) => [piece, workOn(piece, (text) => scan(wrapUnits(text)))])
    .filter(([, work]) => work > MAX_STEPS_PER_CHARACTER)
}

test('the count tells a look-behind over a whole line from a short one', () => {
  expect(workOn('a=1 ', (text) => text.match(/a=\d(?<=cookie: .{1,8})/g))).toBeLessThan(10)
  expect(workOn('a=1 ', (text) => text.match(/a=\d(?<=cookie: .{1,8192})/g))).toBeGreaterThan(MAX_STEPS_PER_CHARACTER)
})

test('no rule is slow on a line of its own triggers, or of its own example cut short', () => {
  const slow = RULES.flatMap((rule) => {
    const example = EXAMPLES[rule.name][0].replace(/[«»]/g, '').slice(0, 80)
    const cuts = [0.3, 0.6, 1].map((share) => `${example.slice(0, example.length * share)} `)
    return slowPieces([...JOINTS.map((joint) => rule.triggers[0] + joint), ...cuts], [rule])
  })
  expect(slow).toEqual([])
})

test('no line of pieces of printouts is slow', () => {
  const printout = fc.constantFrom(...Object.values(PRINTOUTS).flat())
  const piece = fc
    .tuple(printout, fc.nat(20), fc.integer({ min: 6, max: 60 }), fc.constantFrom(...JOINTS))
    .map(([form, from, length, joint]) => form.slice(from, from + length).replace(/[§¤¶]/g, random(24)) + joint)
    .filter((text) => text !== '')
  expect(slowPieces(fc.sample(piece, { seed: 1, numRuns: 80 }), RULES)).toEqual([])
})
