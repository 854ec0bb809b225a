import type { AuthMethods, FirstFactor, Provider } from '../../wire';
import { badResponse } from './failures';
import type { Project } from './project';

const BY_EMAIL: FirstFactor[] = [
  'password',
  'email_code',
  'email_link',
  'reset_password_email_code',
];
const NOT_PROVIDERS = ['email', 'phone', 'anonymous_users'];
const WITH_ID_TOKENS = ['apple', 'azure', 'facebook', 'google', 'kakao'];

/** The names that a capital letter doesn't give. */
const NAMES: Partial<Record<string, string>> = {
  azure: 'Microsoft',
  github: 'GitHub',
  gitlab: 'GitLab',
  linkedin: 'LinkedIn',
  linkedin_oidc: 'LinkedIn',
  slack_oidc: 'Slack',
  twitter: 'X',
  workos: 'WorkOS',
};

const toProvider = (id: string): Provider => ({
  id,
  name: NAMES[id] ?? id.charAt(0).toUpperCase() + id.slice(1),
  strategies: WITH_ID_TOKENS.includes(id) ? ['oauth', 'id_token'] : ['oauth'],
});

/** What the project has switched on. The SDK has no call for it. */
export async function readMethods(project: Project): Promise<AuthMethods> {
  const { url, headers } = project.settings();
  const response = await project.request(`${url}/settings`, { headers });
  const reply = (await response.json().catch(() => null)) as { external?: object } | null;
  if (!reply?.external) throw badResponse();

  const enabled = Object.entries(reply.external).flatMap(([id, isOn]) => (isOn === true ? id : []));
  const providers = enabled.filter((id) => !NOT_PROVIDERS.includes(id)).map(toProvider);
  const hasEmail = enabled.includes('email');
  const byProvider = new Set(providers.flatMap(({ strategies }) => strategies));
  return {
    identifiers: hasEmail ? ['email'] : [],
    firstFactors: [...(hasEmail ? BY_EMAIL : []), ...byProvider],
    secondFactors: ['totp'],
    providers,
  };
}
