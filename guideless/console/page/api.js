// Requests, and the stream of events that reconnects by itself.

const EVENT_TIMEOUT_MS = 3000;
const LINK_DOWN = { cause: "linkDown", detail: "the console does not answer" };
const RETRY_MS = 1000;

// The token is moved out of the address bar, so that it is not bookmarked or shown on the screen.
const fromLink = new URLSearchParams(location.search).get("token");
if (fromLink) {
  sessionStorage.setItem("token", fromLink);
  history.replaceState(null, "", "/");
}

export async function request(method, path, body, signal = AbortSignal.timeout(15000)) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem("token") ?? ""}` };
  if (body !== undefined) headers["Content-Type"] = "application/json";
  let response;
  try {
    response = await fetch(`/api${path}`, { method, headers, signal, body: JSON.stringify(body) });
  } catch {
    throw new Error(LINK_DOWN.detail, LINK_DOWN);
  }
  if (response.ok) return response;
  const { cause = "Refused", detail = response.statusText } = await response.json().catch(() => ({}));
  throw new Error(detail, { cause });
}

export async function listen(handlers) {
  for (;;) {
    // A link that is cut says nothing, so silence ends it.
    const link = new AbortController();
    let watchdog = setTimeout(() => link.abort(), EVENT_TIMEOUT_MS);
    try {
      const response = await request("GET", "/events", undefined, link.signal);
      handlers.connected();
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      let pending = "";
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        clearTimeout(watchdog);
        watchdog = setTimeout(() => link.abort(), EVENT_TIMEOUT_MS);
        const events = (pending + piece.value).split("\n\n");
        pending = events.pop();
        for (const event of events) {
          const [, kind, data] = event.match(/^event: (\w+)\ndata: (.*)$/s) ?? [];
          handlers[kind]?.(JSON.parse(data));
        }
      }
    } catch (error) {
      handlers.trouble(error.cause ? { cause: error.cause, detail: error.message } : LINK_DOWN);
    }
    clearTimeout(watchdog);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
