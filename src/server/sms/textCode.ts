import { ApiError } from '../http/ApiError.ts';
import type { RequestContext } from '../http/context.ts';
import { messageOf } from '../process/CommandError.ts';

export async function textCode(c: RequestContext, to: string, code: string): Promise<void> {
  const { sms, appName } = c.var.services;
  if (!sms) throw new ApiError(403, 'METHOD_DISABLED');
  try {
    await sms({ to, text: c.var.t('server.sms.code', { app: appName, code }) });
  } catch (error) {
    // The cause is logged, and a sender's error may quote the message.
    const cause = new Error(messageOf(error).replaceAll(code, '[code]'));
    throw new ApiError(503, 'SMS_UNAVAILABLE', { cause });
  }
}
