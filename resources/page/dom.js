// Elements are only ever given text, so nothing that a person typed can become markup.

import { faultWord } from "./words.js";

export const $ = (id) => document.getElementById(id);

export function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children.filter(Boolean));
  return element;
}

export const fact = (caption, value, className = "") => make("p", `fact ${className}`, make("span", "", caption), make("span", "", value));

export function choice(text, choose) {
  return make("li", "", Object.assign(make("button", "", text), { type: "button", onclick: choose }));
}

export function complain(section, code) {
  $(section).querySelector(".fault").textContent = code ? faultWord(code) : "";
}

export const way = ({ origin, destination }) => `${origin.name} → ${destination.name}`;
