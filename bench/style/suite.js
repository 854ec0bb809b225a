import { launchBrowser } from '../browser.js';
import { median } from '../median.js';
import { checkBreakpoint, checkedChange } from './checkStyles.js';
import { openContender } from './contender.js';
import { measureGrowth } from './growth.js';
import { coreSize, SIZE_LIMIT } from './size.js';

const CARDS = 2000;
const MANY_CARDS = 20_000;
const ROUNDS = 16;
// The margin against static styles is the narrowest, so that pair gets more rounds.
const STATIC_ROUNDS = 24;
const MANY_ROUNDS = 7;
const NAMES = ['keelson', 'static', 'unistyles', 'context'];

const mount = (count) => [['show', count, 'plain'], { count }];

/** A round's changes in order, each with the state that it must leave. */
const STEPS = {
  mount: mount(CARDS),
  'variant change': [['show', CARDS, 'loud'], { count: CARDS, tone: 'loud' }],
  'scheme switch': [['setScheme', 'dark'], { count: CARDS, tone: 'loud', scheme: 'dark' }],
};

const isThemed = ({ name }) => name !== 'static';

const COMPARISONS = [
  ['mount', 'static', 1.15],
  ['mount', 'unistyles', 0.5],
  ['mount', 'context'],
  ['variant change', 'static', 1.3],
  ['variant change', 'unistyles', 0.5],
  ['variant change', 'context'],
  ['scheme switch', 'unistyles', 1.1],
  ['scheme switch', 'context'],
];

async function timeRounds(contenders, rounds) {
  const times = {};
  for (let round = 0; round < rounds; round++) {
    // Each contender goes first equally often.
    const order = contenders.map((_, index) => contenders[(index + round) % contenders.length]);
    await Promise.all(contenders.map(({ clear }) => clear()));
    await Promise.all(order.filter(isThemed).map(({ change }) => change('setScheme', 'light')));
    for (const [step, [call, state]] of Object.entries(STEPS)) {
      for (const contender of step === 'scheme switch' ? order.filter(isThemed) : order) {
        const ms = await checkedChange(contender, call, state);
        (times[`${contender.name} ${step}`] ??= []).push(ms);
      }
    }
  }
  return times;
}

/** Both sides mount as many cards in all, so that each pays its share of garbage collection. */
async function timeScale(contender) {
  async function timeMount(count) {
    await contender.clear();
    return checkedChange(contender, ...mount(count));
  }
  const [many, few] = [[], []];
  const repeats = MANY_CARDS / CARDS;
  if (isThemed(contender)) await contender.change('setScheme', 'light');
  for (let round = 0; round < MANY_ROUNDS; round++) {
    let total = 0;
    for (let repeat = 0; repeat < repeats; repeat++) total += await timeMount(CARDS);
    few.push(total / repeats);
    many.push(await timeMount(MANY_CARDS));
  }
  return [many, few];
}

/** A machine's speed drifts, so each time is compared with the other side's in the same round. */
function ratioRow(name, [ours, theirs], atMost) {
  const value = median(ours.map((ms, round) => ms / theirs[round]));
  const detail = `${median(ours).toFixed(0)} ms / ${median(theirs).toFixed(0)} ms`;
  return { name, value, atMost, detail };
}

async function measureIn(browser) {
  const contenders = await Promise.all(NAMES.map((name) => openContender(browser, name)));
  await Promise.all(contenders.filter(isThemed).map(checkBreakpoint));
  // These rounds check every state before any time counts, and warm the code up.
  await timeRounds(contenders, 2);
  const times = await timeRounds(contenders, ROUNDS);
  const closeTimes = await timeRounds(contenders.slice(0, 2), STATIC_ROUNDS);
  const scale = await timeScale(contenders[0]);
  const staticScale = await timeScale(contenders[1]);
  const { before, after } = await measureGrowth(browser, CARDS, MANY_CARDS);

  return [
    ...COMPARISONS.map(([step, other, atMost]) => {
      const from = other === 'static' ? closeTimes : times;
      const samples = [from[`keelson ${step}`], from[`${other} ${step}`]];
      return ratioRow(`${step} / ${other}`, samples, atMost);
    }),
    ratioRow('mount of 20,000 / 2,000', scale, 12),
    ratioRow('the same for static', staticScale),
    {
      name: 'cache growth',
      value: after - before,
      unit: 'entries',
      atMost: 0,
      detail: `${before} held before, ${after} after`,
    },
    { name: 'size', value: await coreSize(), unit: 'bytes', atMost: SIZE_LIMIT },
  ];
}

export async function measure() {
  const browser = await launchBrowser();
  console.log(`Chromium ${browser.version()}`);
  try {
    return await measureIn(browser);
  } finally {
    await browser.close();
  }
}
