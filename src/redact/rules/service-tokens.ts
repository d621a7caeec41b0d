import { looksRandom } from '../randomness.js'
import { contextRule, isRandom, tokenRule, type RedactionRule } from '../rule.js'

/** `SK` alone is too short for a trigger, so the first digit of the key counts as part of the prefix. */
const TWILIO_PREFIXES = Array.from('0123456789abcdef', (digit) => `SK${digit}`).join(' ')

/** A Discord bot's token starts with its numeric id in base64. These are `100` to `199` in that encoding. */
const DISCORD_PREFIXES = Array.from({ length: 100 }, (_, index) => btoa(String(100 + index))).join(' ')

/** The credentials of services that an application calls. rule.ts explains the arguments. */
// prettier-ignore
export const SERVICE_TOKENS: RedactionRule[] = [
  // Chat
  tokenRule('slack-token', 'xoxb- xoxp- xoxa- xoxr- xoxs- xoxc- xoxe- xoxo- xapp- xwfp-', /\d{1,16}-[A-Za-z\d-]{16,255}|[A-Za-z\d]{24,48}/),
  tokenRule('slack-cookie', 'xoxd-', /(?:[\w+/%-]|\\\/){100,1024}={0,2}/),
  contextRule('slack-webhook', 'hooks.slack.com', /\\?\/(?:services|workflows|triggers)\\?\/(?<secret>[a-z\d]{8,14}\\?\/[a-z\d/\\]{20,120}[a-z\d])/, (secret) => looksRandom(secret.slice(-20))),
  contextRule('discord-webhook', 'discord.com discordapp.com', /\/api\/(?:v\d+\/)?webhooks\/\d{15,22}\/(?<secret>[\w-]{40,100})/),
  tokenRule('discord-bot-token', DISCORD_PREFIXES, /[A-Za-z\d]{20,22}\.[\w-]{6}\.[\w-]{27,64}/, 'must-look-random'),
  // The look-arounds here and in `twitter-token` reject a stretch in the middle of other base64.
  tokenRule('facebook-token', 'EAA', /[A-Za-z\d]{90,512}(?![A-Za-z\d+/=])(?<![+/][A-Za-z\d]{90,520})/, 'must-look-random'),
  contextRule('teams-webhook', '/IncomingWebhook/', /(?<secret>[\da-f]{32}\/[\w/-]{36,120})/),
  // The bot's numeric id, a colon, and the key
  contextRule('telegram-bot-token', ':AA', /(?<=(?<!\d)(?<head>\d{8,10}).{3})(?<secret>[\w-]{32,34})(?![\w-])/),
  tokenRule('twitter-token', 'AAAAAAAAAAAAAAAAAAAAA', /(?<![+/]A{21})A?[B-Za-z\d][A-Za-z\d%]{79,120}(?![\w+/=%])/, 'must-look-random'),
  tokenRule('matrix-token', 'syt_', /[A-Za-z\d]{2,80}_[A-Za-z]{20}_[A-Za-z\d]{6}/, 'must-look-random'),

  // Payment and commerce
  tokenRule('stripe-key', 'sk_live_ rk_live_ sk_test_ rk_test_ sk_prod_ rk_prod_', /[A-Za-z\d]{20,255}/),
  tokenRule('stripe-webhook-secret', 'whsec_', /[A-Za-z\d+/]{24,128}={0,2}/),
  tokenRule('square-token', 'sq0atp- sq0csp-', /[\w-]{22,64}/),
  tokenRule('square-access-token', 'EAAA', /(?<![+/_-].{4})[\w-]{60}(?![\w+/=-])/, 'must-look-random'),
  tokenRule('flutterwave-key', 'FLWSECK- FLWSECK_TEST', /-?[A-Za-z\d]{12,32}(?:-X)?/),
  tokenRule('plaid-token', 'access-sandbox- access-development- access-production-', /[\da-f]{8}-[\da-f-]{27}/),
  tokenRule('duffel-token', 'duffel_live_ duffel_test_', /[\w=-]{43}/, 'must-look-random'),
  tokenRule('easypost-key', 'EZAK EZTK', /[A-Za-z\d]{54}(?![A-Za-z\d+/])/, 'must-look-random'),
  tokenRule('shippo-token', 'shippo_live_ shippo_test_', /[\da-fA-F]{40}/),
  tokenRule('paddle-key', 'pdl_live_apikey_ pdl_sdbx_apikey_', /\w{50,60}/),
  tokenRule('shopify-token', 'shpat_ shpca_ shppa_ shpss_', /[\da-fA-F]{32}/),
  // It starts with the id of the organisation.
  tokenRule('salesforce-token', '00D', /[A-Za-z\d]{12,15}![\w.]{80,260}/),
  tokenRule('salesforce-refresh-token', '5Aep861', /[\w.=]{80,260}/),
  tokenRule('zoho-token', '1000.', /[\da-f]{32}\.[\da-f]{32}/),
  tokenRule('braintree-token', 'access_token$production$', /[a-z\d]{16}\$[\da-f]{32}/),

  // Mail and messaging
  tokenRule('sendgrid-key', 'SG.', /[\w-]{20,24}\.[\w-]{39,50}/),
  // The last look-behind rejects the key of a cache.
  tokenRule('mailgun-key', 'key-', /(?<![\w-].{4})[\da-f]{32}(?![\w-])(?<![Cc]ache[^\n]{0,120})/),
  // 32 hexadecimal digits and a data centre, such as `-us12`
  contextRule('mailchimp-key', '-us', /(?<=(?<![a-z\d])(?<head>[\da-f]{32}).{3})(?<secret>\d{1,2})(?![\w-])/),
  tokenRule('brevo-key', 'xkeysib- xsmtpsib-', /[\da-f]{64}-[A-Za-z\d]{16}/),
  tokenRule('resend-key', 're_', /[A-Za-z\d]{8}_[A-Za-z\d]{24}(?!\w)/, 'must-look-random'),
  tokenRule('klaviyo-key', 'pk_', /[\da-f]{34}(?!\w)/),
  tokenRule('onesignal-key', 'os_v2_app_ os_v2_org_', /[a-z2-7]{103}/),
  tokenRule('twilio-key', TWILIO_PREFIXES, /[\da-f]{31}(?![A-Za-z\d])/),

  // AI
  tokenRule('anthropic-key', 'sk-ant-', /[a-z]{3,8}\d\d-[\w-]{40,255}/),
  tokenRule('openrouter-key', 'sk-or-v1-', /[\da-f]{64}/),
  tokenRule('openai-key', 'sk-', /(?:proj|svcacct|admin|None)-[\w-]{40,255}|[A-Za-z\d]{32,64}(?![A-Za-z\d])/, 'must-look-random'),
  tokenRule('hugging-face-token', 'hf_ api_org_', /[A-Za-z\d]{34,40}(?![A-Za-z\d])/, 'must-look-random'),
  tokenRule('replicate-token', 'r8_', /[A-Za-z\d]{37,40}/, 'must-look-random'),
  tokenRule('groq-key', 'gsk_', /[A-Za-z\d]{48,64}/),
  tokenRule('xai-key', 'xai-', /[A-Za-z\d]{70,100}/),
  tokenRule('perplexity-key', 'pplx-', /[A-Za-z\d]{48,64}/),
  tokenRule('langsmith-key', 'lsv2_pt_ lsv2_sk_', /[\da-f]{32}_[\da-f]{10}/),
  tokenRule('pinecone-key', 'pcsk_', /[A-Za-z\d]{5,6}_[A-Za-z\d]{50,80}/),
  tokenRule('nvidia-key', 'nvapi-', /[\w-]{60,80}/, 'must-look-random'),
  tokenRule('tavily-key', 'tvly-', /(?:dev-|prod-)?[A-Za-z\d]{32,64}/),
  tokenRule('gemini-key', 'AQ.Ab8R', /[\w-]{46}/),
  tokenRule('together-key', 'tgp_v1_', /[\w-]{43}/),
  tokenRule('cerebras-key', 'csk-', /[a-z\d]{48}(?![A-Za-z\d])/, 'must-look-random'),
  tokenRule('elevenlabs-key', 'sk_', /[\da-f]{48}(?!\w)/),
  tokenRule('runpod-key', 'rpa_', /[A-Z\d]{40}[A-Za-z\d]{6}/),
  tokenRule('firecrawl-key', 'fc-', /(?<![/-].{3})[\da-f]{32}(?![\w-])/),
  tokenRule('jina-key', 'jina_', /[\w-]{60}/, 'must-look-random'),
  // The look-arounds reject a stretch of other base64.
  tokenRule('brave-search-key', 'BSA', /(?<![+/_-].{3})[\w-]{24,40}(?![\w+/=-])/, 'must-look-random'),
  tokenRule('fireworks-key', 'fw_', /[A-Za-z\d]{22,24}(?!\w)/, 'must-look-random'),
  tokenRule('langfuse-key', 'sk-lf-', /[\da-f]{8}-[\da-f-]{27}/),
  tokenRule('e2b-key', 'e2b_', /[\da-f]{40}(?!\w)/, 'must-look-random'),
  tokenRule('wandb-key', 'wandb_v1_', /\w{70,90}/),

  // Monitoring and work tools
  tokenRule('sentry-token', 'sntrys_ sntryu_ sntrya_ sntryi_', /[\w+/=]{60,512}/),
  tokenRule('grafana-token', 'glsa_ glc_ eyJrIjoi', /[A-Za-z\d+/]{32,512}(?:_[\da-fA-F]{8}|={1,2})?/),
  tokenRule('new-relic-key', 'NRAK- NRII- NRIQ- NRAA-', /[\w-]{27,40}/),
  // The keyword ends the key, so `secret` is empty and only marks that end.
  contextRule('new-relic-licence-key', 'NRAL', /(?<=(?<![a-z\d])(?<head>[a-z\d]{6}[\da-f]{30}).{4})(?<secret>)(?![a-z\d])/, isRandom),
  tokenRule('honeycomb-key', 'hcaik_ hcbik_ hcxik_', /[a-z\d]{58}/),
  tokenRule('axiom-token', 'xaat-', /[\da-f]{8}-[\da-f-]{27}/),
  tokenRule('segment-token', 'sgp_', /[A-Za-z\d]{64}/),
  // The look-arounds reject a part of a longer name or of a path.
  tokenRule('launchdarkly-key', 'api- sdk-', /(?<![/._-].{4})[\da-f]{8}-[\da-f]{4}-4[\da-f-]{21}(?![\w/-]|\.\w)/, 'must-look-random'),
  tokenRule('clickup-token', 'pk_', /\d{6,9}_[A-Z\d]{32}/),
  tokenRule('dynatrace-token', 'dt0c01. dt0s01. dt0s02. dt0s16.', /[A-Za-z\d]{24}\.[A-Za-z\d]{64}/),
  tokenRule('postman-key', 'PMAK-', /[\da-f]{24}-[\da-f]{34}/),
  tokenRule('linear-key', 'lin_api_', /[A-Za-z\d]{40}/),
  tokenRule('notion-token', 'ntn_', /[A-Za-z\d]{40,50}/),
  contextRule('airtable-token', 'pat', /(?<!\w.{3})(?<=(?<head>pat))(?<secret>[a-z\d]{14}\.[\da-f]{64})/),
  tokenRule('notion-secret', 'secret_', /[A-Za-z\d]{43}(?!\w)/, 'must-look-random'),
  tokenRule('posthog-key', 'phx_', /[A-Za-z\d]{40,52}/, 'must-look-random'),
  tokenRule('prefect-key', 'pnu_ pnb_', /[A-Za-z\d]{36}/),
  tokenRule('figma-token', 'figd_ figp_', /[\w-]{40,64}/),
  tokenRule('mapbox-token', 'sk.eyJ', /[\w-]{20,512}\.[\w-]{20,64}/),
  tokenRule('adobe-secret', 'p8e-', /[\w-]{32}(?![\w-])/, 'must-look-random'),
  tokenRule('frameio-token', 'fio-u-', /[\w=-]{64}/),
  tokenRule('readme-key', 'rdme_', /[a-z\d]{70}/),
  tokenRule('typeform-token', 'tfp_', /[\w.=-]{40,64}/, 'must-look-random'),
  tokenRule('contentful-token', 'CFPAT-', /[\w-]{43,64}/),
  tokenRule('hubspot-token', 'pat-na1- pat-na2- pat-eu1-', /[\da-f]{8}-[\da-f-]{27}/),
  tokenRule('rootly-key', 'rootly_', /[\da-f]{64}/),
  tokenRule('apify-token', 'apify_api_', /[A-Za-z\d]{36}/),
  tokenRule('intra42-secret', 's-s4t2ud- s-s4t2af-', /[\da-fA-F]{64}/),
  // As in `new-relic-licence-key`, the keyword ends the key.
  contextRule('maxmind-key', '_mmk', /(?<=(?<head>[a-z\d]{6}_[a-z\d]{29}).{4})(?<secret>)(?![a-z\d])/, isRandom),
]
