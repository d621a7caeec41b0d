import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import * as z from 'zod'
import type { Changes } from '../../model/destination.js'
import { OWN_FOLDER } from '../../format/layout.js'
import { codeOf } from '../../base/errors.js'
import { parseJson } from '../../base/json.js'
import { linkOrCopy } from '../link-or-copy.js'

/**
 * A directory cannot change many files at once. So a commit is first laid out in a folder of its own, with a journal of
 * where each file goes. Once the journal is there, the commit holds: whoever comes next completes it.
 */
const STAGE = `${OWN_FOLDER}/pending`
const JOURNAL = 'journal.json'

export const hasUnfinishedCommit = (root: string): boolean => existsSync(join(root, STAGE))

export function writeCommit(root: string, { files, documents }: Changes): void {
  const stage = join(root, STAGE)
  mkdirSync(stage, { recursive: true })
  for (const [at, { source }] of files.entries()) linkOrCopy(source, join(stage, String(at)))
  for (const [at, text] of [...documents.values()].entries())
    writeFileSync(join(stage, String(files.length + at)), text, { flush: true })
  writeFileSync(join(stage, 'draft'), JSON.stringify([...files.map(({ path }) => path), ...documents.keys()]), {
    flush: true,
  })
  renameSync(join(stage, 'draft'), join(stage, JOURNAL))
  finishCommit(root)
}

/** Completes a commit that has a journal, and drops one that has none. */
export function finishCommit(root: string): void {
  const stage = join(root, STAGE)
  const journal = existsSync(join(stage, JOURNAL)) ? readFileSync(join(stage, JOURNAL), 'utf8') : '[]'
  for (const [at, path] of z.array(z.string()).parse(parseJson(journal)).entries()) {
    const [source, target] = [join(stage, String(at)), resolve(root, path)]
    if (!existsSync(source)) continue
    mkdirSync(dirname(target), { recursive: true })
    if (lstatSync(target, { throwIfNoEntry: false })?.isDirectory()) rmdirSync(target)
    move(source, target)
  }
  rmSync(stage, { recursive: true, force: true })
}

function move(source: string, target: string): void {
  try {
    renameSync(source, target)
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error
    const beside = join(dirname(target), '.ci-archiver-part')
    copyFileSync(source, beside)
    renameSync(beside, target)
    rmSync(source)
  }
}
