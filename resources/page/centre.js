// Requests to the centre, and its clock. Times are the city's, wherever the phone thinks it is.

import { $ } from "./dom.js";
import { word } from "./words.js";

export const centre = { zone: "UTC", currency: "" };
let ahead = 0;
let insisting = 0;

export class Refusal extends Error {
  constructor(code, isPassing) {
    super(code);
    Object.assign(this, { code, isPassing });
  }
}

export async function request(path, { body, token, method = body ? "POST" : "GET", seconds = 12 } = {}) {
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), 1000 * seconds);
  let response, answer;
  try {
    response = await fetch(`api/public/${path}`, { method, headers, body: body && JSON.stringify(body), signal: patience.signal });
    answer = response.status === 204 ? {} : await response.json();
  } catch {
    response = null;
  }
  clearTimeout(timer);
  const isPassing = !response || response.status >= 500;
  if (isPassing) $("offline").textContent = word(response ? "away" : "offline");
  $("offline").hidden = !isPassing && !insisting;
  if (isPassing || !response.ok) throw new Refusal(isPassing ? "offline" : answer.code, isPassing);
  if (answer.now) ahead = answer.now - Date.now() / 1000;
  return answer;
}

export const pause = (seconds) => new Promise((resolve) => setTimeout(resolve, 1000 * seconds));

// Only for what does no harm if it arrives twice.
export async function insist(path, options, mayWait = (refusal) => refusal.isPassing) {
  for (;;) {
    try {
      return await request(path, options);
    } catch (refusal) {
      if (!mayWait(refusal)) throw refusal;
      insisting++;
      await pause(2);
      insisting--;
    }
  }
}

export const now = () => Date.now() / 1000 + ahead;
export const money = (amount) => centre.currency + amount;

// As a datetime-local field has it: 2026-03-10T08:15.
export function localTime(time) {
  const digits = { year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit" };
  const parts = new Intl.DateTimeFormat("en-US", { ...digits, hourCycle: "h23", timeZone: centre.zone }).formatToParts(1000 * time);
  const { year, month, day, hour, minute } = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  return `${year}-${month}-${day}T${hour}:${minute}`;
}

export function unixTime(local) {
  const asUtc = (text) => Date.parse(`${text}Z`) / 1000;
  const closer = (guess) => guess + asUtc(local) - asUtc(localTime(guess));
  return Number.isNaN(asUtc(local)) ? NaN : closer(closer(asUtc(local))); // twice, for the night when the clocks change
}

export function clock(time) {
  const [day, hour] = localTime(time).split("T");
  return localTime(now()).startsWith(day) ? hour : `${day.slice(5)} ${hour}`;
}
