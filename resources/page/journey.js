// The last step: following the taxi, cancelling, and the receipt.

import { clock, money, now, request } from "./centre.js";
import { $, complain, fact, make, way } from "./dom.js";
import { save, saveEarlier, saved } from "./saved.js";
import { receiptWord, word } from "./words.js";

const OPEN = ["booked", "assigned", "on board"];
const ASKS_EVERY_MS = 2000, AHEAD_FROM = 900;

export class JourneyStep {
  constructor(map, go) {
    Object.assign(this, { map, go });
    $("another").onclick = () => go("trip");
    $("cancel").onclick = () => confirm(word("reallyCancel")) && this.attempt(() => this.cancel());
    $("show-receipt").onclick = () => this.attempt(() => this.showReceipts());
  }

  enter() {
    this.seen = "";
    for (const id of ["journey-trip", "rides", "receipts"]) $(id).replaceChildren();
    $("cancel").hidden = $("show-receipt").hidden = true;
    if (saved.lastSeen?.token === saved.token) this.show(saved.lastSeen.journey);
    this.follow();
  }

  leave() {
    clearTimeout(this.timer);
    this.asking = null;
  }

  async follow() {
    this.leave();
    const [asking, { token }] = [(this.asking = {}), saved];
    const journey = await request("booking", { token }).catch((refusal) => refusal);
    if (this.asking !== asking) return;
    if (journey.code === "token") {
      saveEarlier((all) => all.filter((each) => each.token !== token));
      return this.go("trip", "token");
    }
    if (journey.rides) save({ lastSeen: { token, journey } }), this.show(journey);
    const isOver = journey.rides?.every(({ state }) => !OPEN.includes(state));
    if (isOver) saveEarlier((all) => all.map((each) => (each.token === token ? { ...each, isOver } : each)));
    else this.timer = setTimeout(() => this.follow(), ASKS_EVERY_MS);
  }

  show(journey) {
    const { origin, destination, rides } = journey, own = rides.map((ride) => ride.taxi_at).filter(Boolean);
    const drawn = rides.map(rideOf), stage = rides.map((ride) => ride.state + Boolean(ride.taxi_at)).join();
    $("journey-trip").textContent = way(journey);
    // Only on a change, or a screen reader would read it all out each time.
    if (drawn.map((each) => each.textContent).join("") !== $("rides").textContent) $("rides").replaceChildren(...drawn);
    $("cancel").hidden = !rides.some((ride) => ride.can_cancel);
    $("show-receipt").hidden = !rides.some((ride) => ride.state === "completed");
    this.map.show({ ends: [origin, destination], own });
    if (stage !== this.seen) this.map.fit([origin, destination, ...own.map(([lat, lon]) => ({ lat, lon }))]);
    this.seen = stage;
  }

  async attempt(deed) {
    complain("journey", "");
    await deed().catch((refusal) => complain("journey", refusal.code));
  }

  async cancel() {
    await request("booking/cancel", { method: "POST", token: saved.token }).finally(() => this.follow());
  }

  async showReceipts() {
    $("receipts").replaceChildren(...(await request("booking/receipts", { token: saved.token })).map(receiptOf));
    $("receipts").scrollIntoView();
  }
}

function headline({ state, pickup, is_ahead: isAhead, is_held: isHeld }) {
  const left = pickup - now();
  if (isHeld) return word("state held");
  if (isAhead || (state === "assigned" && left > AHEAD_FROM)) return word("state ahead", clock(pickup));
  if (state === "assigned") return left > 45 ? word("state assigned", Math.round(left / 60)) : word("state arriving");
  return word(`state ${state}`);
}

function rideOf(ride) {
  const isOpen = OPEN.includes(ride.state);
  return make(
    "div", "ride", make("strong", "", headline(ride)), ride.plate && make("span", "plate", ride.plate),
    isOpen && ride.pickup && fact(word("pickup"), clock(ride.pickup)),
    ride.arrival && fact(word("arrival"), clock(ride.arrival)),
    (isOpen || ride.state === "completed") && fact(word(isOpen ? "fareAtMost" : "paid"), money(ride.fare)),
    fact(word("number"), ride.request),
    ride.state === "assigned" && !ride.taxi_at && make("p", "muted", word("unseen")),
  );
}

function receiptOf({ heading, title, facts, rows, total, remarks }) {
  const told = Object.entries(facts).filter(([caption]) => caption !== "Amounts");
  const line = (row, className) => fact(receiptWord(row.Item), money(row.Amount).replace(/^(.*)-/, "−$1"), className);
  return make(
    "article", "receipt", make("h2", "", [heading, title.replace("Receipt", word("receipt"))].filter(Boolean).join(" · ")),
    ...told.map(([caption, value]) => fact(receiptWord(caption), caption === "Ridden" ? receiptWord(value) : value)),
    ...rows.map((row) => line(row)), line(total, "total"), ...remarks.map((remark) => make("p", "muted", receiptWord(remark))),
  );
}
