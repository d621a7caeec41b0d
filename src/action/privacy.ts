import { SettingsError } from '../base/errors.js'
import { once } from '../base/once.js'
import { sameRepo } from '../config/values.js'
import type { Source } from '../model/build.js'
import type { Surroundings } from './destination.js'

/** Keeps private builds from a public branch or artifact. */
export function privacyGuard({
  inputs,
  context,
  network,
  repo,
}: Surroundings): ((source: Source) => Promise<void>) | undefined {
  if (inputs.allowPublic || inputs.destination === 'directory') return undefined
  const home = inputs.destinationRepository ?? context.repo
  const { destinationToken: token } = inputs
  const github = token ? network.githubAs({ token, origin: 'the destination-token input' }) : network.github
  const isPublicHome = once(async () => (await github.isPrivate(home)) !== true)

  return async (source) => {
    // A repository that the token cannot see is private, unless the service's own project says otherwise.
    const onGitHub = sameRepo(repo, home) ? false : await network.github.isPrivate(repo)
    const onService = await source.isPrivate?.()
    const isPrivate = onService === true || (onGitHub ?? onService ?? true)
    if (isPrivate && (await isPublicHome())) {
      throw new SettingsError(
        `The builds of ${repo} are private, and ${home} is not known to be. Choose a private destination-repository, or set allow-public: true.`,
      )
    }
  }
}
