import { count } from '../base/wording.js'
import type { Shortfall } from '../download/shortfall.js'

/** Fewer refusals may be the builds' own affair. This many are the token's. */
const REFUSED_BUILDS = 3

export interface Trouble {
  /** The source's. */
  title: string
  id: string
  /** As people call it. */
  build: string
  shortfalls: Pick<Shortfall, 'cause' | 'reason'>[]
  hasNoLog: boolean
  /** False for a gap that an earlier run has reported. */
  isNew: boolean
}

/** Picks out what only a person can mend, and keeps one message for each cause in `messages`. */
export function alarms(messages: Map<string, string>): (trouble: Trouble) => void {
  const refused = new Map<string, Set<string>>()
  return ({ title, id, build, shortfalls, hasNoLog, isNew }) => {
    const [refusal, disk, hidden] = ['refused', 'disk', 'private'].map(
      (cause) => shortfalls.find((each) => each.cause === cause)?.reason,
    )
    if (disk)
      messages.set('disk', `The temporary disk failed (${disk}). Free some space on it, or lower max-asset-size.`)
    if (hidden && isNew) messages.set(`private ${title}`, `${title}: ${build} was not stored, as ${hidden}`)
    if (!refusal || !hasNoLog) return
    const builds = (refused.get(title) ?? new Set()).add(id)
    refused.set(title, builds)
    if (builds.size < REFUSED_BUILDS) return
    messages.set(`refused ${title}`, `${count(builds.size, 'build')} got no log, such as ${build}: ${refusal}`)
  }
}
