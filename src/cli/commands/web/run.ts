import { spawn } from 'node:child_process'
import { hasFilters, type Filters } from '../../../query/filters.js'
import { chooseNamedBuild, chooseNewestBuild } from '../../../query/naming/choose.js'
import { choosePage } from '../../../web/build-views.js'
import { startViewer } from '../../../web/server.js'
import { openViewedArchive } from '../../../web/viewed-archive.js'
import type { GlobalOptions } from '../../config-file.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { explainEmptyAnswer, readArchive, reportUnknownBuild } from '../../reading.js'
import { print, type Terminal } from '../../terminal.js'

export interface WebOptions extends Filters {
  attempt?: number
  port?: number
  open: boolean
}

/** Returns only if the viewer cannot start. */
export function runWeb(name: string | undefined, options: WebOptions, globalOptions: GlobalOptions): Promise<number> {
  const { attempt, port = 0, open, ...filters } = options
  return readArchive(filters, globalOptions, async (reading) => {
    const { snapshot, log } = reading
    let page = ''
    if (name !== undefined) {
      const chosen = await chooseNamedBuild(reading, name, { attempt })
      if (!chosen) return reportUnknownBuild(reading, name)
      page = await choosePage(reading, chosen)
    } else if (hasFilters(filters) || attempt !== undefined) {
      const chosen = await chooseNewestBuild(reading, attempt)
      if (!chosen) return explainEmptyAnswer(reading, 'No build was found.').then(() => EXIT_STATUS.failure)
      page = await choosePage(reading, chosen)
    }

    const address = (await startViewer(await openViewedArchive(snapshot, snapshot.place), port)) + page
    process.on('SIGINT', () => process.exit(EXIT_STATUS.interrupted))
    await print(address)
    log.info(`Showing ${snapshot.place}. Press Ctrl-C to stop.`)
    if (open) openBrowser(address, log)
    return new Promise<never>(() => undefined)
  })
}

function openBrowser(address: string, log: Terminal): void {
  const [program = '', ...args] = chooseOpener()
  function giveAdvice(): void {
    log.warning(`${program} could not open a browser. Open the address yourself, or set BROWSER.`)
  }
  // It gets a process group of its own, so that Ctrl-C here does not close the user's browser.
  const opener = spawn(program, [...args, address], { stdio: 'ignore', detached: true })
  opener.on('error', giveAdvice).on('exit', (status) => {
    if (status !== 0) giveAdvice()
  })
}

function chooseOpener(): string[] {
  if (process.env.BROWSER) return [process.env.BROWSER]
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler']
  return [process.platform === 'darwin' ? 'open' : 'xdg-open']
}
