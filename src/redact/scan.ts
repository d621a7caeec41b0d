import { allowedBy, configScanner, type ConfigPatterns } from './config-patterns.js'
import { seeingThroughBase64, seeingThroughColours } from './disguises.js'
import type { Encoding } from './encoding.js'
import { knownValueRules } from './known-values.js'
import { joinMatches, type Match } from './match.js'
import { ruleScanner } from './rule-scanner.js'
import { RULES } from './rules.js'

export interface ScanSettings extends ConfigPatterns {
  knownValues: string[]
}

export interface Passage {
  text: string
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
  const anyText = seeingThroughColours(seeingThroughBase64(plain, seeingThroughBase64(plain, plain)))
  const config = configScanner(settings)
  return ({ text, encoding, isLog }) => joinMatches(anyText(text).concat(isLog ? config(text, encoding) : []))
}
