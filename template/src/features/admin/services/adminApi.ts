import { api } from '@/api/client';

const { users, organizations, choices } = api.admin;
const param = (id: string) => ({ id: encodeURIComponent(id) });

export interface ListRequest {
  q?: string;
  cursor?: string;
}

export const adminApi = {
  async choices() {
    return (await choices.$get()).json();
  },
  async listUsers(query: ListRequest, signal?: AbortSignal) {
    return (await users.$get({ query }, { init: { signal } })).json();
  },
  async listOrganizations(query: ListRequest, signal?: AbortSignal) {
    return (await organizations.$get({ query }, { init: { signal } })).json();
  },
  async setRole(id: string, role: string) {
    await users[':id'].role.$put({ param: param(id), json: { role } });
  },
  async setUserPlan(id: string, plan: string) {
    await users[':id'].plan.$put({ param: param(id), json: { plan } });
  },
  async setOrganizationPlan(id: string, plan: string) {
    await organizations[':id'].plan.$put({ param: param(id), json: { plan } });
  },
  async ban(id: string, reason: string) {
    await users[':id'].ban.$put({ param: param(id), json: { reason } });
  },
  async unban(id: string) {
    await users[':id'].ban.$delete({ param: param(id) });
  },
};

export type ListedUser = Awaited<ReturnType<typeof adminApi.listUsers>>['items'][number];
export type ListedOrganization = Awaited<
  ReturnType<typeof adminApi.listOrganizations>
>['items'][number];
