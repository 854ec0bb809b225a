import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback. `received` is newest first. */
export async function startMailSink(options = {}) {
  const received = [];
  const sink = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    logger: false,
    async onData(stream, session, done) {
      const { from, subject, text, html } = await simpleParser(stream);
      const to = session.envelope.rcptTo[0].address;
      received.unshift({ to, from: from.value[0], subject, text, html });
      done();
    },
    ...options,
  });
  await once(sink.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `smtp://127.0.0.1:${sink.server.address().port}`,
    received,
    close: () => new Promise((resolve) => sink.close(resolve)),
  };
}
