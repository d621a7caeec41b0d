/**
 * Reads the versions that a log names, by the table in `version-rules.ts`.
 *
 * Invariant: at most `MAX_VERSIONS` are held, so memory does not grow with the log.
 */

import { joinPatterns } from '../base/join-patterns.js'
import type { LogLine } from '../log-text/lines.js'
import { copyText } from './copy-text.js'
import { VERSION_RULES, type Scope, type VersionRule } from './version-rules.js'

/** A package, tool or anything else that has a version. */
export interface Dependency {
  name: string
  scope: Scope
  /** A log can name several. The one that it named last is last. */
  versions: Set<string>
  /** The number of the first list that it was in. A list is what one rule reads from lines close together. */
  list: number
}

/** The key is the same for all spellings of a name. */
export type LogVersions = Map<string, Dependency>

type Captures = Partial<Record<'name' | 'label' | 'version', string>>

/** Real logs name a few thousand at most. */
const MAX_VERSIONS = 50_000
const MAX_NAME_AND_VERSION_LENGTH = 250
/** How many lines a rule's `above` sees, and how much of each. */
const LINES_ABOVE = 3
const MAX_LENGTH_ABOVE = 200
const MAX_GAP_IN_LIST = 10

/** A group's name may occur only once in a pattern. */
const dropGroupNames = ({ source }: RegExp): RegExp => new RegExp(source.replaceAll(/\(\?<\w+>/g, '(?:'))
const ANY_RULE = joinPatterns(...VERSION_RULES.map(({ line }) => dropGroupNames(line)))

export class VersionReader {
  readonly versions: LogVersions = new Map()
  private versionCount = 0
  private readonly linesAbove: string[] = []
  private list: { number: number; rule?: VersionRule; lastLine: number } = { number: 0, lastLine: 0 }

  /** Returns whether the line names a version. */
  readLine({ line, text: indentedText }: LogLine): boolean {
    const text = indentedText.trimStart()
    // Few lines name a version, and one joined pattern rules out the rest faster than the table would.
    const namesVersion = ANY_RULE.test(text) && VERSION_RULES.some((rule) => this.applyRule(rule, text, line))
    this.linesAbove.push(text)
    if (this.linesAbove.length > LINES_ABOVE) this.linesAbove.shift()
    return namesVersion
  }

  /** Returns whether the rule matches. */
  private applyRule(rule: VersionRule, text: string, lineNumber: number): boolean {
    const found = this.findVersions(rule, text)
    if (found.length === 0) return false

    const continuesList = rule === this.list.rule && lineNumber - this.list.lastLine <= MAX_GAP_IN_LIST
    this.list = { number: this.list.number + (continuesList ? 0 : 1), rule, lastLine: lineNumber }
    for (const { name = rule.name, label, version } of found) {
      if (name && version) this.addVersion(rule.scope, name, label ? `${label} ${version}` : version)
    }
    return true
  }

  private findVersions({ line, above, item }: VersionRule, text: string): Captures[] {
    const match = line.exec(text)
    if (!match) return []
    if (item) return text.split(/[ ,]/).flatMap((part) => item.exec(part)?.groups ?? [])
    if (!above) return [match.groups ?? {}]

    const matchAbove = above.exec(this.linesAbove.map((each) => each.slice(0, MAX_LENGTH_ABOVE)).join('\n'))
    return matchAbove ? [{ ...matchAbove.groups, ...match.groups }] : []
  }

  private addVersion(scope: Scope, name: string, version: string): void {
    if (this.versionCount === MAX_VERSIONS || name.length + version.length > MAX_NAME_AND_VERSION_LENGTH) return

    // Python's tools spell one name in several ways, such as "Typing_Extensions" and "typing-extensions".
    const key = `${scope} ${name.toLowerCase().replaceAll(/[_.]/g, '-')}`
    let dependency = this.versions.get(key)
    if (!dependency) {
      dependency = { name: copyText(name), scope, versions: new Set(), list: this.list.number }
      this.versions.set(copyText(key), dependency)
    }
    const wasKnown = dependency.versions.delete(version)
    dependency.versions.add(copyText(version))
    if (!wasKnown) this.versionCount++
  }
}
