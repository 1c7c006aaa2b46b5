const SETTLING_MILLISECONDS = 3000;

/**
 * Scrolls an element into view, and holds it there while the page settles: outputs above it may
 * still grow, and a notebook may scroll too. It lets go as soon as the user scrolls.
 */
export function reveal(element: HTMLElement, isWanted: () => boolean): void {
  const settled = new AbortController();
  const scroll = () => {
    if (isWanted()) element.scrollIntoView({ block: "nearest" });
  };
  const observer = new IntersectionObserver(scroll, { threshold: [0.5, 0.9, 0.99] });
  const letGo = () => {
    observer.disconnect();
    settled.abort();
  };
  scroll();
  observer.observe(element);
  setTimeout(letGo, SETTLING_MILLISECONDS);
  for (const type of ["wheel", "pointerdown"]) {
    addEventListener(type, letGo, { signal: settled.signal, capture: true, passive: true });
  }
}
