import { defaultTemplates, type Config } from '../config/config.js'
import { SERVICES } from '../sources/services.js'
import type { ServiceTemplates } from '../transfer/fit.js'

/** The config's templates, and the default ones of each service for which it gives none. */
export function templatesOf(config: Config): ServiceTemplates[] {
  return SERVICES.flatMap((service) => {
    const given = config.services.find((each) => each.service === service)?.templates
    const all = given ? [given] : [false, true].map((underRepo) => defaultTemplates(service, underRepo))
    return all.map((templates) => ({ ci: service.name, templates }))
  })
}
