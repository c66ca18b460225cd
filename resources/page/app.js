// Starts the page, and takes it from step to step.

import { centre, insist, request } from "./centre.js";
import { $, complain } from "./dom.js";
import { JourneyStep } from "./journey.js";
import { CityMap } from "./map.js";
import { OptionsStep } from "./options.js";
import { save, saved } from "./saved.js";
import { TripStep } from "./trip.js";
import { speak, word } from "./words.js";

const TAXIS_EVERY_MS = 8000;
const map = new CityMap($("map"));
const steps = { trip: new TripStep(map, go), options: new OptionsStep(map, go), journey: new JourneyStep(map, go) };
const isWorthWaiting = (refusal) => refusal.isPassing || refusal.code === "too_many";

function go(step, fault = "") {
  for (const [name, each] of Object.entries(steps)) {
    each.leave?.();
    $(name).hidden = name !== step;
  }
  if (step === "options" && history.state !== step) history.pushState(step, ""); // so that Back leads to the form
  save({ step });
  map.onTap = () => {};
  $("legend").hidden = step === "journey";
  complain(step, fault);
  steps[step].enter();
  showTaxis();
}

async function showTaxis() {
  if (saved.step === "journey") return map.show({ taxis: { vacant: [], areas: [] } });
  const taxis = document.hidden ? null : await request(`taxis?${new URLSearchParams(map.middle ?? {})}`).catch(() => null);
  if (!taxis || saved.step === "journey") return;
  map.show({ taxis });
  const counts = { vacant: taxis.all_vacant, room: taxis.all_seats_left, full: taxis.all_full };
  for (const [name, count] of Object.entries(counts)) $(`count-${name}`).textContent = word(name, count);
}

function useLanguage(language) {
  save({ language });
  speak(language);
  $("language").textContent = word("otherLanguage");
}

function showCentre(about) {
  Object.assign(centre, about);
  document.title = $("company").textContent = about.company || `coRide · ${about.city}`;
  Object.assign($("call"), { href: `tel:${encodeURI(about.phone.replace(/[^\d+*#]/g, ""))}`, hidden: !about.phone });
  $("made-up").hidden = about.is_real;
  $("credit").textContent = about.credit;
}

useLanguage(saved.language || (navigator.language.startsWith("zh") ? "zh" : "en"));
$("zoom-in").onclick = () => map.zoom(1.7);
$("zoom-out").onclick = () => map.zoom(1 / 1.7);
showCentre(await insist("centre", {}, isWorthWaiting));
$("language").onclick = () => (useLanguage(saved.language === "zh" ? "en" : "zh"), go(saved.step));
go(saved.approval ? "options" : saved.step);
addEventListener("popstate", () => saved.step === "options" && !saved.approval && go("trip"));
setInterval(showTaxis, TAXIS_EVERY_MS);
map.onSettled = showTaxis;
map.showCity(await insist("map", { seconds: 120 }, isWorthWaiting));
