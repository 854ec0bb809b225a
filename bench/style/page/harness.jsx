import { Fragment } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Gives the suite the same controls over every contender. */
export function expose({ Card, Provider = Fragment, setScheme }) {
  const container = document.getElementById('root');
  const root = createRoot(container);

  function show(count, tone, first = 0) {
    const cards = Array.from({ length: count }, (_, index) => (
      <Card key={index} index={first + index} tone={tone} />
    ));
    // In a new parent, because React takes quadratic time to add siblings to one that exists.
    flushSync(() => root.render(<Provider>{count > 0 && <div>{cards}</div>}</Provider>));
  }

  function look() {
    const list = container.firstElementChild;
    const cards = [list.firstElementChild, list.lastElementChild];
    return cards.map((card) => {
      const nodes = [card, card.firstElementChild ?? card, card.lastElementChild ?? card];
      const [box, title, body] = nodes.map((node) => getComputedStyle(node));
      return {
        count: list.childElementCount,
        box: [box.backgroundColor, box.border, box.borderRadius, box.padding, box.gap],
        title: [title.color, title.fontSize, title.fontWeight],
        body: [body.color, body.fontSize],
      };
    });
  }

  const changes = { show, setScheme: (scheme) => flushSync(() => setScheme(scheme)) };

  /** Returns the look at the second stamp, which shows that no work was left for later. */
  async function change(name, ...args) {
    console.timeStamp('start');
    changes[name](...args);
    // Unistyles writes its CSS in a microtask.
    await Promise.resolve();
    container.getBoundingClientRect();
    console.timeStamp('end');
    return container.firstElementChild && look();
  }

  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.bench = { change, look, frame };
}
