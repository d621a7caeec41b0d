import type { Command } from 'commander'
import { parseRepo } from '../../../config/values.js'
import type { CommitStyle } from '../../../destinations/branch/commit-style.js'
import type { GlobalOptions } from '../../config-file.js'
import { addHelp, hintAtOption, PLACE_TOKENS_NOTE } from '../../help.js'
import { addCommitOptions, toOptionParser, type SetExitStatus } from '../../options.js'

export function addIndexCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = addCommitOptions(root.command('index'))
    .description('add logs that the tool tinuous stored to the index, so that the other commands find them')
    .option('--repo <owner/name>', "whose builds they are (default: the config's repo)", toOptionParser(parseRepo))
    .action(async (options: CommitStyle & { repo?: string }) => {
      const { runIndex } = await import('./run.js')
      setExitStatus(await runIndex({ ...root.opts<GlobalOptions>(), ...options }))
    })
  hintAtOption(command, '--archive')
  addHelp(command, {
    globalOptions: ['archive', 'config', 'env', 'log-level'],
    notes: [PLACE_TOKENS_NOTE],
    examples: [
      ['In the folder that tinuous wrote, with its tinuous.yaml', 'index'],
      ['Add the logs that an older config wrote', 'index --config old.yaml'],
    ],
  })
}
