import { appFile } from '../app.ts';
import { CommandError } from '../CommandError.ts';
import { planComponent } from './component.ts';
import { planFeature } from './feature/index.ts';
import { commit } from './plan/commit.ts';
import type { Plan } from './plan/Plan.ts';
import { prepare } from './plan/prepare.ts';
import { describeBlocked, describeWrites } from './plan/report.ts';
import { loadTools, type Tools } from './plan/tools.ts';
import { readRequest, USAGE, type Request } from './request.ts';
import { planScreen } from './screen.ts';

function planFor(request: Request, tools: Tools): Plan {
  if (request.kind === 'feature') return planFeature(request, tools);
  return request.kind === 'screen' ? planScreen(request, tools) : planComponent(request, tools);
}

/** `keelson generate`: adds a component, a screen or a feature to the app. */
export async function runGenerate(args: string[], appRoot: string): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  const request = readRequest(args);
  appFile(appRoot, 'src/app');

  const tools = loadTools(appRoot);
  const plan = planFor(request, tools);
  const { writes, blocked } = await prepare(plan, tools);
  if (blocked.length > 0 && !request.partial) {
    throw new CommandError(
      `Nothing was changed.\n\n${describeBlocked(blocked)}\n\n` +
        'Put that right and run this again, or pass --partial to have the rest done and add these yourself.',
    );
  }
  if (!request.dryRun) commit(writes, appRoot);

  console.log(describeWrites(writes));
  if (blocked.length > 0) console.log(`\nLeft for you:\n\n${describeBlocked(blocked)}`);
  console.log(`\n${request.dryRun ? 'This was a dry run: nothing was changed.' : plan.next}`);
}
