/**
 * Puts together the scanners that look at one window:
 *
 *     the text ──┬── as it is, and without its colour codes
 *                │     └── as it is, and with one or two layers of base64 decoded
 *                │           └── known values and built-in rules
 *                └── the config's patterns, if it is a log
 *
 * Invariant: whatever a scanner decodes or strips, the ranges that it returns are positions in the text it was given.
 */
import { addBase64Decoding } from './base64.js'
import { addColourStripping } from './colours.js'
import { createAllowCheck, createConfigScanner, type ConfigPatterns } from './config-patterns.js'
import type { Encoding } from '../log-text/encoding.js'
import { toUnits } from './encoding.js'
import { createKnownValueRules, SHORTEST_KNOWN_VALUE } from './known-values.js'
import { joinMatches, type SecretMatch } from './match.js'
import { createRuleScanner } from './rule-scanner.js'
import { RULES } from './rules.js'
import { wrapBytes, wrapUnits } from './text.js'

/** It holds no functions, so that it can be sent to another thread. */
export interface ScanSettings extends ConfigPatterns {
  knownValues: string[]
}

export interface ScanInput {
  bytes: Buffer
  encoding: Encoding
  /** The config's patterns apply only to a log. */
  isLog: boolean
}

/** Returns the matches of all layers, in order and without overlaps. */
export type Scan = (input: ScanInput) => SecretMatch[]

const EIGHT_ASCII_CHARACTERS = /[ -~]{8}/

export function createScan(settings: ScanSettings): Scan {
  const { knownValues, allow } = settings
  const scanWithRules = createRuleScanner([
    { layer: 'known', rules: createKnownValueRules(knownValues) },
    { layer: 'built-in', rules: RULES, isAllowed: allow && createAllowCheck(allow) },
  ])

  // Base64 that decodes to no ASCII can be skipped, unless a known value such as `пароль-пароль` could be in it.
  const skipNonAscii = knownValues.every(
    (value) => value.length < SHORTEST_KNOWN_VALUE || EIGHT_ASCII_CHARACTERS.test(value),
  )
  const scanOneLayer = addBase64Decoding({ scanPlain: scanWithRules, scanDecoded: scanWithRules, skipNonAscii })
  const scanTwoLayers = addBase64Decoding({ scanPlain: scanWithRules, scanDecoded: scanOneLayer, skipNonAscii })
  const scanAllForms = addColourStripping(scanTwoLayers)
  const scanWithConfig = createConfigScanner(settings)

  return ({ bytes, encoding, isLog }) => {
    const text = encoding === 'bytes' ? wrapBytes(bytes) : wrapUnits(toUnits(bytes, encoding))
    const ruleMatches = scanAllForms(text)
    const configMatches = isLog ? scanWithConfig(text, encoding) : []
    return joinMatches(ruleMatches.concat(configMatches))
  }
}
