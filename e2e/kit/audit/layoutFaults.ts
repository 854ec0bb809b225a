import type { Page } from '@playwright/test';

/** Whatever scrolls sideways, other than a text field or a row whose swipe is a snapping scroll. */
export function sidewaysScrollers(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('html, body, body :not(input, textarea)')]
      .filter((element) => {
        if (element.scrollWidth <= element.clientWidth + 1) return false;
        const { overflow, scrollSnapType } = getComputedStyle(element);
        if (/^(x|inline)/.test(scrollSnapType)) return false;
        // A column that scrolls only downwards hides what is too wide, which is no better.
        return element.matches('html, body') || /auto|scroll/.test(overflow);
      })
      .map((element) => `${element.scrollWidth} wide: ${element.textContent.slice(0, 40)}`),
  );
}

/** Controls under 44 pixels either way. A link within a sentence is exempt, as in WCAG. */
export function smallTargets(page: Page) {
  return page.evaluate(() => {
    const roles = 'button link checkbox radio switch slider tab menuitem option combobox'.split(
      ' ',
    );
    const controls = `a[href], button, input, select, textarea, ${roles.map((role) => `[role=${role}]`)}`;
    return [...document.querySelectorAll<HTMLElement>(controls)].flatMap((control) => {
      if (!control.checkVisibility() || control.closest('[aria-hidden=true], [inert]')) return [];
      if (getComputedStyle(control).display === 'inline') return [];
      const target = control.closest('[data-kit~=field], label') ?? control;
      const { width, height } = target.getBoundingClientRect();
      const name = control.ariaLabel ?? control.textContent;
      return Math.min(width, height) < 43.5 ? [`${name}: ${width} by ${height}`] : [];
    });
  });
}

/** Doubles the text and nothing else, as a phone's text size does, and finds what is cut off. */
export function clippedAtDoubleText(page: Page) {
  return page.evaluate(() => {
    const ownText = (element: Element) =>
      [...element.childNodes].filter((node) => node instanceof Text && node.data.trim());
    // Initials in an avatar are a picture, and don't scale.
    const texts = [...document.body.querySelectorAll<HTMLElement>(':not(script, style)')].filter(
      (element) =>
        ownText(element).length > 0 && element.checkVisibility() && !element.closest('[role=img]'),
    );
    const sizes = texts.map((element) => {
      const { fontSize, lineHeight } = getComputedStyle(element);
      return { fontSize: parseFloat(fontSize), lineHeight: parseFloat(lineHeight) };
    });
    const undo = texts.map((element, index) => {
      const { fontSize, lineHeight } = sizes[index];
      const doubled = {
        fontSize: `${fontSize * 2}px`,
        lineHeight: lineHeight ? `${lineHeight * 2}px` : 'normal',
      };
      return element.animate([doubled, doubled], { duration: 0, fill: 'forwards' });
    });

    function isClipped(element: HTMLElement) {
      const range = document.createRange();
      range.selectNodeContents(element);
      const text = range.getBoundingClientRect();
      // Glyphs overhang a tight line by a few pixels, and a space may hang at its end.
      const slack = parseFloat(getComputedStyle(element).fontSize) / 3;
      let [acrossIsFixed, downIsFixed] = [true, true];
      for (let box: HTMLElement | null = element; box; box = box.parentElement) {
        const { overflowX, overflowY, position } = getComputedStyle(box);
        const edge = box.getBoundingClientRect();
        // Text that is there only for screen readers.
        if (edge.width <= 1 && overflowX !== 'visible') return false;
        const outAcross = text.left < edge.left - slack || text.right > edge.right + slack;
        const outDown = text.top < edge.top - slack || text.bottom > edge.bottom + slack;
        if (acrossIsFixed && /hidden|clip/.test(overflowX) && outAcross) return true;
        if (downIsFixed && /hidden|clip/.test(overflowY) && outDown) return true;
        acrossIsFixed &&= !/auto|scroll/.test(overflowX);
        downIsFixed &&= !/auto|scroll/.test(overflowY);
        if (position === 'fixed') break;
      }
      return false;
    }

    const clipped = texts.filter(isClipped).map((element) => element.textContent);
    undo.forEach((animation) => animation.cancel());
    return clipped;
  });
}
