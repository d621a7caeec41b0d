import type { AssetKind } from '../model/build.js'
import type { Feed } from '../model/run.js'
import { pathMatcher, type PathMatch } from '../paths/match.js'
import { GITHUB_LOG_NAME, layoutOf, shapeOf, type Layout } from './shapes.js'

export interface ServiceTemplates {
  ci: string
  templates: Feed['templates']
}

/** What a file is, if a template wrote it. */
export interface Fit extends PathMatch {
  ci: string
  kind: AssetKind
  /** The folder or file of its asset, as the pipeline names it. */
  location: string
  attempt: number
  /** The `~ID` of a folder whose usual path was another build's. */
  displaced?: string
}

/** The best fits for a path: several where the templates of several services fit it alike. */
export type Fitter = (path: string) => Fit[]

interface Candidate extends Layout {
  ci: string
  kind: AssetKind
  match: (path: string) => PathMatch | undefined
  /** How much plain text the template has. */
  fixed: number
}

/** What the pipeline adds to a name, before a file's extension. */
const SUFFIXES = /(?<=[^/])(?=[.~])(?:\.attempt-(\d+))?(~(?:\d+|[\da-f-]{36})(?:-\d+)?)?(?=(?:\.\w+){0,2}(?:\/|$))/g

/** `{repo}` stands for `repo` alone, or without one for any. */
export function fitter(services: ServiceTemplates[], repo?: string): Fitter {
  const repos = repo ? [...new Set([repo, repo.toLowerCase()])] : { whole: '[^/]+/[^/]+', sign: '.' }
  const rounds = [false, true].map((lenient) =>
    services.flatMap(({ ci, templates }) =>
      Object.entries(templates).map(([name, template]): Candidate => {
        const kind = name as AssetKind
        const layout = layoutOf(ci, kind)
        const match = pathMatcher(
          template,
          (slot) => (slot === 'repo' ? repos : shapeOf(slot, ci, kind, lenient)),
          layout.rest,
        )
        const fixed = template.pieces
          .filter((piece) => typeof piece === 'string')
          .join('')
          .replaceAll('/', '').length
        return { ...layout, ci, kind, match, fixed: fixed + (template.uses.has('ci') ? ci.length : 0) }
      }),
    ),
  )
  return (path) => {
    const suffixes = Array.from(path.matchAll(SUFFIXES)).filter(([text]) => text !== '')
    for (const candidates of rounds) {
      const ranked = candidates.flatMap((candidate) => {
        const fit = [...suffixes, undefined].map((suffix) => fitOf(path, candidate, suffix)).find(Boolean)
        return fit ? { fit, rank: rankOf(path, fit, candidate) } : []
      })
      const best = Math.max(...ranked.map(({ rank }) => rank))
      if (ranked.length > 0) return ranked.filter(({ rank }) => rank === best).map(({ fit }) => fit)
    }
    return []
  }
}

function fitOf(path: string, { ci, kind, match, named }: Candidate, suffix?: RegExpExecArray): Fit | undefined {
  const [before, after] = suffix
    ? [path.slice(0, suffix.index), path.slice(suffix.index + suffix[0].length)]
    : [path, '']
  const found = match(before + after)
  // A suffix counts only on the last name that the template gives.
  if (!found || (suffix && after.replace(/^[^/]*\/?/, '') !== found.rest)) return undefined
  const own = found.rest ? path.slice(0, -found.rest.length - 1) : path
  const name = named?.exec(found.rest)?.[0]
  return {
    ...found,
    ci,
    kind,
    location: name ? `${own}/${name}` : own,
    attempt: Number(suffix?.[1] ?? found.values.attempt ?? 1),
    displaced: found.rest ? suffix?.[2] : undefined,
  }
}

/** The template that explains most of the path wins. Where GitHub's logs and artifacts share a folder, the name tells. */
function rankOf(path: string, { rest, kind, ci }: Fit, { fixed }: Candidate): number {
  const depth = path.slice(0, path.length - rest.length - (rest ? 1 : 0)).split('/').length
  const plausible = kind === 'log' ? ci !== 'github' || GITHUB_LOG_NAME.test(rest) : undefined
  return depth * 1e6 + fixed * 10 + (plausible === undefined ? 1 : plausible ? 2 : 0)
}
