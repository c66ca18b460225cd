// The first step: where, who and when.

import { Refusal, localTime, now, request, unixTime } from "./centre.js";
import { $, choice, complain } from "./dom.js";
import { save, saved } from "./saved.js";
import { word } from "./words.js";

const ENDS = ["origin", "destination"];
const FIELDS = { party: "value", luggage: "value", when: "value", pickup: "value", deadline: "value", "has-deadline": "checked", wheelchair: "checked" };
const TYPING_PAUSE_MS = 200, MOST = 8;

export function tripOfDraft() {
  const { draft } = saved;
  if (!draft.origin || !draft.destination) throw new Refusal("ends");
  const [pickup, deadline] = [draft.when === "later" ? unixTime(draft.pickup) : null, draft["has-deadline"] ? unixTime(draft.deadline) : null];
  if ([pickup, deadline].some((time) => time !== null && !(time > 0 && time < 2 ** 32))) throw new Refusal("time");
  const load = { party: Number(draft.party ?? 1), luggage: Number(draft.luggage ?? 0), wheelchair: Boolean(draft.wheelchair) };
  return { origin: draft.origin, destination: draft.destination, ...load, pickup, deadline };
}

export class TripStep {
  filling = "origin";

  constructor(map, go) {
    Object.assign(this, { map, go });
    for (let count = 0; count <= MOST; count++) {
      $("luggage").add(new Option(count));
      if (count) $("party").add(new Option(count));
    }
    for (const [id, property] of Object.entries(FIELDS)) $(id).onchange = () => this.change({ [id]: $(id)[property] });
    for (const end of ENDS) this.listenTo(end);
    $("locate").onclick = () => this.locate();
    $("trip").onsubmit = (event) => (event.preventDefault(), this.submit());
  }

  enter() {
    const { draft } = saved;
    for (const [id, property] of Object.entries(FIELDS)) $(id)[property] = draft[id] ?? { party: 1, luggage: 0, when: "now" }[id] ?? "";
    for (const end of ENDS) $(end).value = draft[end]?.name ?? draft[`${end} typed`] ?? "";
    const reopen = (token) => () => (save({ token }), this.go("journey"));
    $("earlier").replaceChildren(...saved.earlier.map(({ token, way, isOver }) => choice(word(isOver ? "pastRide" : "yourRide", way), reopen(token))));
    this.map.onTap = (position) => this.takePosition(this.filling, position);
    this.aimAt(draft.origin ? "destination" : "origin");
    this.change({});
    this.map.fit(this.map.ends.filter(Boolean));
  }

  change(changes) {
    const draft = { ...saved.draft, ...changes }, soon = Math.ceil(now() / 300) * 300;
    if (draft.when === "later") $("pickup").value = draft.pickup ||= localTime(soon + 1800);
    if (changes.pickup && draft.deadline <= draft.pickup) draft.deadline = "";
    if (draft["has-deadline"]) $("deadline").value = draft.deadline ||= localTime((draft.when === "later" ? unixTime(draft.pickup) : soon) + 2700);
    save({ draft });
    $("pickup").hidden = draft.when !== "later";
    $("deadline").hidden = !draft["has-deadline"];
    this.map.show({ ends: ENDS.map((end) => draft[end]), own: [] });
  }

  aimAt(end) {
    this.filling = end;
    for (const each of ENDS) $(each).classList.toggle("next", each === end);
  }

  listenTo(end) {
    const field = $(end);
    field.onfocus = () => (this.aimAt(end), field.select());
    field.oninput = () => {
      this.change({ [end]: null, [`${end} typed`]: field.value });
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.search(end), TYPING_PAUSE_MS);
    };
    field.onkeydown = async (event) => {
      if (event.key !== "Enter" || event.isComposing || saved.draft[end]) return;
      event.preventDefault();
      const [first] = await this.search(end);
      if (first) this.take(end, first);
    };
  }

  async search(end) {
    const text = $(end).value.trim();
    try {
      const spots = text ? await request(`places?${new URLSearchParams({ text })}`) : [];
      if ($(end).value.trim() !== text || saved.draft[end]) return [];
      $(`${end}-matches`).replaceChildren(...spots.map((spot) => choice(spot.name, () => this.take(end, spot))));
      complain("trip", text && !spots.length ? "no_match" : "");
      return spots;
    } catch (refusal) {
      complain("trip", refusal.code);
      return [];
    }
  }

  take(end, spot, shouldFit = true) {
    $(end).value = spot.name;
    $(end).blur();
    $(`${end}-matches`).replaceChildren();
    complain("trip", "");
    this.change({ [end]: spot, [`${end} typed`]: "" });
    this.aimAt(saved.draft.origin ? "destination" : "origin");
    if (shouldFit) this.map.fit(this.map.ends.filter(Boolean));
  }

  async takePosition(end, { lat, lon }, shouldFit = false) {
    try {
      this.take(end, await request(`place?${new URLSearchParams({ lat, lon })}`), shouldFit);
    } catch (refusal) {
      complain("trip", refusal.code);
    }
  }

  locate() {
    const found = ({ coords }) => this.takePosition("origin", { lat: coords.latitude, lon: coords.longitude }, true);
    const failed = () => complain("trip", "no_position");
    navigator.geolocation ? navigator.geolocation.getCurrentPosition(found, failed, { enableHighAccuracy: true, timeout: 15000 }) : failed();
  }

  submit() {
    try {
      tripOfDraft();
      this.go("options");
    } catch (refusal) {
      complain("trip", refusal.code);
    }
  }
}
