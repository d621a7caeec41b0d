import { once } from '../base/once.js'
import { foldersAbove } from '../paths/safe-names.js'
import type { Snapshot } from '../model/destination.js'
import { wholeIndex } from './index-days.js'

/** What the index knows of paths that exist. All of it has to be read to tell, so that waits until a path is found taken. */
export interface Ownership {
  /** `location`: some build's asset. `shared`: above or inside one. `foreign`: written by someone else, such as tinuous. */
  of(path: string): Promise<'location' | 'shared' | 'foreign'>
  /** For a location that this run is about to fill. */
  add: (location: string) => void
}

export function ownership(snapshot: Snapshot): Ownership {
  const locations = new Set<string>()
  const above = new Set<string>()
  const add = (location: string): void => {
    locations.add(location)
    for (const folder of foldersAbove(location)) above.add(folder)
  }
  const load = once(async () => {
    for await (const { record } of wholeIndex(snapshot)) record?.locations.forEach(add)
  })
  return {
    add,
    async of(path) {
      await load()
      if (locations.has(path)) return 'location'
      return above.has(path) || foldersAbove(path).some((folder) => locations.has(folder)) ? 'shared' : 'foreign'
    },
  }
}
