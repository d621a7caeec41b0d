import type { Asset } from '../model/build.js'
import { digest } from '../paths/safe-names.js'
import type { DueAttempt } from './attempts.js'

export const assetKey = ({ kind, key }: Pick<Asset, 'kind' | 'key'>): string => digest(`${kind} ${key}`)

/** The keys of an asset's files that are stored, or nothing if no more of it is due. */
export function filesHeld({ kinds, known }: DueAttempt, asset: Asset): Set<string> | undefined {
  if (!kinds.includes(asset.kind)) return undefined
  const key = assetKey(asset)
  const { stored, missing } = known?.gaps?.[asset.kind] ?? {}
  const isWhole = stored ? stored.includes(key) : missing !== undefined && !(key in missing)
  return isWhole ? undefined : new Set(missing?.[key])
}
