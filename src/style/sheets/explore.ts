import type { FactName, Pins } from '../facts/Facts.types';
import type { Reads } from '../facts/memo';
import { optionsOf } from '../facts/options';
import { currentReader, read, withReader } from '../facts/read';
import { canSwitch } from './switching';

/** A result for each way that the facts can turn out. Branches follow `optionsOf(fact)`. */
export type Outcomes<T> = { fact: FactName; branches: Outcomes<T>[] } | { fact?: never; value: T };

/** A window that is at least 768 wide is at least 500 wide, and one under 500 is under 768. */
function settles([known, answer]: Reads[number], name: FactName): boolean {
  const beyond = Number(known.slice(1)) - Number(name.slice(1));
  return known === name || (known[0] === name[0] && (answer ? beyond > 0 : beyond < 0));
}

/** Runs `compute` for each answer of each fact that it reads and that the platform can switch on. */
export function explore<T>(compute: () => T, pins: Pins, assumed: Reads = []): Outcomes<T> {
  const outer = currentReader();
  const path = [...assumed];
  function assume(name: FactName) {
    if (name in pins || !canSwitch(name)) return outer(name);
    let entry = path.find((known) => settles(known, name));
    if (!entry) path.push((entry = [name, optionsOf(name)[0]]));
    return entry[1];
  }

  let outcomes: Outcomes<T> = { value: withReader(assume, compute) };
  while (path.length > assumed.length) {
    const [fact] = path.pop() as Reads[number];
    const first: Outcomes<T> = outcomes;
    const branches: Outcomes<T>[] = optionsOf(fact).map((option, index) =>
      index ? explore(compute, pins, [...path, [fact, option]]) : first,
    );
    outcomes = { fact, branches };
  }
  return outcomes;
}

export function allOf<T>(outcomes: Outcomes<T>): T[] {
  return outcomes.fact ? outcomes.branches.flatMap(allOf) : [outcomes.value];
}

/** The outcome that holds now. Reading the facts on the way is what subscribes to them. */
export function actual<T>(outcomes: Outcomes<T>): T {
  if (!outcomes.fact) return outcomes.value;
  const index = optionsOf(outcomes.fact).indexOf(read(outcomes.fact));
  return actual(outcomes.branches[Math.max(index, 0)] as Outcomes<T>);
}
