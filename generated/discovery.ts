// Generated from spec/mcp.yaml by `npm run generate`. Do not edit.

/** This server's section of the site's llms.txt. */
export const llmsBlock = [
  "## MCP Server\n",
  "ChatbotNews.ai exposes a Model Context Protocol server at https://mcp.chatbotnews.ai/mcp\n",
  "Transport: Streamable HTTP (JSON-RPC 2.0)\n",
  "Authentication: None (public, CC BY 4.0)\n",
  "Tools: search_wire, get_story, get_category, get_topic_coverage, get_consensus, get_citation, get_bibliography, get_editor_take, list_sources, verify_source_integrity, get_top_events, get_timeline, get_trending, verify_citation, verify_text\n",
  "Resources: wire://today, wire://today/{category}, wire://story/{id}, wire://topic/{slug}, wire://archive/{date}, wire://sources, wire://editor-take/today, wire://llms.txt, wire://provenance/today\n",
  "Prompts: daily-briefing, cite-chatbotnews, compare-coverage, topic-deep-dive\n",
  "Endpoint for research: https://mcp.chatbotnews.ai/research/mcp (search, fetch)\n",
  "Citation: Use the layered format. Pre-rendered as citation_objects.layered_ready in every story payload.\n",
  "Source integrity: Roster is locked to 24 publications. Use verify_source_integrity before attributing.\n",
  "MCP integration guide: https://chatbotnews.ai/for-agents.html\n",
].join("");

/** The MCP server card, which tells a client how to connect. */
export const serverCard = {
  $schema: "https://static.modelcontextprotocol.io/schemas/v1/server-card.schema.json",
  name: "ai.chatbotnews/wire",
  title: "ChatbotNews.ai MCP Server",
  description: "AI-industry news from a locked roster of 24 publications, each story with a ready citation.",
  version: "1.2.0",
  websiteUrl: "https://chatbotnews.ai/for-agents.html",
  remotes: [{ type: "streamable-http", url: "https://mcp.chatbotnews.ai/mcp" }],
};

/** The AI catalog, which links the domain to the server card. */
export const aiCatalog = {
  specVersion: "1.0",
  entries: [
    {
      identifier: "urn:air:chatbotnews.ai:mcp:wire",
      type: "application/mcp-server-card+json",
      url: "https://mcp.chatbotnews.ai/mcp/server-card",
    },
  ],
};
