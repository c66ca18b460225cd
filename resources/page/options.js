// The second step: the two options, and approving one. An approval is saved first, and sent until it is answered.

import { clock, insist, money } from "./centre.js";
import { $, complain, fact, make, way } from "./dom.js";
import { save, saveEarlier, saved } from "./saved.js";
import { tripOfDraft } from "./trip.js";
import { word } from "./words.js";

const KINDS = ["regular", "carpool"], CONTACT = ["phone", "name", "note"];
const FEWEST_DIGITS = 6, RENEWED_BEFORE = 5;

export class OptionsStep {
  constructor(map, go) {
    Object.assign(this, { map, go });
    for (const id of CONTACT) $(id).oninput = () => (complain("options", ""), save({ contact: { ...saved.contact, [id]: $(id).value } }));
    $("back").onclick = () => go("trip");
    $("options").onsubmit = (event) => (event.preventDefault(), this.approve());
  }

  enter() {
    const ends = [saved.draft.origin, saved.draft.destination];
    for (const id of CONTACT) $(id).value = saved.contact[id] ?? "";
    $("options-trip").textContent = way(saved.draft);
    this.map.show({ ends, own: [] });
    this.map.fit(ends);
    this.quote = null;
    saved.approval ? this.send() : this.renew();
  }

  leave() {
    clearTimeout(this.timer);
    this.asking = null;
  }

  async renew() {
    const asking = (this.asking = {});
    this.show(false);
    try {
      const quote = await insist("quotes", { body: tripOfDraft() }, (refusal) => refusal.isPassing && this.asking === asking);
      if (this.asking !== asking) return;
      if (this.quote && KINDS.some((kind) => this.quote[kind]?.fare !== quote[kind]?.fare)) complain("options", "price");
      this.quote = quote;
      this.timer = setTimeout(() => this.renew(), 1000 * Math.max(quote.seconds - RENEWED_BEFORE, 1));
      this.show(true);
    } catch (refusal) {
      if (this.asking === asking) this.go("trip", refusal.code);
    }
  }

  show(isCurrent) {
    const chosen = this.quote?.[saved.option];
    $("cards").replaceChildren(...KINDS.map((kind) => this.card(kind, this.quote?.[kind], isCurrent)));
    $("options-note").textContent = [chosen?.is_delayed && word("delayed"), word("carpoolNote")].filter(Boolean).join(" ");
    const waiting = word(saved.approval ? "sending" : isCurrent ? "unavailable" : "quoting");
    $("approve").textContent = isCurrent && chosen ? word("approve", money(chosen.fare)) : waiting;
    $("approve").disabled = !(isCurrent && chosen);
    $("back").disabled = Boolean(saved.approval);
  }

  card(kind, option, isCurrent) {
    const radio = Object.assign(make("input", ""), { type: "radio", name: "option", value: kind });
    Object.assign(radio, { checked: kind === saved.option, disabled: !option || !isCurrent });
    radio.onchange = () => (save({ option: kind }), this.show(true));
    const head = [radio, make("b", "", word(kind))];
    if (!option) return make("label", "card", ...head, make("p", "muted", this.quote ? word("unavailable") : "…"));
    const times = ["pickup", "arrival", "latest"].map((time) => fact(word(time), clock(option[time])));
    const fare = [make("strong", "", money(option.fare)), make("p", "muted", word(kind === "carpool" ? "atMost" : "fixedFare"))];
    return make("label", "card", ...head, ...fare, ...times, option.taxis > 1 && fact(word("taxis"), String(option.taxis)));
  }

  approve() {
    const { phone = "", name = "", note = "" } = saved.contact;
    if ($("approve").disabled) return;
    if ((phone.match(/\p{Nd}/gu) ?? []).length < FEWEST_DIGITS) return complain("options", "phone"), $("phone").focus();
    save({ approval: { quote: this.quote.quote, option: saved.option, phone, name, note } });
    complain("options", "");
    this.send();
  }

  async send() {
    if (this.isSending) return this.show(false);
    this.isSending = true;
    this.leave();
    this.show(false);
    try {
      const { token } = await insist("bookings", { body: saved.approval });
      saveEarlier((all) => [{ token, way: way(saved.draft) }, ...all.filter((each) => each.token !== token)]);
      save({ approval: null, token, draft: {}, contact: { ...saved.contact, note: "" }, step: "journey" });
      this.go("journey");
    } catch (refusal) {
      save({ approval: null });
      complain("options", refusal.code);
      this.quote = null;
      this.renew();
    }
    this.isSending = false;
  }
}
