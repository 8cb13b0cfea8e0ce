const SERVER_ERROR = -32000;
export const PARSE_ERROR = -32700;
export const INVALID_REQUEST = -32600;

/** An HTTP error with a JSON-RPC error as its body, so that MCP clients can show its reason. */
export function createErrorResponse(
  status: number,
  message: string,
  { code = SERVER_ERROR, headers }: { code?: number; headers?: Record<string, string> } = {},
): Response {
  return Response.json({ jsonrpc: "2.0", error: { code, message }, id: null }, { status, headers });
}
