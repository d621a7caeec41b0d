/**
 * Reads a path back through the config's templates, to tell which service, build and kind of asset a file is of.
 *
 * Every template is tried, first with the usual values for its placeholders and then, if none fits, with lenient ones.
 * Of those that fit, the one that explains most of the path wins.
 */

import type { AssetKind } from '../model/build.js'
import type { Feed } from '../model/run.js'
import { compilePathMatcher, type PathMatch, type PlaceholderValues } from '../paths/match.js'
import type { Template } from '../paths/template.js'
import { findAssetLayout, findPlaceholderValues, GITHUB_LOG_NAME, type AssetLayout } from './path-shapes.js'

export interface ServiceTemplates {
  ci: string
  templates: Feed['templates']
}

/** What a file is, if a template wrote it. */
export interface PathReading extends PathMatch {
  ci: string
  kind: AssetKind
  /** The folder or file of its asset, as a record names it. */
  location: string
  attempt: number
  /** The `~ID` of a folder whose usual path was another build's. */
  idSuffix?: string
}

/** Gives the best readings of a path. There are several where the templates of several services fit it equally. */
export type PathReader = (path: string) => PathReading[]

interface Candidate {
  ci: string
  kind: AssetKind
  layout: AssetLayout
  match: (path: string) => PathMatch | undefined
  /** How many characters of a path the template fixes. */
  fixedLength: number
}

const ANY_REPO: PlaceholderValues = { whole: '[^/]+/[^/]+', character: '.' }

/**
 * What archiving adds to a name, before any extension: `.attempt-2`, and `~ID` with a number or a UUID. Both are
 * optional, so the pattern can also match an empty text.
 */
const SUFFIXES = new RegExp(
  [
    String.raw`(?<=[^/])(?=[.~])`,
    String.raw`(?:\.attempt-(?<attempt>\d+))?`,
    String.raw`(?<idSuffix>~(?:\d+|[\da-f-]{36})(?:-\d+)?)?`,
    String.raw`(?=(?:\.\w+){0,2}(?:\/|$))`,
  ].join(''),
  'g',
)

/** `{repo}` stands for `repo` alone or, if none is given, for any repository. */
export function createPathReader(services: ServiceTemplates[], repo?: string): PathReader {
  const repos = repo ? [...new Set([repo, repo.toLowerCase()])] : ANY_REPO
  const compileAll = (isLenient: boolean): Candidate[] =>
    services.flatMap(({ ci, templates }) =>
      Object.entries(templates).map(([kind, template]) =>
        compileCandidate(template, { ci, kind: kind as AssetKind, repos, isLenient }),
      ),
    )
  const usual = compileAll(false)
  const lenient = compileAll(true)
  return (path) => {
    const readings = findBestReadings(path, usual)
    return readings.length > 0 ? readings : findBestReadings(path, lenient)
  }
}

function compileCandidate(
  template: Template,
  { ci, kind, repos, isLenient }: { ci: string; kind: AssetKind; repos: PlaceholderValues; isLenient: boolean },
): Candidate {
  const layout = findAssetLayout(ci, kind)
  const findValues = (name: string): PlaceholderValues =>
    name === 'repo' ? repos : findPlaceholderValues(name, ci, kind, isLenient)
  const plainText = template.parts.filter((part) => typeof part === 'string').join('')
  const fixedLength = plainText.replaceAll('/', '').length + (template.uses.has('ci') ? ci.length : 0)
  return { ci, kind, layout, match: compilePathMatcher(template, findValues, layout.rest), fixedLength }
}

function findBestReadings(path: string, candidates: Candidate[]): PathReading[] {
  const suffixes = [...path.matchAll(SUFFIXES)].filter(([text]) => text !== '')
  const ranked: { reading: PathReading; rank: number }[] = []
  for (const candidate of candidates) {
    // No template has these suffixes, so each is cut out in turn. Last, the path is tried as it is.
    const reading = [...suffixes, undefined].map((suffix) => readWith(candidate, path, suffix)).find(Boolean)
    if (reading) ranked.push({ reading, rank: rankReading(path, reading, candidate) })
  }
  const best = Math.max(...ranked.map(({ rank }) => rank))
  return ranked.filter(({ rank }) => rank === best).map(({ reading }) => reading)
}

function readWith(
  { ci, kind, layout, match }: Candidate,
  path: string,
  suffix?: RegExpExecArray,
): PathReading | undefined {
  const beforeSuffix = path.slice(0, suffix?.index)
  const afterSuffix = suffix ? path.slice(suffix.index + suffix[0].length) : ''
  const found = match(beforeSuffix + afterSuffix)
  if (!found) return undefined
  // A suffix counts only on the last name that the template gives.
  const belowSuffixedName = afterSuffix.replace(/^[^/]*\/?/, '')
  if (suffix && belowSuffixedName !== found.rest) return undefined

  const templatePart = findTemplatePart(path, found.rest)
  const assetName = layout.assetName?.exec(found.rest)?.[0]
  return {
    ...found,
    ci,
    kind,
    location: assetName ? `${templatePart}/${assetName}` : templatePart,
    attempt: Number(suffix?.groups?.attempt ?? found.values.attempt ?? 1),
    idSuffix: found.rest ? suffix?.groups?.idSuffix : undefined,
  }
}

function findTemplatePart(path: string, rest: string): string {
  return rest ? path.slice(0, -`/${rest}`.length) : path
}

/** Ranks first by how many names the template explains, then by its fixed text, and last by the file's name. */
function rankReading(path: string, reading: PathReading, { fixedLength }: Candidate): number {
  const depth = findTemplatePart(path, reading.rest).split('/').length
  return depth * 1e6 + fixedLength * 10 + rankName(reading)
}

/**
 * Where templates fit equally well, a log wins over the other kinds. But GitHub's logs and artifacts can share a
 * folder, so there a file that is not named like a log loses.
 */
function rankName({ ci, kind, rest }: PathReading): number {
  if (kind !== 'log') return 1
  return ci !== 'github' || GITHUB_LOG_NAME.test(rest) ? 2 : 0
}
