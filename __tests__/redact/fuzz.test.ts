import fc from 'fast-check'
import { createRuleScanner } from '../../src/redact/rule-scanner.js'
import { RULES } from '../../src/redact/rules.js'
import { wrapUnits } from '../../src/redact/text.js'
import { random } from '../support/fakes.js'
import { PRINTOUTS } from './printouts.js'

const SYNTAX = String.raw`" ' \ \\ \" \n \u002B &quot; &#x27; &lt; %22 '\'' { } [ ] < > : = ,`.split(' ')

const pieceOfPrintout = fc
  .tuple(fc.constantFrom(...Object.values(PRINTOUTS).flat()), fc.nat(8), fc.integer({ min: 4, max: 200 }))
  .map(([form, from, length]) => form.slice(from, from + length).replace(/[§¤¶]/g, random(24)))
const piece = fc.oneof(pieceOfPrintout, fc.constantFrom(...SYNTAX, ' ', '\n'), fc.string())

test('in any mixture of printouts, a secret lies inside the text, in order, and within its line', () => {
  const scan = createRuleScanner([{ layer: 'built-in', rules: RULES }])
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const text = pieces.join('')
    for (const { ranges } of scan(wrapUnits(text))) {
      const bounds = [0, ...ranges.flat(), text.length]
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b))
      for (const range of ranges) expect(text.slice(...range)).toMatch(/^[^\n]+$/)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
