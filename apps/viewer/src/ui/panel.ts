import type { Figure } from '../model';
import { byId, withText } from './elements';
import { formatNumber } from './format';

export function showName(name: string): void {
  byId('name').textContent = name;
  document.title = `${name} – Hull`;
}

export function showFacts(facts: Figure['facts'], notes: readonly string[]): void {
  const rows = facts.flatMap(([name, value]) => [withText('dt', name), withText('dd', formatNumber(value))]);
  byId('facts').replaceChildren(...rows);
  byId('notes').replaceChildren(...notes.map((note) => withText('li', note)));
}

/** Shows a message over the stage; an empty one hides it. */
export function announce(kind: 'status' | 'error', message: string): void {
  Object.assign(byId(kind), { textContent: message, hidden: message === '' });
}
