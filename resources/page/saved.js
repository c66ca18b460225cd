// What outlives a reload. A browser that refuses to store it still works until the page is closed.

const KEY = "coride-1";
const KEPT_WHEN_OVER = 5;
const FRESH = { language: "", step: "trip", draft: {}, contact: {}, option: "carpool", approval: null, token: "", earlier: [] };

function read() {
  try {
    return { ...FRESH, ...JSON.parse(localStorage.getItem(KEY)) };
  } catch {
    return { ...FRESH };
  }
}

export const saved = read();
addEventListener("storage", () => (saved.earlier = read().earlier));

// Read afresh each time, because another tab may have booked. Those that are over make room first.
export function saveEarlier(change) {
  const all = change([...new Map([...read().earlier, ...saved.earlier].map((each) => [each.token, each])).values()]);
  const over = all.filter((each) => each.isOver).slice(0, KEPT_WHEN_OVER);
  save({ earlier: [...all.filter((each) => !each.isOver), ...over] });
}

export function save(changes) {
  Object.assign(saved, changes);
  const stored = { ...read(), ...changes }; // another tab may have booked meanwhile
  try {
    localStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // kept in memory
  }
}
