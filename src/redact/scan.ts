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
import { joinMatches, type Scanner, type SecretMatch } from './match.js'
import { OWN_FORM_RULES } from './own-forms.js'
import { addValueReading } from './repeats/found-values.js'
import { MASK_COMMAND } from './repeats/mask-command.js'
import { createRepeatScanner } from './repeats/search.js'
import { createRuleScanner } from './rule-scanner.js'
import type { RedactionRule } from './rule.js'
import { RULES } from './rules.js'
import { wrapBytes, wrapUnits, type ScanText } from './text.js'

/** It holds no functions, so that it can be sent to another thread. */
export interface ScanSettings extends ConfigPatterns {
  knownValues: string[]
}

export interface ScanInput {
  bytes: Buffer
  encoding: Encoding
  /** The config's patterns apply only to a log. */
  isLog: boolean
  /** Whether the matches are to come with their `values`. */
  wantsValues?: boolean
}

/** Returns the matches of all layers, in order and without overlaps. */
export type Scan = (input: ScanInput) => SecretMatch[]

const EIGHT_ASCII_CHARACTERS = /[ -~]{8}/

export function createScan(settings: ScanSettings): Scan {
  const scanWithRules = createScannerForRules(settings, [...RULES, MASK_COMMAND])
  const scanAllForms = addDecoding(scanWithRules, settings)
  const scanWithValues = addDecoding(addValueReading(scanWithRules), settings)
  const scanWithConfig = createConfigScanner(settings)

  return (input) => {
    const text = toScanText(input)
    const ruleMatches = input.wantsValues ? scanWithValues(text) : scanAllForms(text)
    const configMatches = input.isLog ? scanWithConfig(text, input.encoding) : []
    return joinMatches(ruleMatches.concat(configMatches))
  }
}

/** Finds only known values, and secrets with a form of their own. So the sample config in a jar is no finding. */
export function createStrictScan(settings: ScanSettings): Scan {
  const scanAllForms = addDecoding(createScannerForRules(settings, OWN_FORM_RULES), settings)
  return (input) => joinMatches(scanAllForms(toScanText(input)))
}

/** Finds only the values that other scans have found. */
export function createRepeatScan(values: Set<string>): Scan {
  const scanAllForms = addColourStripping(createRepeatScanner(values))
  return (input) => joinMatches(scanAllForms(toScanText(input)))
}

function createScannerForRules({ knownValues, allow }: ScanSettings, rules: RedactionRule[]): Scanner {
  return createRuleScanner([
    { layer: 'known', rules: createKnownValueRules(knownValues) },
    { layer: 'built-in', rules, isAllowed: allow && createAllowCheck(allow) },
  ])
}

function addDecoding(scanWithRules: Scanner, { knownValues }: ScanSettings): Scanner {
  // Base64 that decodes to no ASCII can be skipped, unless a known value such as `пароль-пароль` could be in it.
  const skipNonAscii = knownValues.every(
    (value) => value.length < SHORTEST_KNOWN_VALUE || EIGHT_ASCII_CHARACTERS.test(value),
  )
  const scanOneLayer = addBase64Decoding({ scanPlain: scanWithRules, scanDecoded: scanWithRules, skipNonAscii })
  const scanTwoLayers = addBase64Decoding({ scanPlain: scanWithRules, scanDecoded: scanOneLayer, skipNonAscii })
  return addColourStripping(scanTwoLayers)
}

function toScanText({ bytes, encoding }: ScanInput): ScanText {
  return encoding === 'bytes' ? wrapBytes(bytes) : wrapUnits(toUnits(bytes, encoding))
}
