/**
 * Reads the versions that a log names, by the table in `version-rules.ts`.
 *
 * Invariant: at most `MAX_VERSIONS` are held, so memory does not grow with the log.
 */

import { joinPatterns } from '../base/join-patterns.js'
import type { LogLine } from '../log-text/lines.js'
import { copyText } from './copy-text.js'
import { VERSION_RULES, type VersionRule } from './version-rules.js'

/** What one rule reads from lines that are close together, such as the packages of one install. */
export interface VersionList {
  rule: VersionRule
  lastLine: number
}

/** A package, tool or anything else that has a version. */
export interface Dependency {
  name: string
  /** A log can name several. The one that it named last is last. */
  versions: Set<string>
  /** The first list that it was in. */
  list: VersionList
}

/** The key is the same for all spellings of a name. */
export type LogVersions = Map<string, Dependency>

type Captures = Partial<Record<'name' | 'label' | 'version', string>>

/** Real logs name a few thousand at most. */
const MAX_VERSIONS = 50_000
const MAX_NAME_AND_VERSION_LENGTH = 250
/** How much of each line a rule's `above` sees. */
const MAX_LENGTH_ABOVE = 200
const MAX_GAP_IN_LIST = 10

/** A group's name may occur only once in a pattern. */
const dropGroupNames = ({ source }: RegExp): RegExp => new RegExp(source.replaceAll(/\(\?<\w+>/g, '(?:'))
const ANY_RULE = joinPatterns(...VERSION_RULES.map(({ line }) => dropGroupNames(line)))

/** Few lines name a version, and one joined pattern rules out the rest faster than the table would. */
export function mayNameVersion({ text }: LogLine): boolean {
  return ANY_RULE.test(text.trimStart())
}

export class VersionReader {
  readonly versions: LogVersions = new Map()
  private versionCount = 0
  private list: VersionList | undefined

  /** Returns whether the line names a version. */
  readLine({ line, text }: LogLine, linesAbove: readonly LogLine[]): boolean {
    const unindented = text.trimStart()
    for (const rule of VERSION_RULES) {
      const found = applyRule(rule, unindented, linesAbove)
      if (!found) continue

      const list = this.findList(rule, line)
      for (const { name = rule.name, label, version } of found) {
        if (name && version) this.addVersion(list, name, label ? `${label} ${version}` : version)
      }
      return true
    }
    return false
  }

  /** A line of several items is a list by itself. */
  private findList(rule: VersionRule, line: number): VersionList {
    if (rule.item || this.list?.rule !== rule || line - this.list.lastLine > MAX_GAP_IN_LIST) {
      this.list = { rule, lastLine: line }
    }
    this.list.lastLine = line
    return this.list
  }

  private addVersion(list: VersionList, name: string, version: string): void {
    if (this.versionCount === MAX_VERSIONS || name.length + version.length > MAX_NAME_AND_VERSION_LENGTH) return

    // Python's tools spell one name in several ways, such as "Typing_Extensions" and "typing-extensions".
    const key = `${list.rule.scope} ${name.toLowerCase().replaceAll(/[_.]/g, '-')}`
    let dependency = this.versions.get(key)
    if (!dependency) {
      dependency = { name: copyText(name), versions: new Set(), list }
      this.versions.set(copyText(key), dependency)
    }
    const wasKnown = dependency.versions.delete(version)
    dependency.versions.add(copyText(version))
    if (!wasKnown) this.versionCount++
  }
}

/** Returns nothing if the rule does not match. A part of the line that is no item gives empty captures. */
function applyRule(rule: VersionRule, text: string, linesAbove: readonly LogLine[]): Captures[] | undefined {
  const { line, above, item } = rule
  const match = line.exec(text)
  if (!match) return undefined
  if (item) return text.split(/[ ,]/).map((part) => ({ ...item.exec(part)?.groups }))
  if (!above) return [{ ...match.groups }]

  const textAbove = linesAbove.map((each) => each.text.trimStart().slice(0, MAX_LENGTH_ABOVE)).join('\n')
  const matchAbove = above.exec(textAbove)
  return matchAbove ? [{ ...matchAbove.groups, ...match.groups }] : undefined
}
