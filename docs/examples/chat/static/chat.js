"use strict";
const [me, messages, state, compose] = ["me", "messages", "state", "compose"].map((id) => document.getElementById(id));
const socket = new WebSocket(`ws://${location.host}/socket`);

function pause(why) {
  state.textContent = why;
  state.hidden = !why;
  compose.querySelector("fieldset").disabled = Boolean(why);
}

// Only textContent, so that markup in a message stays text.
function add(tag, parent, text) {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
}

function show(event) {
  const item = add("li", messages, "");
  item.classList.add(event.kind, event.from === me.textContent ? "sent" : "received");
  if (event.from) add("small", item, `${event.from} → ${event.to}`);
  add("p", item, event.text).dir = "auto";
  item.scrollIntoView({ block: "nearest" });
}

socket.addEventListener("message", ({ data }) => {
  const event = JSON.parse(data);
  if (event.kind === "status") pause(event.blocked ? "You are blocked, and cannot send messages." : "");
  else show(event);
});
socket.addEventListener("close", () => pause("The connection is closed. Reload the page."));

compose.addEventListener("submit", (event) => {
  event.preventDefault();
  socket.send(JSON.stringify(Object.fromEntries(new FormData(compose))));
  compose.elements.text.value = "";
});
