// What outlives a reload. A browser that refuses to store it still works until the page is closed.

const KEY = "coride-1";
const FRESH = { language: "", step: "trip", draft: {}, contact: {}, option: "carpool", approval: null, token: "", earlier: [] };

function read() {
  try {
    return { ...FRESH, ...JSON.parse(localStorage.getItem(KEY)) };
  } catch {
    return { ...FRESH };
  }
}

export const saved = read();

export function save(changes) {
  Object.assign(saved, changes);
  const stored = { ...read(), ...changes }; // another tab may have booked meanwhile
  try {
    localStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // kept in memory
  }
}
