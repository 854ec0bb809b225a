import { openContender } from './contender.js';

/** Runs in the page, on the list of every live object. */
function countEntries() {
  let entries = 0;
  for (const object of this) {
    const prototype = Object.getPrototypeOf(object);
    if (prototype === Map.prototype || prototype === Set.prototype) entries += object.size;
    if (prototype === Array.prototype || prototype === Object.prototype) {
      entries += Object.keys(object).length;
    }
  }
  for (const sheet of document.styleSheets) entries += sheet.cssRules.length;
  return entries;
}

/** CSS rules, and the entries of every object, array, map and set that the page still holds. */
async function entriesHeld({ session, clear }) {
  // React holds on to removed children until both copies of their parent have rendered again.
  for (let renders = 0; renders < 3; renders++) await clear();
  await session.send('HeapProfiler.collectGarbage');
  const objectGroup = 'growth';
  const expression = 'Object.prototype';
  const prototype = await session.send('Runtime.evaluate', { expression, objectGroup });
  const { objects } = await session.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId,
    objectGroup,
  });
  const { result, exceptionDetails } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: String(countEntries),
  });
  if (exceptionDetails) throw new Error(result.description);
  await session.send('Runtime.releaseObjectGroup', { objectGroup });
  return result.value;
}

/** What the page holds after a few cards have come and gone, and after many others have. */
export async function measureGrowth(browser, few, many) {
  const contender = await openContender(browser, 'growth');
  await contender.page.addStyleTag({ content: '#root { display: none }' });
  await contender.change('show', few, 'plain');
  // Counting leaves a few entries of its own the first time.
  await entriesHeld(contender);
  await contender.change('show', few, 'plain', few);
  const before = await entriesHeld(contender);
  await contender.change('show', many, 'plain', 2 * few);
  return { before, after: await entriesHeld(contender) };
}
