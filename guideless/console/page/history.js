// What has happened, newest first, with links to the recordings that robots have saved.

import { request } from "./api.js";
import { byId, html, setText, showEach } from "./dom.js";
import { nameOf, showState } from "./panels.js";
import { advise, say, spoken } from "./words.js";

const PAGE = 30;
const PERIOD_MS = 2000;
const TROUBLES = "&kind=stop&kind=pose&kind=fault&kind=start";

export function watchHistory({ selectedRobot, showPose, onRefusal }) {
  let limit = PAGE;
  let asked = 0;

  async function download(url) {
    try {
      const archive = await (await request("GET", url.replace("/api", ""), undefined, AbortSignal.timeout(300000))).blob();
      const link = Object.assign(html("a"), { href: URL.createObjectURL(archive), download: `${url.split("/").pop()}.zip` });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    } catch (error) {
      onRefusal(error);
    }
  }

  function show(events) {
    const make = () => html("li", "", html("time"), html("span", "what"), html("span"), html("p", "reason"), html("button", "where"), html("button", "recording"));
    byId("older").hidden = events.length < limit;
    showEach(byId("history"), events, (event) => `${event.id} ${event.time}`, make, (row, event) => {
      const [time, subject, what, reason, where, recording] = row.children;
      const when = new Date(event.time);
      const day = when.toDateString() === new Date().toDateString() ? {} : { month: "numeric", day: "numeric" };
      Object.assign(time, { dateTime: event.time, title: event.time });
      setText(time, when.toLocaleTimeString(spoken(), { ...day, hour: "2-digit", minute: "2-digit", second: "2-digit", hourCycle: "h23" }));
      setText(subject, [event.robot && say("robot", event.robot), event.order && `#${event.order}`, event.to].filter(Boolean).join(" · ") || say("fleet"));
      showState(what, event.what);
      Object.assign(reason, { hidden: !event.cause && !event.reason, title: event.reason });
      setText(reason, `${advise(event.cause, event.reason)} [${event.cause}]`);
      Object.assign(where, { hidden: !(event.pose && event.cause), onclick: () => showPose(event.pose) });
      setText(where, event.pose ? nameOf(event.pose) : "");
      Object.assign(recording, { hidden: !event.recording, onclick: () => download(event.recording) });
      setText(recording, say("recording"));
    });
  }

  async function refresh() {
    const filter = { troubles: TROUBLES, robot: `&robot=${selectedRobot() ?? 0}` }[byId("history-filter").value] ?? "";
    const own = ++asked;
    try {
      const events = await (await request("GET", `/history?limit=${limit}${filter}`)).json();
      if (own === asked) show(events);
    } catch {
      // The banner tells of a link that is down.
    }
  }

  byId("older").onclick = () => ((limit = Math.min(2 * limit, 10000)), refresh());
  byId("history-filter").onchange = () => ((limit = PAGE), refresh());
  (async () => {
    for (;;) {
      if (!document.hidden) await refresh();
      await new Promise((resolve) => setTimeout(resolve, PERIOD_MS));
    }
  })();
}
