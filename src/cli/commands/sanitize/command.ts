import type { Command } from 'commander'
import type { SetExitStatus } from '../../options.js'

export function addSanitizeCommand(root: Command, setExitStatus: SetExitStatus): void {
  root
    .command('sanitize')
    .description('redact secrets from files, in place')
    .argument('[path...]', 'files and folders, or - to filter standard input to standard output')
    .action(async (paths: string[]) => {
      const { runSanitize } = await import('./run.js')
      setExitStatus(await runSanitize(paths, root.opts()))
    })
}
