import { seeingThroughBase64 } from './base64.js'
import { seeingThroughColours } from './colours.js'
import { allowedBy, configScanner, type ConfigPatterns } from './config-patterns.js'
import { toUnits, type Encoding } from './encoding.js'
import { knownValueRules, SHORTEST_KNOWN_VALUE } from './known-values.js'
import { joinMatches, type Match } from './match.js'
import { ruleScanner } from './rule-scanner.js'
import { RULES } from './rules.js'
import { textOfBytes, textOfUnits } from './text.js'

export interface ScanSettings extends ConfigPatterns {
  knownValues: string[]
}

export interface Passage {
  bytes: Buffer
  encoding: Encoding
  /** Only a log gets the config's patterns. */
  isLog: boolean
}

/** The matches of all layers, in order and without overlaps. */
export type Scan = (passage: Passage) => Match[]

export function createScan(settings: ScanSettings): Scan {
  const plain = ruleScanner([
    { layer: 'known', rules: knownValueRules(settings.knownValues) },
    { layer: 'built-in', rules: RULES, allowed: settings.allow && allowedBy(settings.allow) },
  ])
  const onlyText = settings.knownValues.every((value) => value.length < SHORTEST_KNOWN_VALUE || /[ -~]{8}/.test(value))
  const decoded = seeingThroughBase64(plain, plain, onlyText)
  const anyText = seeingThroughColours(seeingThroughBase64(plain, decoded, onlyText))
  const config = configScanner(settings)
  return ({ bytes, encoding, isLog }) => {
    const text = encoding === 'bytes' ? textOfBytes(bytes) : textOfUnits(toUnits(bytes, encoding))
    return joinMatches(anyText(text).concat(isLog ? config(text, encoding) : []))
  }
}
