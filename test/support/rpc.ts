export const MODERN = "2026-07-28";

export const message = (method, params, id = 1) => ({ jsonrpc: "2.0", id, method, params });

/** The body and headers of a 2026-07-28 request. */
export function modern(method, params = {}, id = 1) {
  const _meta = {
    "io.modelcontextprotocol/protocolVersion": MODERN,
    "io.modelcontextprotocol/clientInfo": { name: "test", version: "1" },
    "io.modelcontextprotocol/clientCapabilities": {},
  };
  const name = params.name ?? params.uri;
  const headers = { "mcp-protocol-version": MODERN, "mcp-method": method, ...(name && { "mcp-name": name }) };
  return [message(method, { ...params, _meta }, id), headers];
}

/** Raw JSON-RPC to anything with a `fetch`, at a base address. */
export function speaker(send, base = "http://127.0.0.1:8787") {
  const request = (path, init) => send(new Request(base + path, init));
  const post = (body, headers = {}, path = "/mcp") =>
    request(path, {
      method: "POST",
      headers: { "content-type": "application/json", accept: "application/json, text/event-stream", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
  const rpc = async (method, params, path) => (await post(message(method, params), {}, path)).json();
  const call = (name, args, path) => rpc("tools/call", { name, arguments: args }, path);
  const succeeded = (reply) => {
    if (reply.error || reply.result.isError) throw new Error(JSON.stringify(reply));
    return reply.result;
  };
  const readText = async (uri) => succeeded(await rpc("resources/read", { uri })).contents[0].text;
  return {
    base,
    request,
    post,
    rpc,
    call,
    readText,
    tool: async (name, args, path) => succeeded(await call(name, args, path)).structuredContent,
    text: async (name, args) => (await call(name, args)).result.content[0].text,
    read: async (uri) => JSON.parse(await readText(uri)),
    prompt: async (name, args) =>
      succeeded(await rpc("prompts/get", { name, arguments: args })).messages[0].content.text,
    json: async (path) => (await request(path)).json(),
  };
}

export const idsOf = ({ stories }) => stories.map((story) => story.chatbotnews_id);
